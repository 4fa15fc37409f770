package univac.cpu.translate.region;

/** How an instruction is translated. Each is slower than the one before, and declines less. */
public enum Treatment {
    /** In line, for short numbers and strings that do not overlap. */
    USUAL,

    /** For numbers of any length and strings that lie anyhow. */
    GENERAL,

    /** As a call of the interpreter's decimal routine, which takes an overflow too. */
    ROUTINE,

    /** As a call of the interpreter. */
    INTERPRETED,

    /** Not at all. A region ends before it. */
    NONE;

    /** For an instruction that this has declined too often. */
    public Treatment next() {
        return switch (this) {
            case USUAL -> GENERAL;
            case GENERAL -> ROUTINE;
            case ROUTINE -> INTERPRETED;
            case INTERPRETED, NONE -> NONE;
        };
    }
}
