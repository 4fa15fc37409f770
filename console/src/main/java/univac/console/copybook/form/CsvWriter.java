package univac.console.copybook.form;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import univac.console.copybook.Column;
import univac.console.copybook.Row;
import univac.console.copybook.RowLayout;

/** Writes CSV straight from a row's bytes, since making a string of each cell would take most of the time. */
final class CsvWriter implements RowWriter {
    /** Text that starts with one of these gets an apostrophe before it, so that no spreadsheet takes it for a formula. */
    static final String GUARDED = "=+-@\t\r'";

    private final TextBuffer line;
    private final boolean[] numeric;
    private final boolean[] needsQuotes = new boolean[1 << Byte.SIZE];

    CsvWriter(RowLayout layout, OutputStream stream) {
        line = new TextBuffer(stream);
        numeric = new boolean[layout.columns().size()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = layout.columns().get(column).isNumeric();
        }
        Arrays.fill(needsQuotes, 0, ' ', true);
        needsQuotes['"'] = true;
        needsQuotes[','] = true;
        line.add(layout.columns().stream()
                .map(Column::name)
                .map(name -> name.contains(",") ? '"' + name + '"' : name)
                .collect(Collectors.joining(",", "", "\n")));
    }

    @Override
    public void write(Row row) throws IOException {
        if (isEmpty(row)) {
            // The quotes tell a record of blanks from an empty row, which put passes over.
            line.add("\"\"");
        }
        for (int column = 0; column < numeric.length; column++) {
            if (column > 0) {
                line.add(',');
            }
            if (!row.has(column)) {
                continue;
            }
            if (numeric[column]) {
                line.add(row.bytes(), row.start(column), row.end(column));
            } else if (row.end(column) > row.start(column)) {
                text(row.bytes(), row.start(column), row.end(column));
            }
        }
        line.endLine();
    }

    @Override
    public void finish() throws IOException {
        line.flush();
    }

    private boolean isEmpty(Row row) {
        int column = 0;
        while (column < numeric.length && (!row.has(column) || row.end(column) == row.start(column))) {
            column++;
        }
        return column == numeric.length;
    }

    private void text(byte[] cell, int start, int end) {
        boolean quoted = false;
        for (int at = start; at < end; at++) {
            quoted |= needsQuotes[cell[at] & 0xFF];
        }
        if (quoted) {
            line.add('"');
        }
        if (cell[start] <= '@' && GUARDED.indexOf(cell[start]) >= 0) {
            line.add('\'');
        }
        if (!quoted) {
            line.add(cell, start, end);
            return;
        }
        int done = start;
        for (int at = start; at < end; at++) {
            if (cell[at] == '"') {
                line.add(cell, done, at + 1);
                done = at;
            }
        }
        line.add(cell, done, end);
        line.add('"');
    }
}
