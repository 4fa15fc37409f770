package univac.cpu.interpret;

import univac.cpu.Addressing;
import univac.cpu.State;

/** Operations on strings of bytes. Each behaves as if it went a byte at a time, left to right. */
public final class Characters {
    private Characters() {}

    public static void move(State state, int first, int second, int length) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        Strings.move(state.storage.bytes, target, source, length);
    }

    static void combine(State state, int first, int second, int length, Combination how) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        int code = Strings.combine(state.storage.bytes, target, source, length, how.first(), how.second(), how.both());
        if (how.setsCondition()) {
            state.conditionCode = code;
        }
    }

    public static void compare(State state, int first, int second, int length) {
        int left = state.addressing.source(first, length);
        int right = state.addressing.source(second, length);
        state.conditionCode = Conditions.ofSign(Strings.compare(state.storage.bytes, left, right, length));
    }

    /** Only the table's entries that are used need exist. */
    public static void translate(State state, int first, int table, int length) {
        int target = state.addressing.target(first, length);
        byte[] bytes = state.storage.bytes;
        for (int at = target; at < target + length; at++) {
            bytes[at] = (byte) state.addressing.fetchByte(table + (bytes[at] & 0xFF));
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

    /** Register 1 after a find, as {@link Strings#scan} gives one. */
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
