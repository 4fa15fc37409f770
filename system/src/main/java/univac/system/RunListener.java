package univac.system;

import java.io.IOException;
import java.util.Optional;

/**
 * Follows a run as it happens. The calls come from several threads, but never two at once, and the machine stands still
 * while each lasts. None may use the machine.
 */
public interface RunListener {
    /** Is given a line about the decks that belongs to no job, such as a warning or a card outside any job. */
    default void deckMessage(String line) {}

    /** Is given a line of the operator's console. When several jobs may be active, it starts with its job's slot. */
    default void consoleLine(String line) {}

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
