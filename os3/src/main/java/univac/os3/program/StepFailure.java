package univac.os3.program;

import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.message.Message;

/** Cancels the job. The message is for the console and the job log: its code, then the subject and the cause. */
public class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Message reason;

    /** For a program from outside the project, whose messages are its own. */
    public StepFailure(String message) {
        super(message);
        reason = null;
    }

    @API(status = API.Status.INTERNAL)
    public StepFailure(Message reason, @Nullable Object... arguments) {
        super(reason.line(arguments));
        this.reason = reason;
    }

    private StepFailure(String message, @Nullable Message reason) {
        super(message);
        this.reason = reason;
    }

    /** Whether this failure has the number of that message, in whatever words. */
    @API(status = API.Status.INTERNAL)
    public boolean is(Message message) {
        return reason != null && reason.number().equals(message.number());
    }

    @API(status = API.Status.INTERNAL)
    public Optional<Message> reason() {
        return Optional.ofNullable(reason);
    }

    /** The same failure, with more text at the end of its message. */
    @API(status = API.Status.INTERNAL)
    public StepFailure followedBy(String more) {
        return new StepFailure(getMessage() + more, reason);
    }
}
