package univac.cpu.interpret;

import static univac.cpu.interpret.Packed.HIGH_UNIT;

import univac.cpu.State;

/**
 * Decimal numbers of up to 31 digits, each held in two longs just as it lies in storage: the low part has 15 digits and
 * the sign, and the high part 16 digits. An operation gives the low part of its result, and leaves the high part in
 * {@link State#decimalHigh}. As with {@link ShortDecimal}, the caller looks for faults and sees whether the result fits.
 */
public final class LongDecimal {
    /** As a high part, it stands for more than 31 digits. It is not valid digits, and fits in no shorter field. */
    public static final long TOO_LONG = -1;

    private static final long LOW_DIGITS = -1L >>> 4;

    private LongDecimal() {}

    /** Zero when the digits and the sign are valid. */
    public static long faults(long high, long low) {
        return Packed.badDigits(high) | ShortDecimal.faults(low);
    }

    /** A short number with the same sign, which is zero only if this is. */
    public static long sign(long high, long low) {
        return high == 0 ? low : low | 0x10;
    }

    /** The low part with the preferred sign, which for zero is plus. */
    public static long normal(long high, long low) {
        return withSign(high, low >>> 4, ShortDecimal.minus(low));
    }

    /** A number with the sign of the first less the second. */
    public static long order(long high1, long low1, long high2, long low2) {
        long minus = ShortDecimal.minus(low1);
        if (minus != ShortDecimal.minus(low2)) {
            return (high1 | high2 | (low1 | low2) >>> 4) == 0 ? 0 : 1 - 2 * minus;
        }
        return (orderOfMagnitudes(high1, low1, high2, low2) ^ -minus) + minus;
    }

    private static long orderOfMagnitudes(long high1, long low1, long high2, long low2) {
        return Strings.order(high1, high2, (low1 >>> 4) - (low2 >>> 4));
    }

    /** Adds, or subtracts when {@code inverted} is 1. The digits are never taken out of their code. */
    public static long sum(State state, long high1, long low1, long high2, long low2, long inverted) {
        long minus = ShortDecimal.minus(low1);
        if (minus == (ShortDecimal.minus(low2) ^ inverted)) {
            long low = ShortDecimal.addDigits(low1 >>> 4, low2 >>> 4, 0);
            long middle = ShortDecimal.addDigits(high1 & LOW_DIGITS, high2 & LOW_DIGITS, low >>> 60);
            long top = (high1 >>> 60) + (high2 >>> 60) + (middle >>> 60);
            state.decimalHigh = top > 9 ? TOO_LONG : top << 60 | (middle & LOW_DIGITS);
            return withSign(state.decimalHigh, low & LOW_DIGITS, minus);
        }
        return orderOfMagnitudes(high1, low1, high2, low2) >= 0
                ? difference(state, high1, low1, high2, low2, minus)
                : difference(state, high2, low2, high1, low1, minus ^ 1);
    }

    /** The first magnitude is not the lesser. */
    private static long difference(State state, long high1, long low1, long high2, long low2, long minus) {
        long low = ShortDecimal.subtractDigits(low1 >>> 4, low2 >>> 4, 0);
        state.decimalHigh = ShortDecimal.subtractDigits(high1, high2, low >>> 63);
        return withSign(state.decimalHigh, low & LOW_DIGITS, minus);
    }

    private static long withSign(long high, long digits, long minus) {
        return digits << 4 | ShortDecimal.PLUS | ((high | digits) == 0 ? 0 : minus);
    }

    /** The multiplicand has left room for the product. The multiplier is a magnitude in binary. */
    public static long product(State state, long high, long low, long multiplier, long minus) {
        long multiplicand = ShortDecimal.magnitude(low);
        long carry = carryOfProduct(multiplicand, multiplier);
        state.decimalHigh = Packed.toDigits(Packed.toBinary(high) * multiplier + carry);
        return ShortDecimal.of(multiplicand * multiplier - carry * HIGH_UNIT, minus);
    }

    /** A double guesses the carry to within a unit. What it leaves is small, and so exact though longs wrap. */
    static long carryOfProduct(long first, long second) {
        long guess = (long) ((double) first * (double) second * (1.0 / HIGH_UNIT)) - 2;
        return guess + (first * second - guess * HIGH_UNIT) / HIGH_UNIT;
    }

    /** The divisor is a magnitude in binary that is not zero, and so is what it leaves in {@link State#remainder}. */
    public static long quotient(State state, long high, long low, long divisor, long minus) {
        long upper = Packed.toBinary(high);
        state.decimalHigh = 0;
        if (upper >= divisor) {
            state.decimalHigh = Packed.toDigits(upper / divisor);
            upper %= divisor;
        }
        long lower = ShortDecimal.magnitude(low);
        long quotient = lowQuotient(upper, lower, divisor);
        state.remainder = upper * HIGH_UNIT + lower - quotient * divisor;
        return ShortDecimal.of(quotient, minus);
    }

    /** The upper part is less than the divisor. As in multiplying, a double's guess leaves little to divide. */
    static long lowQuotient(long upper, long lower, long divisor) {
        long guess = (long) ((double) upper * ((double) HIGH_UNIT / (double) divisor)) - 2;
        return guess + (upper * HIGH_UNIT + lower - guess * divisor) / divisor;
    }
}
