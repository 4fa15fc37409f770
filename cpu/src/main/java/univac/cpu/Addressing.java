package univac.cpu;

import org.apiguardian.api.API;

/**
 * Turns a program's address into an absolute one: relocation, then the bounds of storage, then protection. Storage is
 * far smaller than the 24-bit address space, so an operand that would wrap round starts outside it.
 */
@API(status = API.Status.INTERNAL)
public final class Addressing {
    public static final int ADDRESS_MASK = 0xFFFFFF;

    private final Storage storage;
    private final int size;
    private int relocation;
    private int key;
    private int storeFrom;
    private int storeTo;
    private int limits;

    Addressing(Storage storage) {
        this.storage = storage;
        size = storage.size();
        storeTo = size;
    }

    /** The 90/30's way: the PSW's key protects, and picks the relocation word. */
    void useKey(int newKey) {
        key = newKey;
        relocation = storage.getWord(LowStorage.RELOCATION_WORDS + Integer.BYTES * (key % 8));
    }

    /** The 9400's way: the limits are the last block that may be stored into, then the first, a byte each. */
    void useLimits(int limits) {
        this.limits = limits;
        storeFrom = (limits & 0xFF) * limitsBlock();
        storeTo = Math.min(size, ((limits >> 8) + 1) * limitsBlock());
    }

    /** The limits that allow the blocks from one address up to another. */
    int limitsOf(int from, int to) {
        return ((to - 1) / limitsBlock()) << 8 | from / limitsBlock();
    }

    /** 512 bytes, or as many more as it takes for 256 blocks to cover storage. */
    private int limitsBlock() {
        return Math.max(512, Integer.highestOneBit(size - 1) * 2 / 256);
    }

    /** The absolute address of an operand, of at most 256 bytes, that is to be fetched. */
    public int source(int address, int length) {
        int absolute = relocate(address);
        if (absolute > size - length) {
            throw new Trap(ProgramException.ADDRESSING);
        }
        if (storage.hasFetchProtection()) {
            checkFetch(absolute, length);
        }
        return absolute;
    }

    /** Whether all of these bytes can certainly be fetched. */
    public boolean isOpen(int address, int length) {
        return relocate(address) <= size - length && !storage.hasFetchProtection();
    }

    /** The absolute address of an operand, of at most 256 bytes, that is to be stored into. */
    public int target(int address, int length) {
        int absolute = relocate(address);
        if (absolute < storeFrom
                || absolute > storeTo - length
                || !storage.mayStore(key, absolute)
                || !storage.mayStore(key, absolute + length - 1)) {
            throw new Trap(absolute > size - length ? ProgramException.ADDRESSING : ProgramException.PROTECTION);
        }
        storage.programStores(absolute, length);
        return absolute;
    }

    /** The key, the relocation and the limits, as one number of 56 bits. */
    long mode() {
        return (long) relocate(0) << 32 | (long) key << 28 | limits;
    }

    /** Absolute addresses from one up to another. */
    public record Window(int from, int to) {}

    /** The longest stretch of storage that may be stored into, or else fetched from. */
    public Window widestWindow(boolean storing) {
        int end = storing ? storeTo : size;
        int start = storing ? storeFrom : 0;
        Window widest = new Window(0, 0);
        for (int at = start; at < end; ) {
            boolean allowed = storing ? storage.mayStore(key, at) : storage.mayFetch(key, at);
            at = Math.min(end, (at | (Storage.KEY_BLOCK - 1)) + 1);
            if (!allowed) {
                start = at;
            } else if (at - start > widest.to() - widest.from()) {
                widest = new Window(start, at);
            }
        }
        return widest;
    }

    public int relocate(int address) {
        return (address + relocation) & ADDRESS_MASK;
    }

    private void checkFetch(int absolute, int length) {
        if (!storage.mayFetch(key, absolute) || !storage.mayFetch(key, absolute + length - 1)) {
            throw new Trap(ProgramException.PROTECTION);
        }
    }

    /** The address, which must be a multiple of the boundary. */
    public static int aligned(int address, int boundary) {
        if ((address & (boundary - 1)) != 0) {
            throw new Trap(ProgramException.SPECIFICATION);
        }
        return address;
    }

    public int fetchByte(int address) {
        return storage.getByte(source(address, 1));
    }

    /** The halfword, with its sign extended. */
    public int fetchHalfword(int address) {
        return (short) storage.getHalfword(source(aligned(address, 2), 2));
    }

    public int fetchWord(int address) {
        return storage.getWord(source(aligned(address, 4), 4));
    }

    public long fetchDoubleword(int address) {
        return storage.getDoubleword(source(aligned(address, 8), 8));
    }

    public void storeByte(int address, int value) {
        storage.bytes[target(address, 1)] = (byte) value;
    }

    public void storeHalfword(int address, int value) {
        Bytes.setHalfword(storage.bytes, target(aligned(address, 2), 2), value);
    }

    public void storeWord(int address, int value) {
        Bytes.setWord(storage.bytes, target(aligned(address, 4), 4), value);
    }

    public void storeDoubleword(int address, long value) {
        Bytes.setDoubleword(storage.bytes, target(aligned(address, 8), 8), value);
    }

    /** The instruction at an address, in the leftmost bytes of the result. The other bytes mean nothing. */
    public long fetchInstruction(int address) {
        int absolute = relocate(aligned(address, 2));
        if (absolute <= size - Long.BYTES && !storage.hasFetchProtection()) {
            return storage.getDoubleword(absolute);
        }
        int length = Format.lengthOf(fetchByte(address));
        return storage.getField(source(address, length), length) << (Byte.SIZE * (Long.BYTES - length));
    }
}
