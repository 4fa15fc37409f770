package univac.os3.supervisor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.disks.store.Host;
import univac.os3.program.Terminal;

/**
 * The person or program that operates the machine. The calls come from several threads, but never two at once, and the machine stands still
 * while each lasts. None may give the supervisor a command.
 */
public interface Operator {
    void notice(Event event) throws IOException;

    /** An empty folder for the output of a job that is about to start. */
    Path spoolFolder(String job) throws IOException;

    /** The folder of the run before the one for which {@link #spoolFolder} was just asked, if it is kept. */
    default Optional<Path> earlierFolder(String job) throws IOException {
        return Optional.empty();
    }

    /** What the folders lie on. Checkpoints are forced to it, unless it is the one for temporary files. */
    @API(status = API.Status.INTERNAL)
    default Host spoolHost() {
        return Host.LOCAL;
    }

    /** On an unattended machine, the answer to the question that was just typed out, if there is one. */
    default Optional<String> reply() {
        return Optional.empty();
    }

    /** Whether a person reads the console, and no script. */
    @API(status = API.Status.INTERNAL)
    default boolean isWatched() {
        return false;
    }

    /** The terminal at which a program's ACCEPT is answered, in place of the card reader or the console. */
    @API(status = API.Status.INTERNAL)
    default Optional<Terminal> terminal(Terminal.Use use) {
        return Optional.empty();
    }

    /** Whether every job is to be cancelled, and no more started. It is asked many times a second. */
    boolean hasCancelled();
}
