package univac.cpu.interpret;

/**
 * Decimal numbers of up to 15 digits, each held in a long just as it lies in storage. Nothing here raises an exception
 * or knows a length: the caller looks for faults first, and sees afterwards whether the result fits.
 */
public final class ShortDecimal {
    /** Stands for a result of more than 15 digits. It fits in no field. */
    public static final long TOO_LONG = -1;

    public static final long ZONES = 0xF0F0F0F0F0F0F0F0L;

    static final long PLUS = 0xC;
    private static final long SIXES = 0x0666666666666666L;
    private static final long CARRIES = 0x1111111111111110L;

    private ShortDecimal() {}

    /** Zero when the digits and the sign are valid. */
    public static long faults(long packed) {
        return Packed.badDigits(packed >>> 4) | (0x03FF >> (packed & 15) & 1);
    }

    /** 1 for a minus sign, and 0 for a plus sign. */
    public static long minus(long packed) {
        return 0x2800 >> (packed & 15) & 1;
    }

    /** A number that has the same sign, and the same place among the others. */
    public static long rank(long packed) {
        long minus = minus(packed);
        return (packed >>> 4 ^ -minus) + minus;
    }

    public static long magnitude(long packed) {
        return Packed.toBinary(packed >>> 4);
    }

    /** The sign stays as it is given, even for zero. */
    public static long of(long magnitude, long minus) {
        return Packed.toDigits(magnitude) << 4 | PLUS | minus;
    }

    /** With the preferred sign, which for zero is plus. */
    public static long normal(long packed) {
        return withSign(packed >>> 4, minus(packed));
    }

    /** Adds, or subtracts when {@code inverted} is 1. The digits are never taken out of their code. */
    public static long sum(long first, long second, long inverted) {
        long left = first >>> 4;
        long right = second >>> 4;
        long minus = minus(first);
        if (minus == (minus(second) ^ inverted)) {
            long total = addDigits(left, right, 0);
            return total >>> 60 == 0 ? withSign(total, minus) : TOO_LONG;
        }
        long swap = (left - right) >> 63;
        long difference = ((left - right) ^ swap) - swap;
        return withSign(difference - sixes(difference ^ left ^ right), minus ^ (swap & 1));
    }

    /** Adds two rows of 15 digits and a carry. */
    static long addDigits(long left, long right, long carry) {
        long excess = left + SIXES;
        long total = excess + right + carry;
        return total - sixes(~(total ^ excess ^ right));
    }

    /** Subtracts a row of digits and a borrow from another. A borrow by the 15th digit shows in the 16th. */
    static long subtractDigits(long left, long right, long borrow) {
        long difference = left - right - borrow;
        return difference - sixes(difference ^ left ^ right);
    }

    /** A six in each digit whose left neighbour has its last bit on. */
    private static long sixes(long bits) {
        return (bits & CARRIES) >>> 2 | (bits & CARRIES) >>> 3;
    }

    private static long withSign(long digits, long minus) {
        return digits << 4 | PLUS | (minus & -digits >>> 63);
    }

    /** The product of two magnitudes, or {@link #TOO_LONG}. */
    public static long product(long first, long second) {
        return (double) first * (double) second < (double) Packed.HIGH_UNIT ? first * second : TOO_LONG;
    }

    /** What PACK makes of eight bytes. */
    public static long packed(long zoned) {
        return gather(zoned) << 4 | (zoned >>> 4 & 15);
    }

    /** The last eight bytes of what UNPK makes. */
    public static long zoned(long packed) {
        return (spread(packed >>> 4) | ZONES) ^ (~packed & 15) << 4;
    }

    /** The digits of eight zoned bytes, side by side. */
    public static long gather(long zoned) {
        long digits = zoned & 0x0F0F0F0F0F0F0F0FL;
        digits = (digits | digits >>> 4) & 0x00FF00FF00FF00FFL;
        digits = (digits | digits >>> 8) & 0x0000FFFF0000FFFFL;
        return (digits | digits >>> 16) & 0xFFFFFFFFL;
    }

    /** The last eight digits, each in a byte of its own with no zone. */
    public static long spread(long digits) {
        long bytes = digits & 0xFFFFFFFFL;
        bytes = (bytes | bytes << 16) & 0x0000FFFF0000FFFFL;
        bytes = (bytes | bytes << 8) & 0x00FF00FF00FF00FFL;
        return (bytes | bytes << 4) & 0x0F0F0F0F0F0F0F0FL;
    }
}
