package univac.os3.volume;

import univac.disks.MediaException;

/** A file goes on to a volume that is not at hand. The volumes that are at hand are sound. */
public final class ContinuedFile extends MediaException {
    private static final long serialVersionUID = 1L;

    public ContinuedFile(String message) {
        super(message);
    }
}
