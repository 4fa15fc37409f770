package univac.sortmerge.sort3;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.sortmerge.engine.Records;

/** One work record for each key: the first, with the totals of them all. A total is exact until it is stored. */
final class Summary extends Records {
    private final Records sorted;
    private final int keyLength;
    private final RecordSet format;
    private byte @Nullable [] waiting;

    /** The totals lie where they do in the records of the format's set. */
    Summary(Records sorted, int keyLength, RecordSet format) {
        this.sorted = sorted;
        this.keyLength = keyLength;
        this.format = format;
        waiting = sorted.read();
    }

    @Override
    public boolean next() {
        byte[] kept = waiting;
        if (kept == null) {
            return false;
        }
        List<RecordSet.Total> totals = format.totals();
        BigInteger[] sums = new BigInteger[totals.size()];
        Arrays.fill(sums, BigInteger.ZERO);
        while (waiting != null && Arrays.equals(kept, 0, keyLength, waiting, 0, keyLength)) {
            for (int index = 0; index < sums.length; index++) {
                RecordSet.Total total = totals.get(index);
                int start = keyLength + total.offset();
                sums[index] = sums[index].add(
                        total.portion().value(Arrays.copyOfRange(waiting, start, start + total.length())));
            }
            waiting = sorted.read();
        }
        boolean overflow = false;
        for (int index = 0; index < sums.length; index++) {
            RecordSet.Total total = totals.get(index);
            overflow |= !total.portion().holds(sums[index], total.length());
            byte[] field = total.portion().field(sums[index], total.length());
            System.arraycopy(field, 0, kept, keyLength + total.offset(), field.length);
        }
        if (overflow) {
            format.marks().forEach(mark -> kept[keyLength + mark.offset()] = mark.character());
        }
        return point(kept, 0, kept.length);
    }
}
