package univac.console.process;

/** Ends a command with one line on standard error, and exit status 2. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }
}
