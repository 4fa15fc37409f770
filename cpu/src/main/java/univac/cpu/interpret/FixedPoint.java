package univac.cpu.interpret;

import univac.cpu.Addressing;
import univac.cpu.Bytes;
import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Trap;

/** Signed binary arithmetic. */
final class FixedPoint {
    private FixedPoint() {}

    /** Ends an addition, subtraction or signed load, given its true result. */
    static void result(State state, int r1, long result) {
        state.registers[r1] = (int) result;
        setCondition(state, result, result != (int) result);
    }

    static void add(State state, int r1, int operand) {
        result(state, r1, (long) state.registers[r1] + operand);
    }

    static void subtract(State state, int r1, int operand) {
        result(state, r1, (long) state.registers[r1] - operand);
    }

    static void compare(State state, int r1, int operand) {
        state.conditionCode = Conditions.ofSign((long) state.registers[r1] - operand);
    }

    static void addImmediate(State state, int address, int immediate) {
        int target = state.addressing.target(Addressing.aligned(address, 2), 2);
        int sum = (short) state.storage.getHalfword(target) + (byte) immediate;
        Bytes.setHalfword(state.storage.bytes, target, sum);
        setCondition(state, sum, sum != (short) sum);
    }

    static void multiply(State state, int r1, int operand) {
        state.setPair(r1, (long) (int) state.pair(r1) * operand);
    }

    static void divide(State state, int r1, int divisor) {
        long dividend = state.pair(r1);
        long quotient = divisor == 0 ? Long.MAX_VALUE : dividend / divisor;
        if (quotient != (int) quotient) {
            throw new Trap(ProgramException.FIXED_DIVIDE);
        }
        state.registers[r1] = (int) (dividend % divisor);
        state.registers[r1 + 1] = (int) quotient;
    }

    static void shiftLeft(State state, int r1, int places) {
        long value = (long) state.registers[r1] << 32;
        long result = shiftedLeft(value, places);
        state.registers[r1] = (int) (result >> 32);
        setCondition(state, result, result >> places != value);
    }

    static void shiftLeftDouble(State state, int r1, int places) {
        long value = state.pair(r1);
        long result = shiftedLeft(value, places);
        state.setPair(r1, result);
        setCondition(state, result, result >> places != value);
    }

    static void shiftRight(State state, int r1, int places) {
        result(state, r1, (long) state.registers[r1] >> places);
    }

    static void shiftRightDouble(State state, int r1, int places) {
        long result = state.pair(r1) >> places;
        state.setPair(r1, result);
        state.conditionCode = Conditions.ofSign(result);
    }

    /** Loads the registers from r1 round to r3 of either set. */
    static void loadMultiple(State state, int[] registers, int r1, int r3, int address) {
        int count = ((r3 - r1) & 15) + 1;
        int source = state.addressing.source(Addressing.aligned(address, 4), 4 * count);
        for (int i = 0; i < count; i++) {
            registers[(r1 + i) & 15] = state.storage.getWord(source + 4 * i);
        }
    }

    static void storeMultiple(State state, int[] registers, int r1, int r3, int address) {
        int count = ((r3 - r1) & 15) + 1;
        int target = state.addressing.target(Addressing.aligned(address, 4), 4 * count);
        for (int i = 0; i < count; i++) {
            Bytes.setWord(state.storage.bytes, target + 4 * i, registers[(r1 + i) & 15]);
        }
    }

    /** The sign stays where it is. */
    private static long shiftedLeft(long value, int places) {
        return (value & Long.MIN_VALUE) | (value << places & Long.MAX_VALUE);
    }

    private static void setCondition(State state, long result, boolean overflow) {
        if (overflow) {
            state.overflow(State.FIXED_OVERFLOW_MASK, ProgramException.FIXED_OVERFLOW);
        } else {
            state.conditionCode = Conditions.ofSign(result);
        }
    }
}
