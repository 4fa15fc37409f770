package univac.cpu.interpret;

import static univac.cpu.interpret.Packed.HIGH_UNIT;

import univac.cpu.Addressing;
import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Storage;
import univac.cpu.Trap;

/**
 * Decimal arithmetic on the two-part numbers of {@link Packed}, with {@link ShortDecimal} for the usual sums. The
 * operands of those with two lengths are absolute addresses that have passed their checks.
 */
public final class Decimal {
    private Decimal() {}

    public static void zeroAndAdd(State state, int target, int length1, int source, int length2) {
        Storage storage = state.storage;
        if (areShort(length1, length2)
                && stored(state, target, length1, ShortDecimal.normal(valid(storage, source, length2)))) {
            return;
        }
        int sign = Packed.sign(storage, source, length2);
        long high = Packed.high(storage, source, length2);
        result(state, target, length1, high, Packed.low(storage, source, length2), sign);
    }

    /** AP when the direction is 1, and SP when it is -1. */
    public static void add(State state, int target, int length1, int source, int length2, int direction) {
        Storage storage = state.storage;
        if (areShort(length1, length2)) {
            long sum = ShortDecimal.sum(
                    valid(storage, target, length1), valid(storage, source, length2), direction >>> 31);
            if (sum != ShortDecimal.TOO_LONG && stored(state, target, length1, sum)) {
                return;
            }
        }
        int sign1 = Packed.sign(storage, target, length1);
        int sign2 = Packed.sign(storage, source, length2) * direction;
        long high1 = Packed.high(storage, target, length1);
        long high2 = Packed.high(storage, source, length2);
        state.metLongDecimal |= (high1 | high2) != 0;
        long high = sign1 * high1 + sign2 * high2;
        long low = sign1 * Packed.low(storage, target, length1) + sign2 * Packed.low(storage, source, length2);
        int sign = signOf(high, low);
        high *= sign;
        low *= sign;
        if (low < 0 || low >= HIGH_UNIT) {
            high += Math.floorDiv(low, HIGH_UNIT);
            low = Math.floorMod(low, HIGH_UNIT);
        }
        result(state, target, length1, high, low, sign);
    }

    public static void compare(State state, int left, int length1, int right, int length2) {
        Storage storage = state.storage;
        if (areShort(length1, length2)) {
            state.conditionCode = Conditions.ofSign(ShortDecimal.rank(valid(storage, left, length1))
                    - ShortDecimal.rank(valid(storage, right, length2)));
            return;
        }
        int sign1 = Packed.sign(storage, left, length1);
        int sign2 = Packed.sign(storage, right, length2);
        long high = sign1 * Packed.high(storage, left, length1) - sign2 * Packed.high(storage, right, length2);
        long low = sign1 * Packed.low(storage, left, length1) - sign2 * Packed.low(storage, right, length2);
        state.metLongDecimal |= high != 0;
        state.conditionCode = Conditions.ofSign(signOf(high, low));
    }

    static boolean areShort(int length1, int length2) {
        return ((length1 - 1) | (length2 - 1)) < Long.BYTES;
    }

    private static long valid(Storage storage, int address, int length) {
        long packed = storage.getField(address, length);
        if (ShortDecimal.faults(packed) != 0) {
            throw new Trap(ProgramException.DATA);
        }
        return packed;
    }

    /** Ends the instruction with a short result, unless it overflows or needs ASCII's signs. */
    private static boolean stored(State state, int target, int length, long result) {
        if ((result & ~Storage.mask(length)) != 0 || state.ascii) {
            return false;
        }
        state.storage.setField(target, length, result);
        state.conditionCode = Conditions.ofSign(ShortDecimal.rank(result));
        return true;
    }

    /** The low part of a sum can outweigh a unit of the high part only when the two agree in sign. */
    private static int signOf(long high, long low) {
        return Long.signum(high != 0 ? high : low);
    }

    /** A true zero is plus; what is left of an overflow keeps its sign. */
    private static void result(State state, int target, int length, long high, long low, int sign) {
        state.metLongDecimal |= high != 0;
        int trueSign = (high | low) == 0 ? 0 : sign;
        Packed.store(state, target, length, high, low, trueSign < 0);
        if (Packed.fits(high, low, length)) {
            state.conditionCode = Conditions.ofSign(trueSign);
        } else {
            state.overflow(State.DECIMAL_OVERFLOW_MASK, ProgramException.DECIMAL_OVERFLOW);
        }
    }

    public static void multiply(State state, int target, int length1, int source, int length2) {
        Storage storage = state.storage;
        boolean minus = Packed.sign(storage, target, length1) != Packed.sign(storage, source, length2);
        long high = Packed.high(storage, target, length1);
        long low = Packed.low(storage, target, length1);
        long multiplier = Packed.low(storage, source, length2);
        if (!Packed.fits(high, low, length1 - length2)) {
            throw new Trap(ProgramException.DATA);
        }
        long product = ShortDecimal.product(low, multiplier);
        if (high == 0 && product != ShortDecimal.TOO_LONG) {
            Packed.store(state, target, length1, 0, product, minus);
            return;
        }
        state.metLongDecimal = true;
        long carry = LongDecimal.carryOfProduct(low, multiplier);
        Packed.store(state, target, length1, high * multiplier + carry, low * multiplier - carry * HIGH_UNIT, minus);
    }

    public static void divide(State state, int target, int length1, int source, int length2) {
        Storage storage = state.storage;
        int sign = Packed.sign(storage, target, length1);
        boolean minus = sign != Packed.sign(storage, source, length2);
        long high = Packed.high(storage, target, length1);
        long low = Packed.low(storage, target, length1);
        long divisor = Packed.low(storage, source, length2);
        if (divisor == 0) {
            throw new Trap(ProgramException.DECIMAL_DIVIDE);
        }
        long highQuotient = 0;
        long quotient;
        if (high == 0) {
            quotient = low / divisor;
        } else {
            state.metLongDecimal = true;
            highQuotient = high / divisor;
            high %= divisor;
            quotient = LongDecimal.lowQuotient(high, low, divisor);
        }
        int quotientLength = length1 - length2;
        if (!Packed.fits(highQuotient, quotient, quotientLength)) {
            throw new Trap(ProgramException.DECIMAL_DIVIDE);
        }
        Packed.store(state, target, quotientLength, highQuotient, quotient, minus);
        Packed.store(state, target + quotientLength, length2, 0, high * HIGH_UNIT + low - quotient * divisor, sign < 0);
    }

    /** Whether MP and DP allow these lengths. */
    public static boolean suitProducts(int length1, int length2) {
        return length2 <= Long.BYTES && length2 < length1;
    }

    static void convertToBinary(State state, int r1, int address) {
        int source = state.addressing.source(Addressing.aligned(address, 8), 8);
        long value = Packed.sign(state.storage, source, 8) * Packed.low(state.storage, source, 8);
        state.registers[r1] = (int) value;
        if (value != (int) value) {
            throw new Trap(ProgramException.FIXED_DIVIDE);
        }
    }

    static void convertToDecimal(State state, int r1, int address) {
        long value = state.registers[r1];
        int target = state.addressing.target(Addressing.aligned(address, 8), 8);
        Packed.store(state, target, 8, 0, Math.abs(value), value < 0);
    }
}
