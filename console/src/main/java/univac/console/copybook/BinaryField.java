package univac.console.copybook;

import java.math.BigInteger;
import univac.cobol.ir.Format;

/** A binary number. All of its bits are read, even if they make more digits than its picture has. */
final class BinaryField extends FixedField {
    private static final int MOST_DIGITS = 20;

    private final Format.Binary format;
    private final byte[] digits = new byte[MOST_DIGITS];

    BinaryField(Format.Binary format) {
        super(format);
        this.format = format;
    }

    @Override
    public boolean read(byte[] record, int at, Row row) {
        boolean negative = format.signed() && record[at] < 0;
        long number = negative ? -1 : 0;
        for (int index = 0; index < format.size(); index++) {
            number = number << Byte.SIZE | (record[at + index] & 0xFF);
        }
        // The magnitude may need all 64 bits, so its last digit is taken off as from an unsigned number.
        long magnitude = negative ? -number : number;
        long rest = (magnitude >>> 1) / 5;
        int first = MOST_DIGITS - 1;
        digits[first] = (byte) ('0' + magnitude - 10 * rest);
        for (; rest > 0; rest /= 10) {
            digits[--first] = (byte) ('0' + rest % 10);
        }
        System.arraycopy(digits, first, digits, 0, MOST_DIGITS - first);
        show(negative, digits, MOST_DIGITS - first, row);
        return true;
    }

    @Override
    void store(boolean negative, BigInteger magnitude, byte[] record, int at) {
        BigInteger number = negative ? magnitude.negate() : magnitude;
        int bits = Byte.SIZE * format.size() - (format.signed() ? 1 : 0);
        if (number.bitLength() > bits) {
            throw format.limited()
                    ? tooLarge()
                    : new CopybookException("the number is too large for the field's " + format.size() + " bytes");
        }
        if (format.limited() && magnitude.toString().length() > format.digits()) {
            throw new CopybookException(tooLarge().getMessage() + "; as COMP-5 it would hold this");
        }
        for (int index = 0; index < format.size(); index++) {
            record[at + index] = (byte) (number.longValue() >> (Byte.SIZE * (format.size() - 1 - index)));
        }
    }

    @Override
    public String kind() {
        return "a binary number";
    }
}
