package univac.cpu;

import java.util.Arrays;

/** Operations on strings of bytes. Each behaves as if it went a byte at a time, left to right. */
final class Characters {
    private Characters() {}

    static void move(State state, int first, int second, int length) {
        int source = state.addressing.source(second, length);
        int target = state.addressing.target(first, length);
        Storage storage = state.storage;
        byte[] bytes = storage.bytes;
        if (target > source && target < source + length) {
            propagate(bytes, target, source, length);
        } else if (length <= Long.BYTES) {
            storage.putField(target, length, storage.getField(source, length));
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

    static void compare(State state, int first, int second, int length) {
        int left = state.addressing.source(first, length);
        int right = state.addressing.source(second, length);
        Storage storage = state.storage;
        state.setSign(
                length <= Long.BYTES
                        ? Long.compareUnsigned(storage.getField(left, length), storage.getField(right, length))
                        : Arrays.compareUnsigned(
                                storage.bytes, left, left + length, storage.bytes, right, right + length));
    }

    /** Only the table's entries that are used need exist. */
    static void translate(State state, int first, int table, int length) {
        int target = state.addressing.target(first, length);
        byte[] bytes = state.storage.bytes;
        for (int at = target; at < target + length; at++) {
            bytes[at] = (byte) state.addressing.fetchByte(table + (bytes[at] & 0xFF));
        }
    }

    static void translateAndTest(State state, int first, int table, int length) {
        for (int i = 0; i < length; i++) {
            int function = state.addressing.fetchByte(table + state.addressing.fetchByte(first + i));
            if (function != 0) {
                mark(state, first + i);
                state.registers[2] = (state.registers[2] & ~0xFF) | function;
                state.conditionCode = i == length - 1 ? 2 : 1;
                return;
            }
        }
        state.conditionCode = 0;
    }

    /** Puts an address in register 1, which keeps its top byte. */
    static void mark(State state, int address) {
        state.registers[1] = (state.registers[1] & ~Addressing.ADDRESS_MASK) | (address & Addressing.ADDRESS_MASK);
    }
}
