package univac.os3.program;

import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.message.Message;

/** Cancels the job. The message is for the console and the job log: its code, then the subject and the cause. */
public class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Message reason;
    private final transient Finding finding;

    /** For a program from outside the project, whose messages are its own. */
    public StepFailure(String message) {
        this(message, null, new Finding("", Severity.FATAL, unindented(String.valueOf(message))));
    }

    @API(status = API.Status.INTERNAL)
    public StepFailure(Message reason, @Nullable Object... arguments) {
        this(reason.line(arguments), reason, new Finding(reason, Severity.FATAL, unindented(reason.text(arguments))));
    }

    private StepFailure(String message, @Nullable Message reason, Finding finding) {
        super(message);
        this.reason = reason;
        this.finding = finding;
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
        return new StepFailure(getMessage() + more, reason, finding);
    }

    /** The failure as a value, which says what went wrong and leaves out the machine's addresses. */
    @API(status = API.Status.INTERNAL)
    public Finding finding() {
        return finding;
    }

    /** The same failure and message, with another value. */
    @API(status = API.Status.INTERNAL)
    public StepFailure with(Finding fuller) {
        return new StepFailure(String.valueOf(getMessage()), reason, fuller);
    }

    private static String unindented(String text) {
        return text.replaceAll("\n +", "\n");
    }
}
