package univac.sortmerge.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;

/** The order of a sort: that of its key fields, major first, or that of a user's routine. */
public final class SortOrder {
    private final KeyField[] fields;
    private final byte[] ranks;
    private final @Nullable Comparator<byte[]> ownCode;
    private final int keyLength;
    private final int reach;

    private SortOrder(List<KeyField> fields, byte[] ranks, @Nullable Comparator<byte[]> ownCode) {
        this.fields = fields.toArray(new KeyField[0]);
        this.ranks = ranks.clone();
        this.ownCode = ownCode;
        reach = KeyField.reach(fields);
        int total = 0;
        for (KeyField field : fields) {
            total += field.format().encodedLength(field.length());
        }
        keyLength = total;
    }

    /** By fields that need no table. */
    public static SortOrder of(List<KeyField> fields) {
        return of(fields, ArrayUtils.EMPTY_BYTE_ARRAY);
    }

    /** The ranks are those of the 256 codes in MC and USQ fields, and may tie. */
    public static SortOrder of(List<KeyField> fields, byte[] ranks) {
        return new SortOrder(fields, ranks, null);
    }

    /** For records that start with a key of so many bytes, which their maker has already put in collating form. */
    public static SortOrder leading(int bytes) {
        return of(List.of(new KeyField(0, bytes, KeyFormat.CH, false)));
    }

    /** The routine is called on the sort's own thread only. It need not be consistent. */
    public static SortOrder by(Comparator<byte[]> ownCode) {
        return new SortOrder(List.of(), ArrayUtils.EMPTY_BYTE_ARRAY, ownCode);
    }

    /** The bytes that a record needs to hold all its fields. */
    public int reach() {
        return reach;
    }

    /** A record's key: bytes whose unsigned order is the order of the records. */
    public byte[] key(byte[] record) {
        byte[] key = new byte[keyLength];
        encode(record, 0, record.length, key, 0);
        return key;
    }

    /** Text that is the same for sorts with the same keys. */
    public String signature() {
        StringBuilder text = new StringBuilder(ownCode == null ? HexFormat.of().formatHex(ranks) : "OWN CODE");
        for (KeyField field : fields) {
            text.append(List.of(
                    field.offset() * Byte.SIZE + field.bitsBefore(),
                    field.end() * Byte.SIZE - field.bitsAfter(),
                    field.format(),
                    field.descending()));
        }
        return text.toString();
    }

    /** Whether neither of two records comes before the other. */
    @API(status = API.Status.INTERNAL)
    public boolean ties(byte[] one, byte[] other) {
        return ownCode != null ? ownCode.compare(one, other) == 0 : Arrays.equals(key(one), key(other));
    }

    int keyLength() {
        return keyLength;
    }

    boolean isOwnCode() {
        return ownCode != null;
    }

    /** Compares the present records of two runs. */
    int compare(Records one, Records other) {
        if (ownCode != null) {
            return ownCode.compare(one.record(), other.record());
        }
        return Arrays.compareUnsigned(
                one.bytes(),
                one.start() - keyLength,
                one.start(),
                other.bytes(),
                other.start() - keyLength,
                other.start());
    }

    /** Puts a record's key at {@code to}. What a short record lacks of its fields counts as blanks. */
    void encode(byte[] bytes, int from, int length, byte[] key, int to) {
        if (length < reach) {
            byte[] whole = Arrays.copyOfRange(bytes, from, from + reach);
            Arrays.fill(whole, length, reach, Ebcdic.BLANK);
            encode(whole, 0, reach, key, to);
            return;
        }
        int start = to;
        for (KeyField field : fields) {
            KeyFormat format = field.format();
            int end = start + format.encodedLength(field.length());
            format.encode(bytes, from + field.offset(), field.length(), key, start);
            if (format == KeyFormat.BI) {
                key[start] &= (byte) (0xFF >> field.bitsBefore());
                key[end - 1] &= (byte) (0xFF << field.bitsAfter());
            } else if (format.needsTable()) {
                KeyFormat.translate(key, start, end, ranks);
            }
            if (field.descending()) {
                KeyFormat.complement(key, start, end);
            }
            start = end;
        }
    }
}
