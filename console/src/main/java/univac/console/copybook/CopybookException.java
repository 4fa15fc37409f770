package univac.console.copybook;

/** A copybook, a record or a cell cannot be used as asked. The message gives the cause. */
public final class CopybookException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CopybookException(String message) {
        super(message, null, false, false);
    }
}
