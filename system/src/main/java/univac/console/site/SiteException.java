package univac.console.site;

/** A site or an image cannot be used. Each line of the message gives a place and a cause. */
public final class SiteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SiteException(String message) {
        super(message);
    }
}
