package univac.cpu.interpret;

/**
 * Hexadecimal floating point as functions of the operands, for translated code. The results are those of
 * {@link FloatingPoint} when underflow and significance are masked off, so that either gives a true zero. A short operand
 * has zeros in its right half, and the {@code precision} is the mask of the bits that count.
 */
public final class FloatingArithmetic {
    public static final long SHORT = 0xFFFFFFFF00000000L;
    public static final long LONG = -1;
    public static final long SIGN = Long.MIN_VALUE;

    /** Stands for an exponent overflow or a division by zero. No arithmetic gives this, which is minus zero. */
    public static final long EXCEPTION = SIGN;

    static final int FRACTION_BITS = 56;
    static final long FRACTION = (1L << FRACTION_BITS) - 1;
    static final int EXCESS = 64;

    /** A fraction and its guard digit. */
    static final int WORKING_BITS = 60;

    private FloatingArithmetic() {}

    /** A number with the same sign, which is zero for any zero fraction. */
    public static long signOf(long value) {
        return signed(value, working(value));
    }

    /** A number with the sign of the first less the second. */
    public static long difference(long first, long second, long precision) {
        int characteristic = Math.max(characteristic(first), characteristic(second));
        return aligned(first, characteristic, precision) - aligned(second, characteristic, precision);
    }

    public static long sum(long first, long second, long precision) {
        long greater = first;
        long lesser = second;
        int digits = characteristic(first) - characteristic(second);
        if (digits < 0) {
            greater = second;
            lesser = first;
            digits = -digits;
        }
        long addend = digits > 14 ? 0 : working(lesser) >> (4 * digits) & precision;
        long total = working(greater) + signed(first ^ second, addend);
        int firstDigit = (int) (total >> FRACTION_BITS);
        if (firstDigit >= 1 && firstDigit <= 15) {
            return greater >>> FRACTION_BITS << FRACTION_BITS | (total >> 4 & precision);
        }
        return normalized(greater ^ total, characteristic(greater), Math.abs(total)) & precision;
    }

    public static long unnormalizedSum(long first, long second, long precision) {
        int characteristic = Math.max(characteristic(first), characteristic(second));
        long total = aligned(first, characteristic, precision) + aligned(second, characteristic, precision);
        int carry = (int) (Math.abs(total) >> WORKING_BITS);
        long fraction = Math.abs(total) >> (4 + 4 * carry) & precision;
        return fraction == 0 ? 0 : number(total, characteristic + carry, fraction);
    }

    public static long half(long value, long precision) {
        return normalized(value, characteristic(value), working(value) >> 1) & precision;
    }

    /** The product is long, whatever the operands are. */
    public static long product(long first, long second) {
        long left = working(first);
        long right = working(second);
        int characteristic = characteristic(first) + characteristic(second) - EXCESS;
        if (left >> FRACTION_BITS == 0 || right >> FRACTION_BITS == 0) {
            if (left == 0 || right == 0) {
                return 0;
            }
            characteristic -= leadingZeros(left) + leadingZeros(right);
            left <<= 4 * leadingZeros(left);
            right <<= 4 * leadingZeros(right);
        }
        return truncated(first ^ second, characteristic, Math.multiplyHigh(left << 2, right << 2), LONG);
    }

    public static long quotient(long first, long second, long precision) {
        long dividend = working(first);
        long divisor = working(second);
        int characteristic = characteristic(first) - characteristic(second) + EXCESS + 1;
        if (dividend >> FRACTION_BITS == 0 || divisor >> FRACTION_BITS == 0) {
            if (dividend == 0 || divisor == 0) {
                return divisor == 0 ? EXCEPTION : 0;
            }
            characteristic -= leadingZeros(dividend) - leadingZeros(divisor);
            dividend <<= 4 * leadingZeros(dividend);
            divisor <<= 4 * leadingZeros(divisor);
        }
        long quotient = precision == SHORT
                ? ((dividend >> 12) / (divisor >> 36)) << Integer.SIZE
                : longQuotient(dividend >> 4, divisor >> 4);
        return truncated(first ^ second, characteristic, quotient, precision);
    }

    /**
     * Divides normalized fractions to 14 places. A reciprocal of 52 bits gives a guess, whose remainder is small and so
     * exact though longs wrap. The reciprocal divides that too, erring upwards by so little that it seldom tells.
     */
    private static long longQuotient(long dividend, long divisor) {
        long reciprocal = (long) (0x1p114 / (double) divisor);
        long guess = Math.multiplyHigh(dividend << 6, reciprocal);
        long rest = (dividend << FRACTION_BITS) - guess * divisor;
        long quotient = guess + ((Math.multiplyHigh(rest, reciprocal) + 1024) >> 50);
        return (dividend << FRACTION_BITS) - quotient * divisor < 0 ? quotient - 1 : quotient;
    }

    /** Ends a product or a quotient of 15 digits, of which the first may be zero. */
    private static long truncated(long sign, int characteristic, long working, long precision) {
        int zeros = ((int) (working >> FRACTION_BITS) - 1) >>> 31;
        return number(sign, characteristic - zeros, working >> (4 - 4 * zeros) & precision);
    }

    /** @param working a fraction with its guard digit, and perhaps a carry */
    private static long normalized(long sign, int characteristic, long working) {
        int zeros = Long.numberOfLeadingZeros(working) >> 2;
        return working == 0 ? 0 : number(sign, characteristic + 1 - zeros, working << (4 * zeros) >>> 8);
    }

    private static long number(long sign, int characteristic, long fraction) {
        if ((characteristic & ~0x7F) != 0) {
            return characteristic < 0 ? 0 : EXCEPTION;
        }
        return (sign >>> 63 << 7 | characteristic) << FRACTION_BITS | fraction;
    }

    /** The signed fraction, shifted right to suit a greater characteristic, and cut after the guard digit. */
    static long aligned(long value, int characteristic, long precision) {
        int places = Math.min(4 * (characteristic - characteristic(value)), WORKING_BITS);
        return signed(value, working(value) >> places & precision);
    }

    private static long signed(long value, long magnitude) {
        return (magnitude ^ value >> 63) - (value >> 63);
    }

    static int characteristic(long value) {
        return (int) (value >> FRACTION_BITS) & 0x7F;
    }

    /** The fraction with a guard digit. Shifts are used for masks, which would each take one of the host's registers. */
    static long working(long value) {
        return value << 8 >>> 4;
    }

    static int leadingZeros(long working) {
        return (Long.numberOfLeadingZeros(working) >> 2) - 1;
    }
}
