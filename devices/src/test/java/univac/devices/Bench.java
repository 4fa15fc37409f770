package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.cpu.Channels;
import univac.cpu.LowStorage;
import univac.cpu.Storage;

/** Storage and channels with one device. Command words are gathered, and then run from storage as SIO runs them. */
final class Bench {
    static final int UNIT = 0x301;
    static final int WORDS = 0x400;
    static final int DATA = 0x1000;
    static final int CHAINED = CommandWord.CHAIN_COMMAND | CommandWord.SUPPRESS_LENGTH;

    final Storage storage = new Storage(0x10000);
    final InputOutput channels = new InputOutput(storage);
    private int next = WORDS;
    private int free = DATA;
    private int lastArea;

    Bench(Device device) {
        channels.attach(UNIT, device);
    }

    Bench word(int command, int address, int flags, int count) {
        storage.putWord(next, command << 24 | address);
        storage.putWord(next + 4, flags << 24 | count);
        next += CommandWord.BYTES;
        return this;
    }

    /** Adds a chained command with these bytes, in hexadecimal, as its data. */
    Bench give(int command, String hex) {
        byte[] data = HexFormat.of().parseHex(hex.replace(" ", ""));
        storage.write(free, data);
        return take(command, data.length);
    }

    Bench text(int command, String text) {
        return give(command, HexFormat.of().formatHex(Ebcdic.encode(text)));
    }

    /** Adds a chained command with an area of its own. */
    Bench take(int command, int count) {
        lastArea = free;
        free += count;
        return word(command, lastArea, CHAINED, count);
    }

    Bench control(int... commands) {
        IntStream.of(commands).forEach(command -> take(command, 1));
        return this;
    }

    /** Adds a search, and the TIC that repeats it. */
    Bench search(int command, String hex) {
        return give(command, hex).word(CommandWord.TRANSFER_IN_CHANNEL, next - CommandWord.BYTES, 0, 0);
    }

    /** Ends the chain, and starts it under a storage key. Gives the condition code. */
    int start(int key) {
        storage.putByte(next - 4, storage.getByte(next - 4) & ~CommandWord.CHAIN_COMMAND);
        storage.putWord(LowStorage.CHANNEL_ADDRESS_WORD, key << 28 | WORDS);
        next = WORDS;
        return channels.startIo(UNIT, 0);
    }

    int run() {
        return run(0);
    }

    /** Runs the chain, and gives the device's status byte followed by the channel's. */
    int run(int key) {
        if (start(key) == Channels.STARTED) {
            channels.acceptInterrupt();
        }
        return storage.getHalfword(InputOutput.STATUS_WORD + 4);
    }

    int residual() {
        return storage.getHalfword(InputOutput.STATUS_WORD + 6);
    }

    /** Runs a chain that ends with unit check, and gives the first two sense bytes. */
    int runAndSense() {
        assertThat(run()).isEqualTo(0x0E00);
        take(Device.SENSE, 2).run();
        return storage.getHalfword(lastArea);
    }

    /** Runs a chain that ends normally, and gives what its last command read, in hexadecimal. */
    String runAndRead() {
        assertThat(run()).isEqualTo(0x0C00);
        return HexFormat.of().withUpperCase().formatHex(storage.read(lastArea, free - lastArea - residual()));
    }

    String textAt(int address, int length) {
        return Ebcdic.decode(storage.read(address, length));
    }
}
