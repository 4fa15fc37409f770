package univac.sortmerge.engine;

import java.util.List;

/**
 * A key field of at least one byte.
 *
 * @param offset counts from 0
 * @param bitsBefore the bits of a binary field's first byte that are not part of it
 * @param bitsAfter likewise, of its last byte
 */
public record KeyField(int offset, int length, KeyFormat format, boolean descending, int bitsBefore, int bitsAfter) {
    public KeyField(int offset, int length, KeyFormat format, boolean descending) {
        this(offset, length, format, descending, 0, 0);
    }

    /** A field whose place and length are given in bits. */
    public static KeyField ofBits(int first, int bits, KeyFormat format, boolean descending) {
        int end = first + bits;
        return new KeyField(first / 8, (end + 7) / 8 - first / 8, format, descending, first % 8, -end & 7);
    }

    /** The bytes that a record needs to hold all these fields. */
    public static int reach(List<KeyField> fields) {
        int reach = 0;
        for (KeyField field : fields) {
            reach = Math.max(reach, field.end());
        }
        return reach;
    }

    public int end() {
        return offset + length;
    }

    public KeyField at(int newOffset) {
        return new KeyField(newOffset, length, format, descending, bitsBefore, bitsAfter);
    }
}
