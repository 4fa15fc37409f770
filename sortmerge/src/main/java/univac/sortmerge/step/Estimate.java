package univac.sortmerge.step;

import univac.disks.DiscType;
import univac.sortmerge.message.SortMessage;

/** What CALCAREA shows: the time that a disc sort took in its day, and its work space. */
public final class Estimate {
    /** The records that are assumed when SIZE is not given. */
    public static final int USUAL_SIZE = 25_000;

    /** Megabytes and minutes from the maker's tables, for one 8411 work disc and 49,152 bytes of storage. */
    private static final double[][] SHORT_RECORDS = {{0, 0}, {0.3, 1.2}, {1.2, 4.0}, {4.8, 19}};

    private static final double[][] LONGER_RECORDS = {{0, 0}, {1.2, 2.5}, {2.4, 5.8}, {4.8, 13}};

    private static final int LONGEST_SHORT_RECORD = 59;

    /** A merge needs room for what it writes before it has freed what it read. */
    private static final double SPARE = 1.25;

    private Estimate() {}

    public static String of(int records, int recordSize, DiscType work) {
        double bytes = (double) records * recordSize;
        double[][] table = recordSize <= LONGEST_SHORT_RECORD ? SHORT_RECORDS : LONGER_RECORDS;
        int row = 1;
        while (row < table.length - 1 && bytes / 1e6 > table[row][0]) {
            row++;
        }
        double[] low = table[row - 1];
        double[] high = table[row];
        double minutes = low[1] + (bytes / 1e6 - low[0]) * (high[1] - low[1]) / (high[0] - low[0]);
        long cylinders = (long) Math.ceil(SPARE * bytes / (work.trackCapacity() * work.heads()));
        return SortMessage.ESTIMATE.line(records, Math.max(0.1, minutes), Math.max(1, cylinders), work.title());
    }
}
