package univac.cpu.translate.emit;

import univac.cpu.State;
import univac.cpu.Trap;
import univac.cpu.interpret.Decimal;
import univac.cpu.interpret.Editing;

/**
 * The interpreter's decimal instructions, as translated code calls them when it does not do them in line. An operand is
 * an absolute address that has passed its checks, times 16, plus the length field. The launcher keeps HotSpot from
 * copying these into their callers. No exception here follows a store, so long as decimal overflow is masked off.
 */
final class DecimalRoutines {
    /** Given in place of a condition code, or of zero, when there is an exception. */
    private static final int DECLINED = -1;

    private DecimalRoutines() {}

    static int zap(State state, int first, int second) {
        try {
            Decimal.zeroAndAdd(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
            return state.conditionCode;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static int ap(State state, int first, int second) {
        try {
            Decimal.add(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1, 1);
            return state.conditionCode;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static int sp(State state, int first, int second) {
        try {
            Decimal.add(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1, -1);
            return state.conditionCode;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static int cp(State state, int first, int second) {
        try {
            Decimal.compare(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
            return state.conditionCode;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static int mp(State state, int first, int second) {
        try {
            Decimal.multiply(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
            return 0;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static int dp(State state, int first, int second) {
        try {
            Decimal.divide(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
            return 0;
        } catch (Trap trap) {
            return DECLINED;
        }
    }

    static void pack(State state, int first, int second) {
        Editing.pack(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
    }

    static void unpk(State state, int first, int second) {
        Editing.unpack(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
    }

    static void mvo(State state, int first, int second) {
        Editing.moveWithOffset(state, first >> 4, (first & 15) + 1, second >> 4, (second & 15) + 1);
    }
}
