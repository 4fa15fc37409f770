package univac.os3.task;

import java.util.Optional;
import univac.os3.module.LoadModule;

/** What the supervisor macros need of the job and the scheduler. */
public interface TaskSupport {
    /** The load module or overlay with this name, from the libraries in which EXEC would look. */
    Optional<LoadModule> phase(String name);

    /** The emulated clock, which the operator cannot set. */
    long microseconds();

    /** Lets so much of the emulated clock go by, while other jobs run. */
    void sleep(long microseconds);

    /** Says whether the program has island code for the operator's unsolicited messages. */
    void acceptMessages(boolean accepting);

    Optional<String> takeMessage();

    /** Waits for an unsolicited message. Gives false at once if there is no operator to send one. */
    boolean awaitMessage();

    String account();

    int stepNumber();
}
