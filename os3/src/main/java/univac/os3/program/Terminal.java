package univac.os3.program;

import java.util.Optional;
import org.apiguardian.api.API;

/** The keyboard of whoever submitted a job, which answers its programs a line at a time. */
@API(status = API.Status.INTERNAL)
public interface Terminal {
    /** What a program would read if there were no terminal. */
    enum Use {
        CARDS,
        CONSOLE
    }

    /** Waits for a line. It is empty at the end of the input, and when the job is being cancelled. */
    Optional<String> readLine();

    /** Asks a person to type again, for this reason. Gives false if the lines come from a pipe or a file. */
    boolean asksAgain(String complaint);
}
