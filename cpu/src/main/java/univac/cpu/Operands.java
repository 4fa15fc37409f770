package univac.cpu;

/** The operands that an instruction is written with. Fields of its format that are not named here are zero. */
public enum Operands {
    R1_R2(Format.RR, "R1,R2"),
    R1(Format.RR, "R1"),
    I(Format.RR, "I"),
    R1_INDEXED(Format.RX, "R1,D2(X2,B2)"),
    R1_R3_ADDRESS(Format.RS, "R1,R3,D2(B2)"),
    R1_ADDRESS(Format.RS, "R1,D2(B2)"),
    ADDRESS_I2(Format.SI, "D1(B1),I2"),
    ADDRESS(Format.SI, "D1(B1)"),
    ONE_LENGTH(Format.SS1, "D1(L,B1),D2(B2)"),
    TWO_LENGTHS(Format.SS2, "D1(L1,B1),D2(L2,B2)");

    private final Format format;
    private final String pattern;

    Operands(Format format, String pattern) {
        this.format = format;
        this.pattern = pattern;
    }

    public Format format() {
        return format;
    }

    /** The operands as a manual shows them. */
    public String pattern() {
        return pattern;
    }
}
