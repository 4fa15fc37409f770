package univac.os3.spool;

import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * A printer or punch file that SPL has put in the operator's hands.
 *
 * @param held whether it waits to be released
 * @param retained whether it is kept when it has come out
 */
@API(status = API.Status.INTERNAL)
public record QueuedFile(String lfd, Path path, boolean cards, int copies, boolean held, boolean retained) {}
