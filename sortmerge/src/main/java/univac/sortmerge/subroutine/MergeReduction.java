package univac.sortmerge.subroutine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.step.Faults;

/**
 * DROC in a merge. A program reads a file's next record only after it has been given that file's last, so every record
 * must be given to it, the deleted ones too. A record can therefore be combined only with one that is still waiting.
 */
final class MergeReduction {
    private final SortOrder order;
    private final Reduction reduction;

    /** What DROC has made of the waiting records that it has seen, by their files. */
    private final Map<Integer, byte[]> seen = new HashMap<>();

    private byte @Nullable [] returned;
    private long deleted;

    MergeReduction(SortOrder order, Reduction reduction) {
        this.order = order;
        this.reduction = reduction;
    }

    long deleted() {
        return deleted;
    }

    /**
     * Gives what is left of a winner, or null if it is deleted.
     *
     * @param waiting the present record of each other file that has not ended, in the order of the files
     */
    byte @Nullable [] reduce(int file, byte[] winner, Map<Integer, byte[]> waiting) {
        byte[] record = seen.remove(file);
        if (record == null) {
            record = returned != null && order.ties(returned, winner) ? afterReturned(file, returned, winner) : winner;
        }
        if (record != null && reduction != Reduction.DELETE) {
            record = beforeWaiting(record, waiting);
        }
        if (record == null) {
            deleted++;
        } else {
            returned = record;
        }
        return record;
    }

    private byte @Nullable [] afterReturned(int file, byte[] earlier, byte[] winner) {
        List<byte[]> left = reduction.reduce(earlier, winner);
        if (!Arrays.equals(left.get(0), earlier)) {
            throw Faults.failure("DROC HAS CHANGED A RECORD THAT THE MERGE HAS ALREADY RETURNED, SINCE FILE "
                    + (file + 1) + " HAS TWO WITH ONE KEY; ONLY A SORT CAN COMBINE THOSE");
        }
        return left.size() == 1 ? null : left.get(1);
    }

    /** A winner that is combined with a waiting record takes that one's place, and is returned in its turn. */
    private byte @Nullable [] beforeWaiting(byte[] winner, Map<Integer, byte[]> waiting) {
        for (Map.Entry<Integer, byte[]> other : waiting.entrySet()) {
            if (order.ties(winner, other.getValue())) {
                byte[] carried = seen.get(other.getKey());
                List<byte[]> left = carried == null
                        ? reduction.reduce(winner, other.getValue())
                        : reduction.reduce(carried, winner);
                seen.put(other.getKey(), left.get(left.size() - 1));
                return left.size() == 1 ? null : left.get(0);
            }
        }
        return winner;
    }
}
