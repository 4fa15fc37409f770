package univac.jcl;

/** The operands of OPTION that concern the supervisor. Each lasts for one step. */
public enum Option {
    DUMP(0),
    JOBDUMP(0),
    SYSDUMP(0),
    /** Prints each source statement of a linked program as it is done. */
    TRACE(0),
    /** Binary overflow is an exception. */
    BOF(8),
    /** Decimal overflow is an exception. */
    DOF(4),
    /** Exponent underflow is an exception. */
    XUF(2),
    /** Loss of significance is an exception. */
    SIG(1);

    private final int programMask;

    Option(int programMask) {
        this.programMask = programMask;
    }

    /** The bit that this option sets in the program mask, or zero. */
    public int programMask() {
        return programMask;
    }

    public boolean asksForDump() {
        return programMask == 0 && this != TRACE;
    }
}
