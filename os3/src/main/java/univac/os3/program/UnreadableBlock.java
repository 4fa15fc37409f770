package univac.os3.program;

/** A block of a tape could not be read. The tape has gone past it, so a program that catches this may read on. */
public final class UnreadableBlock extends StepFailure {
    private static final long serialVersionUID = 1L;

    public UnreadableBlock(String message) {
        super(message);
    }
}
