package univac.disks;

/** A file is not the image of a reel or a disc in any format that we know of. */
public final class UnknownImageException extends MediaException {
    private static final long serialVersionUID = 1L;

    UnknownImageException(String message) {
        super(message);
    }
}
