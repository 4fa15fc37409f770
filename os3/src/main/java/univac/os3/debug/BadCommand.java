package univac.os3.debug;

/** A debugger command cannot be done. The message says why. */
public final class BadCommand extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadCommand(String message) {
        super(message);
    }
}
