package univac.devices;

import static univac.devices.CommandWord.CHAIN_COMMAND;
import static univac.devices.CommandWord.CHAIN_DATA;
import static univac.devices.CommandWord.SKIP;
import static univac.devices.CommandWord.SUPPRESS_LENGTH;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** One channel program under way on one device. */
final class Subchannel implements Transfer {
    // A program that needs more than any of these is looping, and ends with a program check.
    private static final int MOST_WORDS = 1 << 20;
    private static final int MOST_BYTES = 64 << 20;
    private static final long MOST_MICROSECONDS = 24 * 60 * Device.MINUTE;

    private final ChannelMemory memory;
    private final Device device;
    private final long busyBefore;

    /** The address of the next command word. */
    private int address;

    private CommandWord word = new CommandWord(0, 0, 0, 0);
    private int words;
    private long bytesMoved;
    private String excess = "";
    private int residual;
    private int deviceStatus;
    private int channelStatus;
    private boolean wrongLength;

    private Subchannel(ChannelMemory memory, Device device, int address) {
        this.memory = memory;
        this.device = device;
        this.address = address;
        busyBefore = device.busyMicroseconds();
    }

    /** Runs the program whose first command word is at the address. */
    static Ending run(ChannelMemory memory, Device device, int address) {
        Subchannel channel = new Subchannel(memory, device, address);

        boolean chained = true;
        while (chained) {
            chained = channel.step();
        }
        int status = channel.deviceStatus | device.deselect();
        device.count(device.busyMicroseconds() - channel.busyBefore);
        String cause = channel.excess.isEmpty() ? device.cause() : Ending.LOOPING + channel.excess;
        return new Ending(status, channel.channelStatus, channel.address, channel.residual, device.sense(), cause);
    }

    /** Does the next command, and gives whether another is chained to it. */
    private boolean step() {
        wrongLength = false;
        try {
            fetchWord();
            if ((word.command() & 0x0F) == 0) {
                throw new ChannelMemory.Check(Status.PROGRAM_CHECK);
            }
            deviceStatus = device.command(word.command(), this);
        } catch (ChannelMemory.Check check) {
            channelStatus |= check.status();
        }
        if (wrongLength && (word.has(CHAIN_DATA) || !word.has(SUPPRESS_LENGTH))) {
            channelStatus |= Status.INCORRECT_LENGTH;
        }
        boolean unusual = channelStatus != 0 || (deviceStatus & (Status.UNIT_CHECK | Status.UNIT_EXCEPTION)) != 0;
        if (unusual || word.has(CHAIN_DATA) || !word.has(CHAIN_COMMAND)) {
            return false;
        }
        if ((deviceStatus & Status.MODIFIER) != 0) {
            address += CommandWord.BYTES;
        }
        return true;
    }

    @Override
    public byte[] take(int length) {
        byte[] bytes = takeUpTo(length);
        wrongLength |= bytes.length < length;
        return bytes;
    }

    /** A device that takes its data in several parts is judged by the last. */
    @Override
    public byte[] takeUpTo(int limit) {
        byte[] bytes = takePart(limit);
        if (bytes.length < limit && residual > 0) {
            ByteArrayOutputStream chained = new ByteArrayOutputStream();
            chained.writeBytes(bytes);
            while (chained.size() < limit && residual > 0) {
                chained.writeBytes(takePart(limit - chained.size()));
            }
            bytes = chained.toByteArray();
        }
        wrongLength = residual > 0;
        return bytes;
    }

    /** As much as the present command word gives. */
    private byte[] takePart(int limit) {
        int length = Math.min(residual, limit);
        if (length == 0) {
            return ArrayUtils.EMPTY_BYTE_ARRAY;
        }
        byte[] part = memory.fetch(word.address() + word.count() - residual, length);
        count(length);
        return part;
    }

    @Override
    public void give(byte[] bytes) {
        give(bytes, false);
    }

    @Override
    public void giveBackward(byte[] bytes) {
        give(bytes, true);
    }

    private void give(byte[] bytes, boolean backward) {
        int done = 0;
        while (done < bytes.length && residual > 0) {
            int length = Math.min(residual, bytes.length - done);
            int from = backward ? bytes.length - done - length : done;
            if (!word.has(SKIP)) {
                byte[] part = length == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, from + length);
                memory.store(backward ? word.address() - length + 1 : word.address(), part);
            }
            done += length;
            count(length);
        }
        wrongLength = done < bytes.length || residual > 0;
    }

    private void count(int length) {
        residual -= length;
        bytesMoved += length;
        if (residual == 0 && word.has(CHAIN_DATA)) {
            fetchWord();
        }
    }

    private void fetchWord() {
        CommandWord next = memory.word(address);
        if (next.isTransferInChannel()) {
            address = next.address();
            next = memory.word(address);
        }
        address += CommandWord.BYTES;
        if (next.isTransferInChannel() || next.count() == 0 || next.has(CommandWord.RESERVED) || isLooping()) {
            throw new ChannelMemory.Check(Status.PROGRAM_CHECK);
        }
        word = next;
        residual = next.count();
    }

    private boolean isLooping() {
        if (++words > MOST_WORDS) {
            excess = MOST_WORDS + " command words";
        } else if (bytesMoved > MOST_BYTES) {
            excess = (MOST_BYTES >> 20) + " MiB of data";
        } else if (device.busyMicroseconds() - busyBefore > MOST_MICROSECONDS) {
            excess = MOST_MICROSECONDS / Device.MINUTE / 60 + " hours of the device's time";
        }
        return !excess.isEmpty();
    }
}
