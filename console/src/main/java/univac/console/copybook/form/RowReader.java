package univac.console.copybook.form;

import java.util.Optional;
import univac.console.copybook.Cells;

/** Reads a host file's rows. One that cannot be taken apart is told as a fault, and passed over. */
public interface RowReader {
    Optional<Cells> next();
}
