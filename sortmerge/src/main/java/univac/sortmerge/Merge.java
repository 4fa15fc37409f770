package univac.sortmerge;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Several runs as one. Of records with equal keys, those of an earlier run come first. */
final class Merge implements Run {
    /** A run, and the record that it has to offer. */
    private static final class Head {
        final Run run;
        final int rank;
        final byte[] key;
        byte[] record = ArrayUtils.EMPTY_BYTE_ARRAY;

        Head(Run run, int rank, int keyLength) {
            this.run = run;
            this.rank = rank;
            key = new byte[keyLength];
        }

        int compare(Head other) {
            int order = Arrays.compareUnsigned(key, other.key);
            return order != 0 ? order : rank - other.rank;
        }
    }

    private final SortOrder order;
    private final Queue<Head> heads = new PriorityQueue<>(Head::compare);

    Merge(SortOrder order, List<Run> runs) {
        this.order = order;
        for (int rank = 0; rank < runs.size(); rank++) {
            advance(new Head(runs.get(rank), rank, order.keyLength()));
        }
    }

    @Override
    public byte @Nullable [] next() {
        Head winner = heads.poll();
        if (winner == null) {
            return null;
        }
        byte[] record = winner.record;
        advance(winner);
        return record;
    }

    private void advance(Head head) {
        byte[] record = head.run.next();
        if (record != null) {
            head.record = record;
            order.encode(record, head.key, 0);
            heads.add(head);
        }
    }
}
