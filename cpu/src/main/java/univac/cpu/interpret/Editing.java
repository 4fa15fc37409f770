package univac.cpu.interpret;

import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Trap;

/**
 * Changes between the packed, zoned and printed forms. The first three take absolute addresses that have passed their
 * checks, and go a byte at a time, right to left, wherever that could be told from doing the whole field at once.
 */
public final class Editing {
    public static final int DIGIT_SELECTOR = 0x20;
    public static final int SIGNIFICANCE_STARTER = 0x21;
    public static final int FIELD_SEPARATOR = 0x22;

    private Editing() {}

    public static void pack(State state, int target, int length1, int source, int length2) {
        if (areShortAndApart(target, length1, source, length2)) {
            state.storage.setField(target, length1, ShortDecimal.packed(state.storage.getField(source, length2)));
            return;
        }
        byte[] bytes = state.storage.bytes;
        int from = source + length2 - 1;
        int to = target + length1 - 1;
        bytes[to--] = swapHalves(bytes[from--]);
        while (to >= target) {
            int right = from >= source ? bytes[from--] & 15 : 0;
            int left = from >= source ? bytes[from--] & 15 : 0;
            bytes[to--] = (byte) (left << 4 | right);
        }
    }

    public static void unpack(State state, int target, int length1, int source, int length2) {
        if (areShortAndApart(target, length1, source, length2) && !state.ascii) {
            state.storage.setField(target, length1, ShortDecimal.zoned(state.storage.getField(source, length2)));
            return;
        }
        byte[] bytes = state.storage.bytes;
        int zone = zone(state);
        int from = source + length2 - 1;
        int to = target + length1 - 1;
        bytes[to--] = swapHalves(bytes[from--]);
        while (to >= target) {
            int digits = from >= source ? bytes[from--] : 0;
            bytes[to--] = (byte) (zone | (digits & 15));
            if (to >= target) {
                bytes[to--] = (byte) (zone | (digits >> 4 & 15));
            }
        }
    }

    public static void moveWithOffset(State state, int target, int length1, int source, int length2) {
        byte[] bytes = state.storage.bytes;
        int right = bytes[target + length1 - 1] & 15;
        if (areShortAndApart(target, length1, source, length2)) {
            state.storage.setField(target, length1, state.storage.getField(source, length2) << 4 | right);
            return;
        }
        int from = source + length2 - 1;
        for (int to = target + length1 - 1; to >= target; to--) {
            int digits = from >= source ? bytes[from--] : 0;
            bytes[to] = (byte) (digits << 4 | right);
            right = digits >> 4 & 15;
        }
    }

    private static boolean areShortAndApart(int target, int length1, int source, int length2) {
        return Decimal.areShort(length1, length2) && ((source - target - length1) & (target - source - length2)) >= 0;
    }

    /** ED, or EDMK, which marks the first significant digit in register 1. */
    static void edit(State state, int first, int second, int length, boolean mark) {
        int target = state.addressing.target(first, length);
        int source = state.addressing.relocate(second);
        boolean open = state.addressing.isOpen(second, length);
        byte[] bytes = state.storage.bytes;
        byte fill = bytes[target];
        int zone = zone(state);
        int fetched = 0;
        int heldDigit = -1;
        int digitBits = 0;
        boolean significant = false;
        for (int at = target; at < target + length; at++) {
            int pattern = bytes[at];
            if (pattern == DIGIT_SELECTOR || pattern == SIGNIFICANCE_STARTER) {
                int digit = heldDigit;
                int right = -1;
                if (digit < 0) {
                    int pair = open ? bytes[source + fetched] & 0xFF : state.addressing.fetchByte(second + fetched);
                    fetched++;
                    digit = pair >> 4;
                    right = pair & 15;
                    if (digit > 9) {
                        throw new Trap(ProgramException.DATA);
                    }
                }
                heldDigit = right;
                digitBits |= digit;
                if (significant) {
                    bytes[at] = (byte) (zone | digit);
                } else {
                    if (mark && digit != 0) {
                        state.registers[1] = Characters.marked(state.registers[1], first + at - target);
                    }
                    bytes[at] = digit == 0 ? fill : (byte) (zone | digit);
                    significant = digit != 0 || pattern == SIGNIFICANCE_STARTER;
                }
                if (right > 9) {
                    heldDigit = -1;
                    significant &= Packed.isMinus(right);
                }
            } else if (pattern == FIELD_SEPARATOR) {
                bytes[at] = fill;
                significant = false;
                digitBits = 0;
            } else if (!significant) {
                bytes[at] = fill;
            }
        }
        state.conditionCode = digitBits == 0 ? 0 : significant ? 1 : 2;
    }

    private static int zone(State state) {
        return state.ascii ? 0x50 : 0xF0;
    }

    private static byte swapHalves(byte value) {
        return (byte) (value << 4 | (value >> 4 & 15));
    }
}
