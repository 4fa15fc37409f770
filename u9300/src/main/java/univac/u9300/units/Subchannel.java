package univac.u9300.units;

import univac.cpu.ProgramException;
import univac.cpu.Storage;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.ProcessorError;

/**
 * One subchannel of the multiplexer. Its buffer control word has three flags, a count of 13 bits and an address, and
 * is brought up to date as the bytes move. There are no command chains: one XIOF moves one block.
 */
final class Subchannel {
    private static final int OUTPUT = 0x8000;
    private static final int BACKWARD = 0x4000;
    private static final int TERMINATED = 0x2000;
    private static final int COUNT = 0x1FFF;

    private final Storage storage;
    private final int number;
    private final int word;

    Subchannel(Storage storage, int number) {
        this.storage = storage;
        this.number = number;
        word = FixedAddress.bcw(number);
    }

    /** Whether a device address, which is 1ssssddd for a shared subchannel, is on this one. */
    boolean isSharedBy(int device) {
        return device >> 3 == (0x10 | number);
    }

    /** Takes all the bytes that the word allows. */
    byte[] fetch() {
        byte[] bytes = new byte[room()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) storage.getByte(next());
        }
        return bytes;
    }

    /** Stores bytes in the order of their arrival, until the count runs out. */
    void store(byte[] bytes) {
        int length = Math.min(bytes.length, room());
        for (int i = 0; i < length; i++) {
            storage.putByte(next(), bytes[i]);
        }
    }

    /** A count of zero means 8,192, unless the word has been terminated. */
    private int room() {
        int control = storage.getHalfword(word);
        if ((control & OUTPUT) != 0 && (control & BACKWARD) != 0) {
            throw new ProcessorError(ProgramException.SPECIFICATION, SmallMessage.LINE_FORMAT, word);
        }
        return (control & TERMINATED) != 0 ? 0 : ((control - 1) & COUNT) + 1;
    }

    /** The address of the next byte, which is counted as moved. */
    private int next() {
        int control = storage.getHalfword(word);
        int address = storage.getHalfword(word + 2) & FixedAddress.ADDRESS_MASK;
        if (!storage.contains(address, 1)) {
            throw ProcessorError.beyond(address, storage);
        }
        int left = (control - 1) & COUNT;
        storage.putHalfword(word, (control & ~COUNT) | left | (left == 0 ? TERMINATED : 0));
        storage.putHalfword(word + 2, (address + ((control & BACKWARD) == 0 ? 1 : -1)) & FixedAddress.ADDRESS_MASK);
        return address;
    }
}
