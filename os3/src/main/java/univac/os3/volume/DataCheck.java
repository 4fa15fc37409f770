package univac.os3.volume;

import univac.disks.MediaException;

/** A block has passed the head, and could not be read. */
public final class DataCheck extends MediaException {
    private static final long serialVersionUID = 1L;

    DataCheck(String message) {
        super(message);
    }
}
