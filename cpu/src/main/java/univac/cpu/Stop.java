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

    /** The instruction is at one of the {@link Breakpoints}, and has not been done. Running again does it. */
    record Breakpoint(int address) implements Stop {}

    /**
     * A watched byte, given by its absolute address, has been stored into. The instruction that stored has been done.
     * After a store by a channel or the supervisor, the address is that of the next instruction.
     */
    record Watch(int stored, int address) implements Stop {}

    /** The program asked for a part of the real machine that is not emulated. */
    record Unsupported(String feature, int address) implements Stop {}
}
