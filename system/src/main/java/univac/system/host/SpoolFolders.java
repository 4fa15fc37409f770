package univac.system.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Gives each job a folder for its spool: a lasting one if the output is kept, and otherwise a temporary one. */
public sealed interface SpoolFolders permits KeptFolders, DiscardedFolders {
    Path create(String job) throws IOException;

    /** The folder of the run before the job's newest, if it has been kept. */
    Optional<Path> earlier(String job);

    /** Is told that a job's output has been handed over. */
    void release(Path folder);
}
