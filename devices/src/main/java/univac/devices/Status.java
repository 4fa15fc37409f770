package univac.devices;

/** The bits of the device's status byte, and of the channel's. */
public final class Status {
    public static final int MODIFIER = 0x40;
    public static final int CHANNEL_END = 0x08;
    public static final int DEVICE_END = 0x04;
    public static final int UNIT_CHECK = 0x02;
    public static final int UNIT_EXCEPTION = 0x01;
    public static final int DONE = CHANNEL_END | DEVICE_END;

    // The channel's.
    public static final int INCORRECT_LENGTH = 0x40;
    public static final int PROGRAM_CHECK = 0x20;
    public static final int PROTECTION_CHECK = 0x10;

    private Status() {}
}
