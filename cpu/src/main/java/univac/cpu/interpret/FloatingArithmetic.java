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

    private static final long FIRST_DIGIT = 0xFL << 52;

    private FloatingArithmetic() {}

    /** A number with the same sign, which is zero for any zero fraction. */
    public static long signOf(long value) {
        return signed(value, value & FRACTION);
    }

    /** A number with the sign of the first less the second. */
    public static long difference(long first, long second, long precision) {
        int characteristic = Math.max(characteristic(first), characteristic(second));
        return aligned(first, characteristic, precision) - aligned(second, characteristic, precision);
    }

    public static long sum(long first, long second, long precision) {
        long greater = first;
        long lesser = second;
        if ((first & ~SIGN) < (second & ~SIGN)) {
            greater = second;
            lesser = first;
        }
        int characteristic = characteristic(greater);
        long total = ((greater & FRACTION) << 4) + aligned(lesser ^ (greater & SIGN), characteristic, precision);
        if (total >> FRACTION_BITS > 0 && total >> WORKING_BITS == 0) {
            return (greater & ~FRACTION) | (total >> 4 & precision);
        }
        return normalized(greater ^ total, characteristic, Math.abs(total)) & precision;
    }

    public static long unnormalizedSum(long first, long second, long precision) {
        int characteristic = Math.max(characteristic(first), characteristic(second));
        long total = aligned(first, characteristic, precision) + aligned(second, characteristic, precision);
        int carry = (int) (Math.abs(total) >> WORKING_BITS);
        long fraction = Math.abs(total) >> (4 + 4 * carry) & precision;
        return fraction == 0 ? 0 : number(total, characteristic + carry, fraction);
    }

    public static long half(long value, long precision) {
        return normalized(value, characteristic(value), (value & FRACTION) << 3) & precision;
    }

    /** The product is long, whatever the operands are. */
    public static long product(long first, long second) {
        int zeros1 = leadingZeros(first);
        int zeros2 = leadingZeros(second);
        long product = Math.multiplyHigh(fraction(first, zeros1) << 6, fraction(second, zeros2) << 6);
        int characteristic = characteristic(first) - zeros1 + characteristic(second) - zeros2 - EXCESS;
        if (product >> FRACTION_BITS != 0) {
            return number(first ^ second, characteristic, product >> 4);
        }
        return product == 0 ? 0 : number(first ^ second, characteristic - 1, product);
    }

    public static long quotient(long first, long second, long precision) {
        int zeros1 = leadingZeros(first);
        int zeros2 = leadingZeros(second);
        long dividend = fraction(first, zeros1);
        long divisor = fraction(second, zeros2);
        if (dividend == 0 || divisor == 0) {
            return divisor == 0 ? EXCEPTION : 0;
        }
        int whole = dividend >= divisor ? 1 : 0;
        int places = FRACTION_BITS - 4 * whole;
        long fraction =
                precision == SHORT ? shortQuotient(dividend, divisor, places) : longQuotient(dividend, divisor, places);
        int characteristic = characteristic(first) - zeros1 - characteristic(second) + zeros2 + EXCESS + whole;
        return number(first ^ second, characteristic, fraction);
    }

    /** The dividend is first shifted left by so many places. */
    private static long shortQuotient(long dividend, long divisor, int places) {
        return ((dividend >> (Long.SIZE - places)) / (divisor >> Integer.SIZE)) << Integer.SIZE;
    }

    /** A double guesses to within a few dozen units. What it leaves is small, and so exact though longs wrap. */
    private static long longQuotient(long dividend, long divisor, int places) {
        long guess = (long) ((double) dividend * (double) (1L << places) / (double) divisor) - 64;
        return guess + ((dividend << places) - guess * divisor) / divisor;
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
        return (sign & SIGN) | (long) characteristic << FRACTION_BITS | fraction;
    }

    /** The signed fraction, shifted right to suit a greater characteristic, and cut after the guard digit. */
    static long aligned(long value, int characteristic, long precision) {
        int places = Math.min(4 * (characteristic - characteristic(value)), WORKING_BITS);
        return signed(value, (value & FRACTION) << 4 >> places & precision);
    }

    private static long signed(long value, long magnitude) {
        return (magnitude ^ value >> 63) - (value >> 63);
    }

    static int characteristic(long value) {
        return (int) (value >> FRACTION_BITS) & 0x7F;
    }

    /** Digits of the fraction. Most numbers are normalized, and the host foresees that sooner than it can count. */
    static int leadingZeros(long value) {
        return (value & FIRST_DIGIT) != 0 ? 0 : (Long.numberOfLeadingZeros(value & FRACTION) >> 2) - 2;
    }

    static long fraction(long value, int leadingZeros) {
        return (value & FRACTION) << (4 * leadingZeros);
    }
}
