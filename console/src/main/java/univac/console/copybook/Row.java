package univac.console.copybook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** One record's cells as UTF-8, in one buffer that serves for every record, so that reading makes no garbage. */
public final class Row {
    private static final int NO_VALUE = -1;

    private final int[] starts;
    private final int[] ends;

    /** For each choice the alternative that was taken, and for each table its occurrences. */
    final int[] decisions;

    byte[] bytes = new byte[64];
    int used;

    Row(int columns, int decisions) {
        starts = new int[columns];
        ends = new int[columns];
        this.decisions = new int[decisions];
    }

    /** Whether the record has this field, and it could be read. */
    public boolean has(int column) {
        return ends[column] != NO_VALUE;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int column) {
        return starts[column];
    }

    public int end(int column) {
        return ends[column];
    }

    public String text(int column) {
        return new String(bytes, starts[column], ends[column] - starts[column], UTF_8);
    }

    public Node.Alternative chosen(Node.Choice choice) {
        return choice.alternatives().get(decisions[choice.decision()]);
    }

    public int occurrences(Node.Table table) {
        return decisions[table.decision()];
    }

    void clear() {
        Arrays.fill(ends, NO_VALUE);
        used = 0;
    }

    /** What has been added since this place is the column's cell. */
    void assign(int column, int start) {
        starts[column] = start;
        ends[column] = used;
    }

    /** Removes what has been added since this place, and gives it. */
    String takeBack(int start) {
        String text = new String(bytes, start, used - start, UTF_8);
        used = start;
        return text;
    }

    /** Gives the buffer, with room for so many more bytes. */
    byte[] room(int length) {
        if (used + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (used + length));
        }
        return bytes;
    }

    void add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        System.arraycopy(encoded, 0, room(encoded.length), used, encoded.length);
        used += encoded.length;
    }
}
