package univac.console.copybook;

import java.util.Arrays;

/** How far the varying tables that have been met in one record move what follows them. */
final class Shifts {
    private int[] ends = new int[4];
    private int[] lacks = new int[4];
    private int count;

    void clear() {
        count = 0;
    }

    void add(Node.Table table, Node.Varying varying, int occurrences) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            lacks = Arrays.copyOf(lacks, 2 * count);
        }
        ends[count] = varying.end();
        lacks[count++] = (table.elements().size() - occurrences) * varying.elementSize();
    }

    /** Where the byte lies that has this offset when every table is full. */
    int locate(int offset) {
        int place = offset;
        for (int table = 0; table < count; table++) {
            place -= ends[table] <= offset ? lacks[table] : 0;
        }
        return place;
    }
}
