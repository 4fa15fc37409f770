package univac.cpu;

/** The causes of a program interrupt. The 9400 is given the 90/30's codes, which are System/360's. */
public enum ProgramException {
    OPERATION(0x01, "OPERATION"),
    PRIVILEGED_OPERATION(0x02, "PRIVILEGED OPERATION"),
    EXECUTE(0x03, "EXECUTE"),
    PROTECTION(0x04, "PROTECTION"),
    ADDRESSING(0x05, "ADDRESSING"),
    SPECIFICATION(0x06, "SPECIFICATION"),
    DATA(0x07, "DATA"),
    FIXED_OVERFLOW(0x08, "FIXED-POINT OVERFLOW"),
    FIXED_DIVIDE(0x09, "FIXED-POINT DIVIDE"),
    DECIMAL_OVERFLOW(0x0A, "DECIMAL OVERFLOW"),
    DECIMAL_DIVIDE(0x0B, "DECIMAL DIVIDE"),
    EXPONENT_OVERFLOW(0x0C, "EXPONENT OVERFLOW"),
    EXPONENT_UNDERFLOW(0x0D, "EXPONENT UNDERFLOW"),
    SIGNIFICANCE(0x0E, "SIGNIFICANCE"),
    FLOATING_DIVIDE(0x0F, "FLOATING-POINT DIVIDE");

    private final int code;
    private final String title;

    ProgramException(int code, String title) {
        this.code = code;
        this.title = title;
    }

    /** The interruption code. */
    public int code() {
        return code;
    }

    /** The name for messages, to be followed by the word EXCEPTION. */
    public String title() {
        return title;
    }
}
