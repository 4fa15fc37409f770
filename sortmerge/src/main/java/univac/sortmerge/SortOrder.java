package univac.sortmerge;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;

/** The order of a sort: its key fields, major first, and the collating sequence of those that are characters. */
final class SortOrder {
    /** A field of at least one byte. Its offset counts from 0. */
    record Field(int offset, int length, KeyFormat format, boolean descending) {
        int end() {
            return offset + length;
        }
    }

    private final List<Field> fields;
    private final byte @Nullable [] ranks;
    private final int keyLength;
    private final int reach;

    /** The ranks are those of the 256 codes, which may tie; null for the codes' own order. */
    SortOrder(List<Field> fields, byte @Nullable [] ranks) {
        this.fields = List.copyOf(fields);
        this.ranks = ranks;
        keyLength = fields.stream()
                .mapToInt(field -> field.format().encodedLength(field.length()))
                .sum();
        reach = fields.stream().mapToInt(Field::end).max().orElse(0);
    }

    int keyLength() {
        return keyLength;
    }

    /** Puts a record's key at {@code to}. What a short record lacks of its fields counts as blanks. */
    void encode(byte[] record, byte[] key, int to) {
        byte[] whole = record;
        if (record.length < reach) {
            whole = Arrays.copyOf(record, reach);
            Arrays.fill(whole, record.length, reach, Ebcdic.BLANK);
        }
        int start = to;
        for (Field field : fields) {
            int end = start + field.format().encodedLength(field.length());
            field.format().encode(whole, field.offset(), field.length(), key, start);
            if (ranks != null && field.format() == KeyFormat.CHARACTER) {
                for (int at = start; at < end; at++) {
                    key[at] = ranks[key[at] & 0xFF];
                }
            }
            if (field.descending()) {
                KeyFormat.complement(key, start, end);
            }
            start = end;
        }
    }
}
