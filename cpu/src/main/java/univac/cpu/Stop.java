package univac.cpu;

/**
 * Why the processor came back to its caller. Running it again goes on from the PSW's address. An {@code address} here
 * is that of the instruction itself, or of the EX that ran it, as the program sees it.
 */
public sealed interface Stop {
    /** It has done as many instructions as it was allowed. */
    record Limit() implements Stop {}

    record SupervisorCall(int number, int address) implements Stop {}

    record ProgramCheck(ProgramException exception, int address) implements Stop {}

    /** An HPR, with the operand address that the panel shows. */
    record Halt(int display, int address) implements Stop {}

    /** The program asked for a part of the real machine that is not emulated. */
    record Unsupported(String feature, int address) implements Stop {}
}
