package univac.os3.iocs;

import univac.os3.data.FileStatus;

/** A request that was not done. The status is that of the FILE call. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FileStatus status;

    /** The cause is empty if the FILE call knows it. */
    Fault(FileStatus status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    FileStatus status() {
        return status;
    }
}
