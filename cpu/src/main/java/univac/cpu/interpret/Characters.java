package univac.cpu.interpret;

import java.util.Arrays;
import univac.cpu.Addressing;
import univac.cpu.State;

/** Operations on strings of bytes. Each behaves as if it went a byte at a time, left to right. */
public final class Characters {
    private Characters() {}

    public static void move(State state, int first, int second, int length) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        move(state.storage.bytes, target, source, length);
    }

    public static void move(byte[] bytes, int target, int source, int length) {
        if (target > source && target < source + length) {
            propagate(bytes, target, source, length);
        } else {
            System.arraycopy(bytes, source, bytes, target, length);
        }
    }

    /** A move into its own source repeats the first bytes, which is how programs clear a field. */
    private static void propagate(byte[] bytes, int target, int source, int length) {
        if (target == source + 1) {
            Arrays.fill(bytes, target, target + length, bytes[source]);
            return;
        }
        for (int i = 0; i < length; i++) {
            bytes[target + i] = bytes[source + i];
        }
    }

    /** MVN and MVZ: moves only the bits in the mask. */
    static void moveBits(State state, int first, int second, int length, int mask) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        byte[] bytes = state.storage.bytes;
        for (int i = 0; i < length; i++) {
            bytes[target + i] = (byte) ((bytes[target + i] & ~mask) | (bytes[source + i] & mask));
        }
    }

    static void and(State state, int first, int second, int length) {
        combine(state, first, second, length, -1, 0);
    }

    static void or(State state, int first, int second, int length) {
        combine(state, first, second, length, -1, -1);
    }

    static void exclusiveOr(State state, int first, int second, int length) {
        combine(state, first, second, length, 0, -1);
    }

    /** A result bit is on where both operands have it and {@code both} does, or just one has it and {@code one}. */
    private static void combine(State state, int first, int second, int length, int both, int one) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        byte[] bytes = state.storage.bytes;
        int any = 0;
        for (int i = 0; i < length; i++) {
            int left = bytes[target + i];
            int right = bytes[source + i];
            int result = (left & right & both) | ((left ^ right) & one);
            bytes[target + i] = (byte) result;
            any |= result;
        }
        state.conditionCode = any == 0 ? 0 : 1;
    }

    public static void compare(State state, int first, int second, int length) {
        int left = state.addressing.source(first, length);
        int right = state.addressing.source(second, length);
        state.conditionCode = Conditions.ofSign(compare(state.storage.bytes, left, right, length));
    }

    public static int compare(byte[] bytes, int left, int right, int length) {
        return Arrays.compareUnsigned(bytes, left, left + length, bytes, right, right + length);
    }

    /** The order of two strings, given that of their heads and that of their tails. */
    public static long decide(long heads, long tails) {
        return heads != 0 ? heads : tails;
    }

    /** Only the table's entries that are used need exist. */
    public static void translate(State state, int first, int table, int length) {
        int target = state.addressing.target(first, length);
        byte[] bytes = state.storage.bytes;
        for (int at = target; at < target + length; at++) {
            bytes[at] = (byte) state.addressing.fetchByte(table + (bytes[at] & 0xFF));
        }
    }

    /** TR with a table that is all there. */
    public static void translate(byte[] bytes, int target, int table, int length) {
        for (int at = target; at < target + length; at++) {
            bytes[at] = bytes[table + (bytes[at] & 0xFF)];
        }
    }

    static void translateAndTest(State state, int first, int table, int length) {
        int find = 0;
        for (int i = 0; i < length && find == 0; i++) {
            int function = state.addressing.fetchByte(table + state.addressing.fetchByte(first + i));
            find = function == 0 ? 0 : i << Byte.SIZE | function;
        }
        state.registers[1] = withPlace(state.registers[1], first, find);
        state.registers[2] = withFunction(state.registers[2], find);
        state.conditionCode = codeOfFind(find, length);
    }

    /** The find of a TRT whose operands are all there: the offset and then the function byte, or zero for none. */
    public static int scan(byte[] bytes, int string, int table, int length) {
        for (int i = 0; i < length; i++) {
            int function = bytes[table + (bytes[string + i] & 0xFF)];
            if (function != 0) {
                return i << Byte.SIZE | (function & 0xFF);
            }
        }
        return 0;
    }

    public static int withPlace(int register, int string, int find) {
        return find == 0 ? register : marked(register, string + (find >> Byte.SIZE));
    }

    public static int withFunction(int register, int find) {
        return find == 0 ? register : (register & ~0xFF) | (find & 0xFF);
    }

    public static int codeOfFind(int find, int length) {
        return find == 0 ? 0 : find >> Byte.SIZE == length - 1 ? 2 : 1;
    }

    /** A register with an address in it. It keeps its top byte. */
    static int marked(int register, int address) {
        return (register & ~Addressing.ADDRESS_MASK) | (address & Addressing.ADDRESS_MASK);
    }
}
