package univac.sortmerge.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** As many records as are sorted at one time. */
final class Batch {
    /** A tag is a few bytes of a record's key and then its entry's place, so tags in order are a stable sort. */
    private static final int TAG_KEY_BYTES = 5;

    private static final int PLACE_BITS = Long.SIZE - Byte.SIZE * TAG_KEY_BYTES;

    /** The most bytes of entries for which a tag has room. */
    static final int GREATEST_BUDGET = 1 << PLACE_BITS;

    /** What a record costs beyond its entry: its tag, and room to move that. */
    private static final int TAG_ROOM = 2 * Long.BYTES;

    /** Fewer tags than this are sorted by comparing them. */
    private static final int FEW = 400;

    private static final int FETCHED_AHEAD = 32;
    private static final int CACHE_LINE = 64;

    private static final int DIGIT_BITS = 10;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** Tags whose keys are the same in their first bytes. */
    private record Tie(int from, int to, int bytes) {}

    private final SortOrder order;
    private final int budget;
    private final Page entries;
    private long[] tags = new long[1 << 8];
    private long[] spare = ArrayUtils.EMPTY_LONG_ARRAY;
    private int count;

    /** Keeps the compiler from dropping the reads that fetch ahead. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    Batch(SortOrder order, int budget) {
        this.order = order;
        this.budget = budget;
        entries = new Page(order.keyLength(), Math.min(budget, 1 << 14));
    }

    /** Gives false if the record would take the batch beyond its budget. An empty batch takes any. */
    boolean add(byte[] bytes, int from, int length) {
        int end = entries.used() + entries.entryLength(length);
        if (count > 0 && end + count * TAG_ROOM > budget) {
            return false;
        }
        if (end > entries.area().length) {
            entries.provide(Math.max(end, Math.min(budget, 32 * entries.area().length)));
        }
        if (count == tags.length) {
            tags = Arrays.copyOf(tags, 2 * count);
        }
        tags[count++] = tag(entries.add(order, bytes, from, length), 0);
        return true;
    }

    void clear() {
        count = 0;
        entries.reset(0);
    }

    /** The records in order, which can be read until the batch is changed. */
    Records sorted() {
        if (spare.length < count) {
            spare = new long[tags.length];
        }
        if (order.isOwnCode()) {
            mergeSort(0, count, new Page(0, 0));
        } else {
            sortByKeys();
        }
        return new Records() {
            private int taken;

            @Override
            public boolean next() {
                if (taken == count) {
                    return false;
                }
                if (taken % FETCHED_AHEAD == 0) {
                    fetchAhead(taken);
                }
                entries.select(place(tags[taken++]));
                return point(entries);
            }
        };
    }

    /** Touches the next few entries, so that the host waits for their storage all at once and not in turn. */
    private void fetchAhead(int from) {
        byte[] area = entries.area();
        int sum = 0;
        for (int at = from; at < Math.min(count, from + FETCHED_AHEAD); at++) {
            int entry = place(tags[at]);
            sum += area[entry] + area[Math.min(area.length - 1, entry + CACHE_LINE)];
        }
        fetched = sum;
    }

    /** Sorts on the first bytes of the keys, and then each tie on the bytes that follow. */
    private void sortByKeys() {
        Deque<Tie> ties = new ArrayDeque<>(List.of(new Tie(0, count, 0)));
        while (!ties.isEmpty()) {
            Tie tie = ties.pop();
            for (int at = tie.from(); tie.bytes() > 0 && at < tie.to(); at++) {
                tags[at] = tag(place(tags[at]), tie.bytes());
            }
            if (tie.to() - tie.from() < FEW) {
                Arrays.sort(tags, tie.from(), tie.to());
            } else {
                for (int shift = PLACE_BITS; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
                    distribute(tags, spare, tie.from(), tie.to(), shift);
                    distribute(spare, tags, tie.from(), tie.to(), shift + DIGIT_BITS);
                }
            }
            if (tie.bytes() + TAG_KEY_BYTES < order.keyLength()) {
                findTies(tie, ties);
            }
        }
    }

    private void findTies(Tie sorted, Deque<Tie> ties) {
        int from = sorted.from();
        for (int to = from + 1; to <= sorted.to(); to++) {
            if (to == sorted.to() || (tags[to] ^ tags[from]) >>> PLACE_BITS != 0) {
                if (to - from > 1) {
                    ties.push(new Tie(from, to, sorted.bytes() + TAG_KEY_BYTES));
                }
                from = to;
            }
        }
    }

    /** One pass of a radix sort. */
    private static void distribute(long[] source, long[] target, int from, int to, int shift) {
        int[] places = new int[DIGITS + 1];
        for (int at = from; at < to; at++) {
            places[digit(source[at], shift) + 1]++;
        }
        places[0] = from;
        for (int digit = 1; digit < DIGITS; digit++) {
            places[digit] += places[digit - 1];
        }
        for (int at = from; at < to; at++) {
            target[places[digit(source[at], shift)]++] = source[at];
        }
    }

    private static int digit(long tag, int shift) {
        return (int) ((tag ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
    }

    /** A merge sort for own code. Java's sorts throw if comparisons are inconsistent, and this one still keeps every record. */
    private void mergeSort(int from, int to, Page held) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(from, middle, held);
        mergeSort(middle, to, held);
        System.arraycopy(tags, from, spare, from, middle - from);
        int left = from;
        int right = middle;
        for (int at = from; left < middle; at++) {
            tags[at] = right < to && precedes(tags[right], spare[left], held) ? tags[right++] : spare[left++];
        }
    }

    private boolean precedes(long later, long earlier, Page held) {
        entries.select(place(earlier));
        held.hold(entries);
        entries.select(place(later));
        return order.compare(held, entries) > 0;
    }

    private long tag(int entry, int offset) {
        return (entries.keyBytes(entry, offset, TAG_KEY_BYTES) << PLACE_BITS | entry) ^ Long.MIN_VALUE;
    }

    private static int place(long tag) {
        return (int) tag & (GREATEST_BUDGET - 1);
    }
}
