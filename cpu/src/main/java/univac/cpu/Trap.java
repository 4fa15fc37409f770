package univac.cpu;

/** Abandons the instruction that meets a program exception. It never leaves the processor. */
final class Trap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final ProgramException exception;

    Trap(ProgramException exception) {
        super(exception.title(), null, false, false);
        this.exception = exception;
    }
}
