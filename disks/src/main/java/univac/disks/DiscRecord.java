package univac.disks;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A record's key and data. One with no data marks the end of a file. */
public record DiscRecord(byte[] key, byte[] data) {
    /** Bytes in a count field: cylinder 2, head 2, record 1, key length 1, data length 2. */
    public static final int COUNT = 8;

    /** Bytes of the count field that identify the record. */
    public static final int IDENTIFIER = 5;

    private static final byte[] NO_KEY = {};

    public static DiscRecord keyless(byte[] data) {
        return new DiscRecord(NO_KEY, data);
    }

    /** The records in a run of count, key and data fields. */
    public static List<DiscRecord> parse(byte[] fields) {
        List<DiscRecord> records = new ArrayList<>();
        int at = 0;
        while (at < fields.length) {
            int data = at + COUNT + keyLength(fields, at);
            int end = data + dataLength(fields, at);
            records.add(new DiscRecord(
                    Arrays.copyOfRange(fields, at + COUNT, data), Arrays.copyOfRange(fields, data, end)));
            at = end;
        }
        return records;
    }

    public static int keyLength(byte[] fields, int count) {
        return fields[count + 5] & 0xFF;
    }

    public static int dataLength(byte[] fields, int count) {
        return (fields[count + 6] & 0xFF) << 8 | (fields[count + 7] & 0xFF);
    }

    /** Cylinder, head and record, for a track counted from the start of the pack. */
    public static byte[] identifier(DiscType type, int track, int number) {
        int cylinder = track / type.heads();
        int head = track % type.heads();
        return new byte[] {(byte) (cylinder >> 8), (byte) cylinder, (byte) (head >> 8), (byte) head, (byte) number};
    }

    /** The count, key and data fields of this record at that place. */
    public byte[] fields(DiscType type, int track, int number) {
        byte[] fields = Arrays.copyOf(identifier(type, track, number), COUNT + key.length + data.length);
        fields[IDENTIFIER] = (byte) key.length;
        fields[IDENTIFIER + 1] = (byte) (data.length >> 8);
        fields[IDENTIFIER + 2] = (byte) data.length;
        System.arraycopy(key, 0, fields, COUNT, key.length);
        System.arraycopy(data, 0, fields, COUNT + key.length, data.length);
        return fields;
    }

    public byte[] keyAndData() {
        return ByteBuffer.allocate(key.length + data.length).put(key).put(data).array();
    }
}
