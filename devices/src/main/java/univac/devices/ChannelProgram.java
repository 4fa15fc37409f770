package univac.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A channel program of the supervisor's, whose command words and data lie outside the emulated storage. Each command
 * is chained to the next, with incorrect length suppressed.
 */
public final class ChannelProgram {
    /** More than any device gives. */
    private static final int ANY_LENGTH = Integer.MAX_VALUE;

    private final List<CommandWord> words = new ArrayList<>();

    /** The data of the words, end to end as their addresses go. */
    private final List<byte[]> areas = new ArrayList<>();

    private int size;
    private byte[] received = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** Adds a command that moves no data. */
    public ChannelProgram control(int command) {
        return add(command, 1);
    }

    /** Adds a command that takes at least one byte. */
    public ChannelProgram write(int command, byte[] data) {
        add(command, data.length);
        areas.add(data);
        size += data.length;
        return this;
    }

    /** Adds a search, and the TIC that repeats it until it is satisfied. Another command must follow. */
    public ChannelProgram search(int command, byte[] argument) {
        int search = words.size() * CommandWord.BYTES;
        write(command, argument);
        words.add(new CommandWord(CommandWord.TRANSFER_IN_CHANNEL, search, 0, 0));
        return this;
    }

    /** Adds a command whose data becomes {@link #received}. */
    public ChannelProgram read(int command) {
        return add(command, ANY_LENGTH);
    }

    /** Runs the program to its end. The time that it stands for is added to the device's. */
    public Ending run(Device device) {
        received = ArrayUtils.EMPTY_BYTE_ARRAY;
        return Subchannel.run(new Memory(), device, 0);
    }

    /** The data of the last read. */
    public byte[] received() {
        return received;
    }

    private ChannelProgram add(int command, int count) {
        words.add(new CommandWord(command, size, CommandWord.CHAIN_COMMAND | CommandWord.SUPPRESS_LENGTH, count));
        return this;
    }

    private final class Memory implements ChannelMemory {
        /** Words go forward but for a search's TIC, so the last area used is the place to look first. */
        private int area;

        private int areaStart;

        @Override
        public CommandWord word(int address) {
            int index = address / CommandWord.BYTES;
            if (index >= words.size()) {
                throw new Check(Status.PROGRAM_CHECK);
            }
            CommandWord word = words.get(index);
            return index + 1 < words.size()
                    ? word
                    : new CommandWord(word.command(), word.address(), CommandWord.SUPPRESS_LENGTH, word.count());
        }

        @Override
        public byte[] fetch(int address, int length) {
            if (address + length > size) {
                throw new Check(Status.PROGRAM_CHECK);
            }
            while (address >= areaStart + areas.get(area).length) {
                areaStart += areas.get(area++).length;
            }
            byte[] data = areas.get(area);
            int from = address - areaStart;
            return length == data.length ? data : Arrays.copyOfRange(data, from, from + length);
        }

        @Override
        public void store(int address, byte[] bytes) {
            received = bytes;
        }
    }
}
