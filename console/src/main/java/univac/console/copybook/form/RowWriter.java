package univac.console.copybook.form;

import java.io.IOException;
import univac.console.copybook.Row;

/** Writes rows to a stream, which it does not close. */
public interface RowWriter {
    void write(Row row) throws IOException;

    void finish() throws IOException;
}
