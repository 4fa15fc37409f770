package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.step.Statement;
import univac.sortmerge.step.Word;
import univac.sortmerge.step.WorkSpace;

/** The FIELDS and FORMAT operands of SORT or MERGE. */
final class Fields {
    private static final int MOST_KEYS = 12;
    private static final int LONGEST = 256;

    /** A key as it is given. Its length is 0 if that is left out. */
    private record Key(Word place, int firstBit, int bits, KeyFormat format, boolean descending) {}

    private final List<Key> keys = new ArrayList<>();

    Fields(Statement statement) {
        List<Word> common = statement.list("FORMAT", 1);
        KeyFormat format = common.isEmpty() ? null : format(common.get(0));
        int each = format == null ? 4 : 3;
        List<Word> values = statement.values("FIELDS");
        Word keyword = statement.place("FIELDS");
        keyword.require(!values.isEmpty() || !statement.has("FIELDS"), "FIELDS NEEDS A VALUE");
        for (int at = 0; at < values.size() || at == 0; at += each) {
            Word start = keyword.item(values, at);
            Word length = start.item(values, at + 1);
            start.require(keys.size() != MOST_KEYS, "THERE CAN BE AT MOST 12 KEYS");
            start.require(at == 0 || !(start.isBlank() || length.isBlank()), "A KEY NEEDS ITS POSITION AND LENGTH");
            KeyFormat own = format == null ? format(length.item(values, at + 2)) : format;
            boolean descending = length.item(values, at + each - 1)
                    .choice("THE SEQUENCE", "A", "D", "")
                    .equals("D");
            keys.add(key(start, length, own, descending));
        }
    }

    /** Whether the first key's length is to come from the record's. */
    boolean hasOpenLength() {
        return keys.get(0).bits() == 0;
    }

    boolean uses(KeyFormat format) {
        return keys.stream().anyMatch(key -> key.format() == format);
    }

    /** The fields in records of this size. */
    List<KeyField> within(int recordSize) {
        List<KeyField> fields = new ArrayList<>();
        for (Key key : keys) {
            int rest = Math.min(key.format().greatestLength(), recordSize - key.firstBit() / Byte.SIZE);
            int bits = key.bits() > 0
                    ? key.bits()
                    : Byte.SIZE * Math.max(key.format().leastLength(), rest);
            KeyField field = KeyField.ofBits(key.firstBit(), bits, key.format(), key.descending());
            key.place()
                    .require(
                            field.end() <= recordSize,
                            "THE KEY ENDS IN BYTE " + field.end() + ", AND THE RECORD HAS " + recordSize);
            fields.add(field);
        }
        return fields;
    }

    private static Key key(Word start, Word length, KeyFormat format, boolean descending) {
        int first = start.isBlank() ? 0 : bits(start, "THE POSITION", 1, WorkSpace.LONGEST_RECORD, format) - Byte.SIZE;
        if (length.isBlank()) {
            return new Key(start, first, 0, format, descending);
        }
        int least = format == KeyFormat.BI ? 0 : format.leastLength();
        int bits = bits(length, "THE LENGTH OF A " + format + " KEY", least, format.greatestLength(), format);
        length.require(bits > 0 && bits <= LONGEST * Byte.SIZE, "A BI KEY HAS FROM 1 BIT TO 256 BYTES");
        return new Key(start, first, bits, format, descending);
    }

    /** The bits in byte or byte.bit. */
    private static int bits(Word word, String what, int least, int most, KeyFormat format) {
        List<Word> parts = word.split('.');
        word.require(parts.size() <= 2, what + " MUST BE byte OR byte.bit");
        int bytes = parts.get(0).number(what, least, most);
        Word bit = word.item(parts, 1);
        int bits = bit.numberOr(0, "THE BIT", 0, Byte.SIZE - 1);
        bit.require(bits == 0 || format == KeyFormat.BI, "ONLY A BI KEY CAN START OR END WITHIN A BYTE");
        return Byte.SIZE * bytes + bits;
    }

    private static KeyFormat format(Word word) {
        String[] names = Stream.of(KeyFormat.values()).map(KeyFormat::name).toArray(String[]::new);
        return word.isBlank() ? KeyFormat.CH : KeyFormat.valueOf(word.choice("THE FORMAT", names));
    }
}
