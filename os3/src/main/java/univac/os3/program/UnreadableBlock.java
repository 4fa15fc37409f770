package univac.os3.program;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.message.Message;

/** A block of a tape could not be read. The tape has gone past it, so a program that catches this may read on. */
public final class UnreadableBlock extends StepFailure {
    private static final long serialVersionUID = 1L;

    public UnreadableBlock(String message) {
        super(message);
    }

    @API(status = API.Status.INTERNAL)
    public UnreadableBlock(Message reason, @Nullable Object... arguments) {
        super(reason, arguments);
    }
}
