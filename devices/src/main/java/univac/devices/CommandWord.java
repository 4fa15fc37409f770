package univac.devices;

/** A channel command word. */
record CommandWord(int command, int address, int flags, int count) {
    static final int BYTES = 8;
    static final int TRANSFER_IN_CHANNEL = 0x08;

    static final int CHAIN_DATA = 0x80;
    static final int CHAIN_COMMAND = 0x40;
    static final int SUPPRESS_LENGTH = 0x20;
    static final int SKIP = 0x10;

    /** Flags that must be zero. Program-controlled interruption is one of them. */
    static final int RESERVED = 0x0F;

    static CommandWord of(long bits) {
        return new CommandWord(
                (int) (bits >>> 56), (int) (bits >>> 32) & 0xFFFFFF, (int) (bits >>> 24) & 0xFF, (int) bits & 0xFFFF);
    }

    long bits() {
        return (long) command << 56 | (long) address << 32 | (long) flags << 24 | count;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    boolean isTransferInChannel() {
        return (command & 0x0F) == TRANSFER_IN_CHANNEL;
    }
}
