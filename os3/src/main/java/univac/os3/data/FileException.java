package univac.os3.data;

import org.apiguardian.api.API;

/** A request on a file was not done. The message is the cause. Programs meet these often, so they carry no trace. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FileStatus status;

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status) {
        this(status, status.meaning());
    }

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status, RuntimeException reason) {
        super(reason.getMessage(), reason, false, false);
        this.status = status;
    }

    public FileStatus status() {
        return status;
    }
}
