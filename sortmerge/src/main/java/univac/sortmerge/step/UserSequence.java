package univac.sortmerge.step;

import java.util.BitSet;
import java.util.List;
import univac.os3.program.Caller;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.SortOrder;

/** A user's two tables: one into the collating sequence, and one back. */
public final class UserSequence {
    public static final int TABLE = 256;

    private final byte[] to;
    private final byte[] roundTrip;

    /** The tables at these addresses. */
    public UserSequence(Caller storage, int toAddress, int fromAddress) {
        to = storage.fetch(toAddress, TABLE);
        roundTrip = to.clone();
        KeyFormat.translate(roundTrip, 0, TABLE, storage.fetch(fromAddress == 0 ? toAddress : fromAddress, TABLE));
    }

    public SortOrder order(List<KeyField> fields) {
        return SortOrder.of(fields, to);
    }

    /** The records with their USQ fields put through both tables, as they come out of the sort. */
    public Records restored(Records records, List<KeyField> fields) {
        BitSet places = new BitSet();
        fields.stream()
                .filter(field -> field.format() == KeyFormat.USQ)
                .forEach(field -> places.set(field.offset(), field.end()));
        return places.isEmpty()
                ? records
                : records.map(record -> {
                    places.stream()
                            .filter(at -> at < record.length)
                            .forEach(at -> record[at] = roundTrip[record[at] & 0xFF]);
                    return record;
                });
    }
}
