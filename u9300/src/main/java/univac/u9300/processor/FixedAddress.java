package univac.u9300.processor;

/** The places in low storage that the hardware uses. */
public final class FixedAddress {
    /** Addresses have 15 bits, and wrap round. */
    public static final int ADDRESS_MASK = 0x7FFF;

    /** The only byte that the panel can alter while it is restricted. */
    public static final int REPLY = 0x04;

    public static final int HALT_DISPLAY = 0x08;
    public static final int SRC_CODE = 0x11;

    /** The instruction that START does after CLEAR. */
    public static final int RESTART = 0x16;

    /** The processor state cannot reach below this. */
    public static final int UNPROTECTED = 0x40;

    public static final int INTERRUPT_STATUS = 0x42;
    public static final int INTERRUPT_DEVICE = 0x43;

    /** The buffer control words. */
    public static final int READER_BCW = 0x44;

    public static final int PUNCH_READ_BCW = 0x48;
    public static final int PUNCH_BCW = 0x4C;
    public static final int PRINTER_BCW = 0x50;

    public static final int PRINT_LINE = 0x80;

    /** The part of the print line that cannot be stored into during printing ends here. */
    public static final int PRINT_LOCK_END = 0x100;

    private FixedAddress() {}

    /** The buffer control word of a subchannel of the multiplexer. */
    public static int bcw(int subchannel) {
        return 0x40 + 4 * subchannel;
    }
}
