package univac.cpu;

/** The fixed addresses. They are the 90/30's; that the 9400 shares them is this project's choice. */
public final class LowStorage {
    /** The old PSW of each class of interrupt. Its new PSW is the next doubleword. */
    public static final int IO_OLD_PSW = 0x20;

    public static final int PROGRAM_OLD_PSW = 0x40;
    public static final int SVC_OLD_PSW = 0x50;
    public static final int TIMER_OLD_PSW = 0x60;

    /** The 9400's timer word, at an address of our choice. The 90/30's timer is a register. */
    public static final int TIMER_WORD = 0x70;

    public static final int CHANNEL_ADDRESS_WORD = 0xA0;

    /** The first of the 90/30's eight relocation words. */
    public static final int RELOCATION_WORDS = 0xB0;

    private LowStorage() {}
}
