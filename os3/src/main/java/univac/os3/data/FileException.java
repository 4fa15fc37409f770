package univac.os3.data;

/** A request on a file was not done. The message is the cause. Programs meet these often, so they carry no trace. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FileStatus status;

    FileException(FileStatus status) {
        this(status, status.meaning());
    }

    FileException(FileStatus status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    FileException(FileStatus status, RuntimeException reason) {
        super(reason.getMessage(), reason, false, false);
        this.status = status;
    }

    public FileStatus status() {
        return status;
    }
}
