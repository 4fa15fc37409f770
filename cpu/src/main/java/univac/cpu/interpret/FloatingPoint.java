package univac.cpu.interpret;

import static univac.cpu.interpret.FloatingArithmetic.EXCESS;
import static univac.cpu.interpret.FloatingArithmetic.FRACTION;
import static univac.cpu.interpret.FloatingArithmetic.LONG;
import static univac.cpu.interpret.FloatingArithmetic.SIGN;
import static univac.cpu.interpret.FloatingArithmetic.WORKING_BITS;
import static univac.cpu.interpret.FloatingArithmetic.aligned;
import static univac.cpu.interpret.FloatingArithmetic.characteristic;
import static univac.cpu.interpret.FloatingArithmetic.leadingZeros;
import static univac.cpu.interpret.FloatingArithmetic.working;

import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Trap;

/**
 * Hexadecimal floating point, with one guard digit in both lengths. A short number is handled as a long one whose right
 * half is zero; the {@code precision} is the mask of the bits that count. Fractions under way have 15 digits, the last
 * of them the guard digit of a long result.
 */
final class FloatingPoint {
    private FloatingPoint() {}

    static long register(State state, int number, long precision) {
        return state.floating[index(number)] & precision;
    }

    static int index(int register) {
        if ((register & 9) != 0) {
            throw new Trap(ProgramException.SPECIFICATION);
        }
        return register >> 1;
    }

    static long fetch(State state, int address, long precision) {
        return precision == LONG
                ? state.addressing.fetchDoubleword(address)
                : (long) state.addressing.fetchWord(address) << 32;
    }

    static void load(State state, int r1, long value, long precision) {
        state.floating[index(r1)] = register(state, r1, ~precision) | (value & precision);
    }

    static void loadAndTest(State state, int r1, long value, long precision) {
        load(state, r1, value, precision);
        state.conditionCode = Conditions.ofSign(FloatingArithmetic.signOf(value));
    }

    static void add(State state, int r1, long operand, long precision, boolean normalized) {
        long first = register(state, r1, precision);
        int characteristic = Math.max(characteristic(first), characteristic(operand));
        long sum = aligned(first, characteristic, precision) + aligned(operand, characteristic, precision);
        long fraction = Math.abs(sum);
        if (fraction >> WORKING_BITS != 0) {
            fraction >>= 4;
            characteristic++;
        }
        if ((normalized ? fraction : fraction >> 4 & precision) == 0) {
            state.conditionCode = 0;
            boolean interrupts = (state.programMask & State.SIGNIFICANCE_MASK) != 0;
            load(state, r1, interrupts ? (long) characteristic << 56 : 0, precision);
            if (interrupts) {
                throw new Trap(ProgramException.SIGNIFICANCE);
            }
            return;
        }
        int digits = normalized ? leadingZeros(fraction) : 0;
        characteristic -= digits;
        state.conditionCode = Conditions.ofSign(vanishes(state, characteristic) ? 0 : sum);
        result(state, r1, sum, characteristic, fraction << (4 * digits), precision);
    }

    static void compare(State state, int r1, long operand, long precision) {
        long first = register(state, r1, precision);
        state.conditionCode = Conditions.ofSign(FloatingArithmetic.difference(first, operand, precision));
    }

    static void halve(State state, int r1, long operand, long precision) {
        normalize(state, r1, operand, characteristic(operand), (operand & FRACTION) << 3, precision);
    }

    /** The product is long, whatever the operands are. */
    static void multiply(State state, int r1, long operand, long precision) {
        long first = register(state, r1, precision);
        long product = Math.multiplyHigh(normalFraction(first) << 6, normalFraction(operand) << 6);
        int characteristic = normalCharacteristic(first) + normalCharacteristic(operand) - EXCESS;
        normalize(state, r1, first ^ operand, characteristic, product, LONG);
    }

    static void divide(State state, int r1, long operand, long precision) {
        long first = register(state, r1, precision);
        long divisor = normalFraction(operand);
        if (divisor == 0) {
            throw new Trap(ProgramException.FLOATING_DIVIDE);
        }
        long remainder = normalFraction(first);
        long quotient = 0;
        for (int digit = 0; digit < WORKING_BITS / 4; digit++) {
            quotient = quotient << 4 | remainder / divisor;
            remainder = (remainder % divisor) << 4;
        }
        int characteristic = normalCharacteristic(first) - normalCharacteristic(operand) + EXCESS + 1;
        normalize(state, r1, first ^ operand, characteristic, quotient, precision);
    }

    private static void normalize(State state, int r1, long sign, int characteristic, long fraction, long precision) {
        if (fraction == 0) {
            load(state, r1, 0, precision);
        } else {
            int digits = leadingZeros(fraction);
            result(state, r1, sign, characteristic - digits, fraction << (4 * digits), precision);
        }
    }

    /** A characteristic that is out of range wraps round, and the exception follows the store. */
    private static void result(State state, int r1, long sign, int characteristic, long fraction, long precision) {
        if (vanishes(state, characteristic)) {
            load(state, r1, 0, precision);
            return;
        }
        load(state, r1, (sign & SIGN) | (long) (characteristic & 0x7F) << 56 | fraction >> 4, precision);
        if (characteristic < 0) {
            throw new Trap(ProgramException.EXPONENT_UNDERFLOW);
        }
        if (characteristic > 0x7F) {
            throw new Trap(ProgramException.EXPONENT_OVERFLOW);
        }
    }

    /** An underflow that is masked off gives a true zero. */
    private static boolean vanishes(State state, int characteristic) {
        return characteristic < 0 && (state.programMask & State.UNDERFLOW_MASK) == 0;
    }

    private static int normalCharacteristic(long value) {
        return characteristic(value) - leadingZeros(working(value));
    }

    private static long normalFraction(long value) {
        return (value & FRACTION) << (4 * leadingZeros(working(value)));
    }
}
