package univac.cpu.interpret;

import univac.cpu.State;

/** The branches. The caller works out the target first, since it may depend on a register that changes. */
public final class Branching {
    private Branching() {}

    static void onCondition(State state, int mask, int target) {
        if ((mask << state.conditionCode & 8) != 0) {
            state.address = target;
        }
    }

    static void andLink(State state, int r1, int target) {
        state.registers[r1] = link(state.instructionLength, state.conditionCode, state.programMask, state.address);
        state.address = target;
    }

    public static int link(int instructionLength, int conditionCode, int programMask, int address) {
        return (instructionLength << 5 | conditionCode << 4 | programMask) << 24 | address;
    }

    static void onCount(State state, int r1, int target) {
        if (--state.registers[r1] != 0) {
            state.address = target;
        }
    }

    /** BXH, or BXLE. */
    static void onIndex(State state, int r1, int r3, int target, boolean whenHigh) {
        int limit = state.registers[r3 | 1];
        state.registers[r1] += state.registers[r3];
        if ((state.registers[r1] > limit) == whenHigh) {
            state.address = target;
        }
    }

    /** The reverse of what a link does with the top byte. */
    static void setProgramMask(State state, int word) {
        state.conditionCode = word >> 28 & 3;
        state.programMask = word >> 24 & 15;
    }
}
