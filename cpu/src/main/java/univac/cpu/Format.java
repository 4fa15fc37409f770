package univac.cpu;

/** The instruction formats. */
public enum Format {
    /** Register to register. */
    RR(2),
    /** Register and indexed storage. */
    RX(4),
    /** Registers and storage. */
    RS(4),
    /** Storage and an immediate byte. */
    SI(4),
    /** Storage to storage, with one length of up to 256 bytes. */
    SS1(6),
    /** Storage to storage, with two lengths of up to 16 bytes. */
    SS2(6);

    private final int length;

    Format(int length) {
        this.length = length;
    }

    /** Bytes in an instruction. */
    public int length() {
        return length;
    }

    /** Bytes in the instruction that starts with this code, assigned or not: its first two bits tell. */
    public static int lengthOf(int code) {
        return ((code >> 6 & 3) + 3) & 6;
    }
}
