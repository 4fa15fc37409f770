package univac.sortmerge.sort3;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.step.Word;

/** Column 8: how the bytes of a field are taken. */
enum Portion {
    /** Whole characters. */
    C(256),
    /** The zone. */
    Z(1),
    /** The digits. */
    D(16),
    /** A packed number. */
    P(8),
    /** An unpacked number. */
    U(16);

    private static final int ZONE = 0xF0;

    private final int longest;

    Portion(int longest) {
        this.longest = longest;
    }

    static Portion read(Word column) {
        return valueOf(column.choice("COLUMN 8", "C", "Z", "D", "P", "U"));
    }

    int longest() {
        return longest;
    }

    boolean isSigned() {
        return this == P || this == U;
    }

    /** Changes a field so that the parts that do not count are the same in all: digits get zone F, zones digit 0. */
    byte[] mask(byte[] field) {
        for (int at = 0; (this == Z || this == D) && at < field.length; at++) {
            field[at] = (byte) (this == Z ? field[at] & ZONE : field[at] | ZONE);
        }
        return field;
    }

    /** A field's value. Characters and zones are unsigned binary. */
    BigInteger value(byte[] field) {
        if (this == C || this == Z) {
            return new BigInteger(1, field);
        }
        BigInteger value = BigInteger.ZERO;
        int last = field.length - 1;
        for (int at = 0; at <= last; at++) {
            if (this == P) {
                value = withDigit(value, field[at] >> 4);
            }
            if (this != P || at < last) {
                value = withDigit(value, field[at]);
            }
        }
        return isSigned() && KeyFormat.isMinus(this == P ? field[last] : field[last] >> 4) ? value.negate() : value;
    }

    /** Whether a field of this length can hold a value. */
    boolean holds(BigInteger value, int length) {
        return (this == C || this == Z)
                ? value.bitLength() <= Byte.SIZE * length
                : value.abs().toString().length() <= digits(length);
    }

    /** A field with the value, less any high digits for which it has no room. */
    byte[] field(BigInteger value, int length) {
        if (this == C || this == Z) {
            byte[] bytes = ArrayUtils.addAll(new byte[length], value.toByteArray());
            return Arrays.copyOfRange(bytes, bytes.length - length, bytes.length);
        }
        String digits = StringUtils.right("0".repeat(digits(length)) + value.abs(), digits(length));
        if (this == P) {
            return HexFormat.of().parseHex(digits + (value.signum() < 0 ? "D" : "C"));
        }
        byte[] field = Ebcdic.encode(digits);
        field[length - 1] &= (byte) (value.signum() < 0 ? 0xDF : 0xFF);
        return field;
    }

    private int digits(int length) {
        return this == P ? 2 * length - 1 : length;
    }

    private static BigInteger withDigit(BigInteger value, int digit) {
        return value.multiply(BigInteger.TEN).add(BigInteger.valueOf(digit & 0x0F));
    }
}
