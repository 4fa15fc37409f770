package univac.cobol.ir;

import java.math.BigInteger;
import org.apiguardian.api.API;

/** How a number lies in storage. */
public sealed interface Format {
    /** A length, a count, an index or an address: a word that is never cut to its digits. */
    Binary WORD = new Binary(4, 8, 0, true, false);

    Binary HALFWORD = new Binary(2, 5, 0, true, false);
    Binary BYTE = new Binary(1, 3, 0, false, false);

    /** The most digits that the standard allows in an item or a literal. */
    int MOST_DIGITS = 18;

    /** The most digits in a DISPLAY or packed item, as later compilers have them. */
    @API(status = API.Status.INTERNAL)
    int MOST_LONG_DIGITS = 38;

    /** The most digits that a word is sure to hold. */
    int WORD_DIGITS = 9;

    /** The zone of a digit that has no sign. */
    int UNSIGNED_ZONE = 0xF0;

    int size();

    /** A format with a fixed decimal point. The number is its digits times ten to the power of minus the scale. */
    sealed interface Fixed extends Format {
        int digits();

        int scale();

        boolean signed();
    }

    /** Where a zoned number has its sign. IGNORED reads the digits as positive, whatever their zones. */
    enum Sign {
        NONE,
        IGNORED,
        TRAILING,
        LEADING,
        TRAILING_SEPARATE,
        LEADING_SEPARATE;

        public boolean isSeparate() {
            return this == TRAILING_SEPARATE || this == LEADING_SEPARATE;
        }
    }

    /** A digit a byte. */
    record Zoned(int digits, int scale, Sign sign) implements Fixed {
        public static Zoned unsigned(int digits) {
            return new Zoned(digits, 0, Sign.NONE);
        }

        @Override
        public int size() {
            return sign.isSeparate() ? digits + 1 : digits;
        }

        @Override
        public boolean signed() {
            return sign != Sign.NONE && sign != Sign.IGNORED;
        }

        /** The offset of the first digit. */
        public int start() {
            return sign == Sign.LEADING_SEPARATE ? 1 : 0;
        }

        /** The offset of the byte that holds the sign. */
        public int signOffset() {
            return sign == Sign.LEADING || sign == Sign.LEADING_SEPARATE ? 0 : size() - 1;
        }
    }

    /** Two digits a byte, and the sign in the last half byte. */
    record Packed(int digits, int scale, boolean signed) implements Fixed {
        public static int bytesFor(int digits) {
            return digits / 2 + 1;
        }

        @Override
        public int size() {
            return bytesFor(digits);
        }
    }

    /**
     * Two's complement.
     *
     * @param limited whether what is stored is cut to the number of digits
     */
    record Binary(int size, int digits, int scale, boolean signed, boolean limited) implements Fixed {
        public static Binary of(int digits, int scale, boolean signed) {
            return new Binary(digits <= 4 ? 2 : digits <= WORD_DIGITS ? 4 : 8, digits, scale, signed, true);
        }

        /** A number that may use all its bits. */
        @API(status = API.Status.INTERNAL)
        public static Binary full(int size, int scale, boolean signed) {
            return new Binary(size, magnitude(size, signed).toString().length(), scale, signed, false);
        }

        private static BigInteger magnitude(int size, boolean signed) {
            BigInteger values = BigInteger.ONE.shiftLeft(Byte.SIZE * size);
            return signed ? values.shiftRight(1) : values.subtract(BigInteger.ONE);
        }

        /** The greatest magnitude that its bits can hold. */
        @API(status = API.Status.INTERNAL)
        public BigInteger magnitude() {
            return magnitude(size, signed);
        }

        @API(status = API.Status.INTERNAL)
        public boolean isFull() {
            return !limited && digits > 2 * size && equals(full(size, scale, signed));
        }
    }

    /** Edited for printing. It can be stored, but not loaded. */
    record Edited(int digits, int scale, Editing editing) implements Fixed {
        @Override
        public int size() {
            return editing.template().length();
        }

        @Override
        public boolean signed() {
            return true;
        }
    }

    /** Hexadecimal floating point. */
    record Floating(int size) implements Format {}

    /** The run-time library's decimal floating point: five limbs of 14 digits, with room for either model's form. */
    record Wide() implements Format {
        public static final int LIMBS = 5;
        public static final int LIMB_DIGITS = 14;
        public static final int LIMB_SIZE = 8;
        public static final int EXPONENT_SIZE = 4;

        private static final int BINARY_HEAD_SIZE = 12;

        @Override
        public int size() {
            return BINARY_HEAD_SIZE + LIMBS * LIMB_SIZE;
        }
    }
}
