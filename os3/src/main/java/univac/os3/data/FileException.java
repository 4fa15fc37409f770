package univac.os3.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.message.Message;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/** A request on a file was not done. The message is the cause. Programs meet these often, so they carry no trace. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FileStatus status;

    /** The numbered message of a fault that has its own. */
    private final transient @Nullable StepFailure numbered;

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status) {
        this(status, status.meaning());
    }

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status, String cause) {
        super(cause, null, false, false);
        this.status = status;
        numbered = null;
    }

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status, RuntimeException reason) {
        super(reason.getMessage(), reason, false, false);
        this.status = status;
        numbered = null;
    }

    @API(status = API.Status.INTERNAL)
    public FileException(FileStatus status, Message reason, @Nullable Object... arguments) {
        super(reason.line(arguments), null, false, false);
        this.status = status;
        numbered = new StepFailure(reason, arguments);
    }

    /** The failure of a program that has no file status to test. */
    StepFailure asFailure(String lfd) {
        return numbered != null ? numbered : new StepFailure(FileMessage.UNUSABLE, lfd, getMessage());
    }

    public FileStatus status() {
        return status;
    }
}
