package univac.disks;

/** The host would not open an image, or another process is writing it. Nothing is known of its content. */
public final class UnavailableException extends MediaException {
    private static final long serialVersionUID = 1L;

    UnavailableException(MediaException refusal) {
        super(String.valueOf(refusal.getMessage()), refusal);
    }
}
