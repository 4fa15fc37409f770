package univac.os3.checkpoint;

/** The job is in a state from which it could not be restarted. It goes on without the checkpoint. */
public final class NoCheckpoint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoCheckpoint(String cause) {
        super(cause);
    }
}
