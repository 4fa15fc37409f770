package univac.console.copybook;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Format;

/** A number with a fixed decimal point. Its cell has the picture's decimals, and no leading zeros. */
abstract sealed class FixedField implements Field.Numeric permits ZonedField, PackedField, BinaryField {
    static final int PLUS = 0xC;
    static final int MINUS = 0xD;
    static final int UNSIGNED = 0xF;

    /** More digits than any field has, before or after its point. */
    private static final int MOST_DIGITS = 80;

    private final Format.Fixed format;

    // These are asked for in every record, and a call on a format of any kind is slow.
    private final int size;
    private final int scale;
    private final boolean signed;

    FixedField(Format.Fixed format) {
        this.format = format;
        size = format.size();
        scale = format.scale();
        signed = format.signed();
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final int decimals() {
        return Math.max(0, scale);
    }

    @Override
    public final void write(Amount amount, byte[] record, int at) {
        BigDecimal magnitude = amount.magnitude().stripTrailingZeros();
        boolean zero = magnitude.signum() == 0;
        if (!zero && magnitude.scale() > scale) {
            throw new CopybookException(
                    scale < 0
                            ? "the field holds only multiples of 1" + "0".repeat(-scale)
                            : "the number has more decimals than the field's " + scale);
        }
        if (amount.negative() && !zero && !signed) {
            throw new CopybookException("the number is negative, and the field has no sign");
        }
        if ((long) magnitude.precision() - magnitude.scale() > MOST_DIGITS) {
            throw tooLarge();
        }
        store(amount.negative() && signed, magnitude.scaleByPowerOfTen(scale).toBigIntegerExact(), record, at);
    }

    /** Stores the number without its point. */
    abstract void store(boolean negative, BigInteger digits, byte[] record, int at);

    /** The picture's digits, with leading zeros. */
    final String padded(BigInteger digits) {
        String text = digits.toString();
        if (text.length() > format.digits()) {
            throw tooLarge();
        }
        return StringUtils.leftPad(text, format.digits(), '0');
    }

    CopybookException tooLarge() {
        BigDecimal most = new BigDecimal(BigInteger.TEN.pow(format.digits()).subtract(BigInteger.ONE), scale);
        return new CopybookException(
                "the number is too large for the field, which holds up to " + most.toPlainString());
    }

    /** Whether a half byte is a sign that this field can have. */
    final boolean isSign(int code) {
        return code >= 0xA && (signed || !isMinus(code));
    }

    static boolean isMinus(int code) {
        return code == MINUS || code == 0xB;
    }

    final int sign(boolean negative) {
        return negative ? MINUS : signed ? PLUS : UNSIGNED;
    }

    /** Adds to the row the number whose digits, as characters, start the array. */
    final void show(boolean negative, byte[] digits, int count, Row row) {
        byte[] cell = row.room(count + Math.abs(scale) + 3);
        int used = row.used;
        if (negative) {
            cell[used++] = '-';
        }
        int point = Math.min(count, count - scale);
        int first = 0;
        while (first < point && digits[first] == '0') {
            first++;
        }
        if (first >= point) {
            cell[used++] = '0';
        } else {
            System.arraycopy(digits, first, cell, used, point - first);
            used += point - first;
            for (int zeros = -scale; zeros > 0; zeros--) {
                cell[used++] = '0';
            }
        }
        if (scale > 0) {
            cell[used++] = '.';
            for (int index = point; index < count; index++) {
                cell[used++] = index < 0 ? (byte) '0' : digits[index];
            }
        }
        row.used = used;
    }
}
