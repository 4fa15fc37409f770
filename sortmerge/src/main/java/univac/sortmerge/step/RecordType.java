package univac.sortmerge.step;

import java.nio.ByteBuffer;
import java.util.Arrays;
import univac.codes.Ebcdic;
import univac.disks.records.RecordBounds;

/** How a record shows its length. A variable record's four bytes of length are part of it. */
public enum RecordType {
    /** Fixed. */
    F,
    /** Variable: the length in two bytes, and two spare. Each block starts likewise. */
    V,
    /** ASCII variable: the length in four ASCII digits. */
    D;

    public static final int LENGTH_FIELD = 4;

    /** The greatest length that four digits can give. */
    public static final int MOST_IN_DIGITS = 9999;

    /** The bytes that each record spends on its length. */
    public int header() {
        return this == F ? 0 : LENGTH_FIELD;
    }

    /** The bytes that each block spends on its length. */
    public int blockHeader() {
        return this == V ? LENGTH_FIELD : 0;
    }

    /** The value of a length field, or -1 if it is not a number. */
    public int length(byte[] bytes, int at) {
        return this == D
                ? RecordBounds.decimalLength(bytes, at)
                : (bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF);
    }

    /** The record at this size: cut, or if it is fixed, filled out with blanks. */
    public byte[] fit(byte[] record, int size) {
        if (record.length == size || (this != F && record.length < size)) {
            return record;
        }
        byte[] fitted = Arrays.copyOf(record, size);
        Arrays.fill(fitted, Math.min(size, record.length), size, Ebcdic.BLANK);
        putLength(fitted, 0, size);
        return fitted;
    }

    /** The same data as a record of another type. */
    public byte[] as(RecordType other, byte[] record) {
        if (other == this) {
            return record;
        }
        byte[] changed = new byte[record.length - header() + other.header()];
        System.arraycopy(record, header(), changed, other.header(), record.length - header());
        other.putLength(changed, 0, changed.length);
        return changed;
    }

    void putLength(byte[] bytes, int at, int length) {
        if (this == V) {
            ByteBuffer.wrap(bytes).putInt(at, length << Short.SIZE);
        } else if (this == D) {
            putDigits(bytes, at, LENGTH_FIELD, length);
        }
    }

    static void putDigits(byte[] bytes, int at, int digits, int value) {
        int rest = value;
        for (int index = at + digits - 1; index >= at; index--) {
            bytes[index] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }
}
