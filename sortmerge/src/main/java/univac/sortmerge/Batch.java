package univac.sortmerge;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records in storage, each after its key, all in one array. */
final class Batch {
    /** A tag is a few bytes of a record's key and then its number, so tags in order are a stable sort of those bytes. */
    private static final int TAG_KEY_BYTES = 5;

    private static final int NUMBER_BITS = Long.SIZE - Byte.SIZE * TAG_KEY_BYTES;
    private static final int MOST_RECORDS = 1 << NUMBER_BITS;
    private static final int BYTES_FOR_A_RECORD = Long.BYTES + Integer.BYTES;

    /** Tags whose keys are the same in their first bytes. */
    private record Tie(int from, int to, int bytes) {}

    private final SortOrder order;
    private final int budget;
    private byte[] area = new byte[1 << 12];

    /** Where each record's key starts, and then where the last record ends. */
    private int[] starts = new int[1 << 8];

    private int count;

    Batch(SortOrder order, int budget) {
        this.order = order;
        this.budget = budget;
    }

    /** Gives false if the record would take the batch beyond its budget. An empty batch takes any. */
    boolean add(byte[] record) {
        int start = starts[count];
        int end = start + order.keyLength() + record.length;
        if (count > 0 && (end + (count + 1L) * BYTES_FOR_A_RECORD > budget || count == MOST_RECORDS)) {
            return false;
        }
        if (end > area.length) {
            area = Arrays.copyOf(area, Math.max(end, (int) Math.min(budget, 2L * area.length)));
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        order.encode(record, area, start);
        System.arraycopy(record, 0, area, start + order.keyLength(), record.length);
        starts[++count] = end;
        return true;
    }

    void clear() {
        count = 0;
    }

    /** The records in order, which can be read until the batch is changed. */
    Run sorted() {
        long[] tags = sortedTags();
        return new Run() {
            private int taken;

            @Override
            public byte @Nullable [] next() {
                if (taken == tags.length) {
                    return null;
                }
                int number = number(tags[taken++]);
                return Arrays.copyOfRange(area, starts[number] + order.keyLength(), starts[number + 1]);
            }
        };
    }

    /** Sorts on the first bytes of the keys, and then each tie on the bytes that follow. */
    private long[] sortedTags() {
        long[] tags = new long[count];
        Arrays.setAll(tags, number -> number);
        Deque<Tie> ties = new ArrayDeque<>(List.of(new Tie(0, count, 0)));
        while (!ties.isEmpty()) {
            Tie tie = ties.pop();
            for (int at = tie.from(); at < tie.to(); at++) {
                tags[at] = tag(number(tags[at]), tie.bytes());
            }
            Arrays.sort(tags, tie.from(), tie.to());
            int bytes = tie.bytes() + TAG_KEY_BYTES;
            for (int from = tie.from(); bytes < order.keyLength() && from < tie.to(); ) {
                int to = from + 1;
                while (to < tie.to() && (tags[to] ^ tags[from]) >>> NUMBER_BITS == 0) {
                    to++;
                }
                if (to - from > 1) {
                    ties.push(new Tie(from, to, bytes));
                }
                from = to;
            }
        }
        return tags;
    }

    private long tag(int number, int offset) {
        long bytes = 0;
        for (int at = offset; at < offset + TAG_KEY_BYTES; at++) {
            bytes = bytes << Byte.SIZE | (at < order.keyLength() ? area[starts[number] + at] & 0xFF : 0);
        }
        return (bytes << NUMBER_BITS | number) ^ Long.MIN_VALUE;
    }

    private static int number(long tag) {
        return (int) tag & (MOST_RECORDS - 1);
    }
}
