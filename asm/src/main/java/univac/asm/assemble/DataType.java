package univac.asm.assemble;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Bytes;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.codes.Ebcdic;

/** The types of DC and DS, and how a written value of each becomes bytes. */
enum DataType {
    C(0, 256),
    X(0, 256),
    B(0, 256),
    P(0, 16),
    Z(0, 16),
    H(2, 8),
    F(4, 8),
    E(4, 8),
    D(8, 8),
    A(4, 4),
    Y(2, 2),
    S(2, 2),
    V(4, 4);

    private static final int GREATEST_EXPONENT = 200;
    private static final int LONGEST_NUMBER = 256;

    private final int impliedLength;
    private final int greatestLength;

    DataType(int impliedLength, int greatestLength) {
        this.impliedLength = impliedLength;
        this.greatestLength = greatestLength;
    }

    /** The length, and so the boundary, without a length modifier. It is zero where the value decides. */
    int impliedLength() {
        return impliedLength;
    }

    int greatestLength() {
        return greatestLength;
    }

    boolean isAddress() {
        return compareTo(A) >= 0;
    }

    /** The modifiers of a constant: its length in bytes and in bits, or zeros; its scale; a power of ten. */
    record Modifiers(int length, int bits, int scale, int exponent) {}

    /** The bytes of one value that is not an address. The position is for errors. */
    byte[] encode(String text, Modifiers modifiers, int position) {
        int length = modifiers.length > 0 ? modifiers.length : impliedLength;
        return switch (this) {
            case C -> Ebcdic.encode(text, length > 0 ? length : text.length());
            case X, B -> Bytes.rightAligned(Cursor.digits(text, this == X ? 16 : 2, position), length, 0);
            case P, Z -> decimal(text, length, position);
            case H, F -> fixed(scaled(number(text, modifiers, position), modifiers.scale), length, position);
            case E, D -> floating(number(text, modifiers, position), length, modifiers.scale, position);
            case A, Y, S, V -> throw new IllegalStateException("an address is not a written value");
        };
    }

    private byte[] decimal(String text, int length, int position) {
        boolean negative = text.startsWith("-");
        String digits = text.substring(negative || text.startsWith("+") ? 1 : 0).replaceFirst("\\.", "");
        if (!StringUtils.isNumeric(digits)) {
            throw new SourceError(position, "'" + text + "' is not a decimal number.");
        }
        if (length > 0 && StringUtils.stripStart(digits, "0").length() > (this == P ? 2 * length - 1 : length)) {
            throw doesNotFit(text, length, position);
        }
        if (this == P) {
            return Bytes.rightAligned(Cursor.digits(digits + (negative ? "D" : "C"), 16, position), length, 0);
        }
        byte[] zoned = Ebcdic.encode(digits);
        zoned[zoned.length - 1] &= (byte) (negative ? 0xDF : 0xCF);
        return Bytes.rightAligned(zoned, length, 0xF0);
    }

    private static BigDecimal number(String text, Modifiers modifiers, int position) {
        if (text.length() > LONGEST_NUMBER) {
            throw new SourceError(position, "A number has at most " + LONGEST_NUMBER + " characters.");
        }
        BigDecimal number;
        try {
            number = new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new SourceError(position, "'" + text + "' is not a number.");
        }
        if (Math.abs((long) number.scale()) > GREATEST_EXPONENT) {
            throw new SourceError(position, "The exponent of " + text + " is out of range.");
        }
        return number.scaleByPowerOfTen(modifiers.exponent).stripTrailingZeros();
    }

    private static BigDecimal scaled(BigDecimal number, int powerOfTwo) {
        return number.multiply(BigDecimal.valueOf(powerOfTwo < 0 ? 0.5 : 2).pow(Math.abs(powerOfTwo)));
    }

    private static byte[] fixed(BigDecimal number, int length, int position) {
        BigInteger whole = number.setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (whole.bitLength() >= length * Byte.SIZE) {
            throw doesNotFit(whole.toString(), length, position);
        }
        return Bytes.rightAligned(whole.toByteArray(), length, whole.signum() < 0 ? 0xFF : 0);
    }

    /** A sign, a power of 16 in excess 64, and a fraction that starts with so many zero digits, rounded. */
    private static byte[] floating(BigDecimal number, int length, int zeros, int position) {
        if (number.signum() == 0) {
            return new byte[length];
        }
        if (length < 2) {
            throw doesNotFit(number.toString(), length, position);
        }
        BigDecimal sixteen = BigDecimal.valueOf(16);
        BigDecimal sixteenth = BigDecimal.valueOf(0.0625);
        // The power of ten gives the power of 16 nearly, and the loops make it exact.
        int power = (number.precision() - number.scale()) * 5 / 6;
        BigDecimal fraction = scaled(number.abs(), -4 * power);
        int characteristic = 64 + power;
        for (; fraction.compareTo(BigDecimal.ONE) >= 0; characteristic++) {
            fraction = fraction.multiply(sixteenth);
        }
        for (; fraction.compareTo(sixteenth) < 0; characteristic--) {
            fraction = fraction.multiply(sixteen);
        }
        characteristic += zeros;
        int bits = (length - 1) * Byte.SIZE - 4 * zeros;
        long digits = fraction.multiply(BigDecimal.valueOf(1L << bits))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        if (digits == 1L << bits) {
            digits >>= 4;
            characteristic++;
        }
        if (characteristic < 0 || characteristic > 127) {
            throw new SourceError(position, number + " is outside the range of floating-point numbers.");
        }
        byte[] bytes = Bytes.rightAligned(BigInteger.valueOf(digits).toByteArray(), length, 0);
        bytes[0] = (byte) (characteristic | (number.signum() < 0 ? 0x80 : 0));
        return bytes;
    }

    static SourceError doesNotFit(String value, int length, int position) {
        return new SourceError(position, value + " does not fit in " + length + (length == 1 ? " byte." : " bytes."));
    }
}
