package univac.os3.program;

import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;

/** Serves one SVC number. The supervisor makes a new one for each step that calls it. */
@FunctionalInterface
public interface SupervisorService {
    /** Does one call. A {@link StepFailure} cancels the job, and the supervisor adds the caller's source line. */
    void call(Caller caller);

    /** Comes before the first call, for a service that needs the step's files or calls the program's routines. */
    default void begin(Step step, OwnCode program) {}

    /** Lets go of whatever the service holds, however the step has ended. */
    default void endStep() {}

    /** Writes what the service keeps between calls, or throws {@link NoCheckpoint} if it cannot. */
    default void checkpoint(StateWriter out) {}

    /** Reads that back, in a restarted step. */
    default void restart(StateReader in) {}
}
