package univac.console.copybook.form;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import univac.console.copybook.Field;
import univac.console.copybook.Node;
import univac.console.copybook.Row;
import univac.console.copybook.RowLayout;

/** Writes an object on a line for each record. A field that could not be read is null. */
final class JsonLinesWriter implements RowWriter {
    private final RowLayout layout;
    private final TextBuffer line;

    /** Whether the object in hand has a member yet. */
    private boolean started;

    JsonLinesWriter(RowLayout layout, OutputStream stream) {
        this.layout = layout;
        line = new TextBuffer(stream);
    }

    @Override
    public void write(Row row) throws IOException {
        object(row.chosen(layout.root()).members(), row);
        line.endLine();
    }

    @Override
    public void finish() throws IOException {
        line.flush();
    }

    private void object(List<Node> members, Row row) {
        line.add('{');
        started = false;
        members(members, row);
        line.add('}');
    }

    private void members(List<Node> members, Row row) {
        for (Node member : members) {
            if (member instanceof Node.Choice choice) {
                members(row.chosen(choice).members(), row);
            } else if (!member.key().isEmpty()) {
                if (started) {
                    line.add(',');
                }
                line.add('"');
                line.add(member.key());
                line.add('"');
                line.add(':');
                value(member, row);
                started = true;
            }
        }
    }

    private void value(Node node, Row row) {
        if (node instanceof Node.Group group) {
            object(group.members(), row);
        } else if (node instanceof Node.Table table) {
            line.add('[');
            for (int index = 0; index < row.occurrences(table); index++) {
                if (index > 0) {
                    line.add(',');
                }
                value(table.elements().get(index), row);
            }
            line.add(']');
        } else if (node instanceof Node.Value value) {
            int column = value.column();
            if (!row.has(column)) {
                line.add("null");
            } else if (value.field() instanceof Field.Numeric) {
                line.add(row.bytes(), row.start(column), row.end(column));
            } else {
                string(row.bytes(), row.start(column), row.end(column));
            }
        }
    }

    /** Next line, U+0085, is escaped too, since some readers end a line at it. */
    private void string(byte[] cell, int start, int end) {
        line.add('"');
        for (int at = start; at < end; at++) {
            int code = cell[at] & 0xFF;
            boolean nextLine = code == 0xC2 && cell[at + 1] == (byte) 0x85;
            if (code < ' ' || nextLine) {
                line.add("\\u00" + HexFormat.of().toHexDigits(nextLine ? cell[++at] : cell[at]));
                continue;
            }
            if (code == '"' || code == '\\') {
                line.add('\\');
            }
            line.add(code);
        }
        line.add('"');
    }
}
