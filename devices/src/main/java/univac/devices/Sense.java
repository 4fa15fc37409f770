package univac.devices;

/** The bits of the first two sense bytes, taken as one halfword. */
public final class Sense {
    public static final int COMMAND_REJECT = 0x8000;
    public static final int INTERVENTION = 0x4000;
    public static final int EQUIPMENT_CHECK = 0x1000;
    public static final int DATA_CHECK = 0x0800;
    public static final int STOPPED = 0x0200;

    // Discs. Tapes too are file protected.
    public static final int TRACK_OVERRUN = 0x40;
    public static final int END_OF_CYLINDER = 0x20;
    public static final int NOT_FOUND = 0x08;
    public static final int FILE_PROTECTED = 0x04;
    public static final int MISSING_ADDRESS_MARKER = 0x02;

    // Tapes.
    public static final int BLANK_TAPE = 0x80;
    public static final int LOAD_POINT = 0x10;

    // Printers.
    public static final int NO_SUCH_SKIP_CODE = 0x20;

    private Sense() {}
}
