package univac.devices;

/** The models of tape drive, with their rated speeds on nine-track tape. */
public enum Uniservo {
    VI_C(34_160, 800, 180),
    MODEL_12(68_320, 1600, 180),
    MODEL_16(192_000, 1600, 120);

    private static final int GAP_TENTHS_OF_AN_INCH = 6;

    private final int bytesASecond;
    private final int bytesAnInch;
    private final int rewindSeconds;

    Uniservo(int bytesASecond, int bytesAnInch, int rewindSeconds) {
        this.bytesASecond = bytesASecond;
        this.bytesAnInch = bytesAnInch;
        this.rewindSeconds = rewindSeconds;
    }

    /** The tape that a block and its gap take, in bytes. */
    long length(int bytes) {
        return bytes + (long) bytesAnInch * GAP_TENTHS_OF_AN_INCH / 10;
    }

    long lengthOfFeet(int feet) {
        return 12L * feet * bytesAnInch;
    }

    long passingMicroseconds(long length) {
        return length * Device.SECOND / bytesASecond;
    }

    long rewindMicroseconds(long length) {
        return length * rewindSeconds * Device.SECOND / lengthOfFeet(TapeDrive.FULL_REEL_FEET);
    }
}
