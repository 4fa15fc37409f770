package univac.system;

import java.io.IOException;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.os3.program.Terminal;

/**
 * Follows a run as it happens. The calls come from several threads, but never two at once, and the machine stands still
 * while each lasts. None may use the machine.
 */
public interface RunListener {
    /** Is given a line about the decks that belongs to no job, such as a warning or a card outside any job. */
    default void deckMessage(String line) {}

    /** Is given a line of the operator's console. When several jobs may be active, it starts with its job's slot. */
    default void consoleLine(String line) {}

    /** Is given each error and warning as it is found. The job's result has them too. */
    default void diagnostic(Diagnostic diagnostic) {}

    /** Is told that a user's program is about to run. Until it stops, its job's console lines are its own or about it. */
    default void programStarted() {}

    /** Is told that the program has ended or failed. */
    default void programStopped() {}

    /**
     * Is given the text of DISPLAY as it is executed. The job's printout SYSLST has it too.
     *
     * @param endsLine false if the next text continues the line
     */
    default void displayed(String text, boolean endsLine) {}

    /** Whether a person reads the console lines, and no script. */
    @API(status = API.Status.INTERNAL)
    default boolean isWatched() {
        return false;
    }

    /** The terminal at which a program's ACCEPT is answered. A reply of the submission's comes first. */
    @API(status = API.Status.INTERNAL)
    default Optional<Terminal> terminal(Terminal.Use use) {
        return Optional.empty();
    }

    /** Is given each job that has ended, in the order of the decks. Its files may be gone after this call. */
    default void jobEnded(EndedJob job) throws IOException {}

    /** Answers the question just shown, if the submission has no reply left. With none, the job is cancelled. */
    default Optional<String> reply() {
        return Optional.empty();
    }

    /** Whether every job is to be cancelled, and no more started. It is asked many times a second. */
    default boolean isCancelled() {
        return false;
    }
}
