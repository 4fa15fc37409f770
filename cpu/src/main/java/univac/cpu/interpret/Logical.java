package univac.cpu.interpret;

import univac.cpu.State;

/** Operations on unsigned words and single bytes. */
final class Logical {
    private Logical() {}

    /** Ends an AND, OR or exclusive OR in a register. */
    static void result(State state, int r1, int result) {
        state.registers[r1] = result;
        state.conditionCode = result == 0 ? 0 : 1;
    }

    static void add(State state, int r1, int operand) {
        sum(state, r1, Integer.toUnsignedLong(operand));
    }

    static void subtract(State state, int r1, int operand) {
        sum(state, r1, Integer.toUnsignedLong(~operand) + 1);
    }

    private static void sum(State state, int r1, long addend) {
        long sum = Integer.toUnsignedLong(state.registers[r1]) + addend;
        state.registers[r1] = (int) sum;
        state.conditionCode = Conditions.ofLogicalSum(sum);
    }

    static void compare(State state, int first, int second) {
        state.conditionCode = Conditions.ofSign(Integer.toUnsignedLong(first) - Integer.toUnsignedLong(second));
    }

    static void insertCharacter(State state, int r1, int address) {
        state.registers[r1] = (state.registers[r1] & ~0xFF) | state.addressing.fetchByte(address);
    }

    static void shiftLeft(State state, int r1, int places) {
        state.registers[r1] = (int) ((long) state.registers[r1] << places);
    }

    static void shiftRight(State state, int r1, int places) {
        state.registers[r1] = (int) (Integer.toUnsignedLong(state.registers[r1]) >> places);
    }

    /** NI, OI and XI: keeps some bits of a byte, then inverts some. */
    static void changeByte(State state, int address, int kept, int inverted) {
        int target = state.addressing.target(address, 1);
        int result = (state.storage.getByte(target) & kept) ^ inverted;
        state.storage.bytes[target] = (byte) result;
        state.conditionCode = result == 0 ? 0 : 1;
    }

    static void testUnderMask(State state, int address, int mask) {
        state.conditionCode = Conditions.ofBits(state.addressing.fetchByte(address) & mask, mask);
    }

    static void testAndSet(State state, int address) {
        int target = state.addressing.target(address, 1);
        state.conditionCode = state.storage.getByte(target) >> 7;
        state.storage.bytes[target] = (byte) 0xFF;
    }
}
