package univac.sortmerge.step;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import univac.sortmerge.engine.KeyField;

/** The records of a tag sort: an address, and after it the key fields end to end. */
public final class Tags {
    /** The length of an address in OS/3. */
    public static final int ADDRESS = 10;

    public static final int LONGEST = 256;

    private final List<KeyField> fields;
    private final List<KeyField> moved = new ArrayList<>();
    private final int length;

    public Tags(List<KeyField> fields, int addressLength) {
        this.fields = List.copyOf(fields);
        int offset = addressLength;
        for (KeyField field : fields) {
            moved.add(field.at(offset));
            offset += field.length();
        }
        length = offset;
    }

    /** The OS/3 address of a file's record, counted from 1. */
    public static byte[] address(long recordNumber) {
        return ByteBuffer.allocate(ADDRESS)
                .putInt(Integer.BYTES, (int) recordNumber)
                .array();
    }

    /** The key fields, where they lie in a tag. */
    public List<KeyField> fields() {
        return List.copyOf(moved);
    }

    public int length() {
        return length;
    }

    public byte[] of(byte[] address, byte[] record) {
        byte[] whole = RecordType.F.fit(record, KeyField.reach(fields));
        ByteBuffer tag = ByteBuffer.allocate(length).put(address);
        fields.forEach(field -> tag.put(whole, field.offset(), field.length()));
        return tag.array();
    }

    /** The tag of a record that own code has put after its OS/3 address. */
    public byte[] of(byte[] addressed) {
        return of(Arrays.copyOf(addressed, ADDRESS), Arrays.copyOfRange(addressed, ADDRESS, addressed.length));
    }
}
