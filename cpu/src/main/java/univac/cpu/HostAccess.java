package univac.cpu;

import org.objectweb.asm.Opcodes;

/** Writes single loads and stores of 1, 2, 4 or 8 bytes, at absolute addresses that have been checked. */
final class HostAccess {
    private static final String[] GETTERS = {"getHalfword", "getWord", "getDoubleword"};
    private static final String[] SETTERS = {"setHalfword", "setWord", "setDoubleword"};

    private final Value bytes;
    private final Value nearness;

    HostAccess(Bytecode code, Storage storage) {
        bytes = code.constant("BYTES", storage.bytes);
        nearness = code.constant("NEARNESS", storage.regions().nearness);
    }

    Value bytes() {
        return bytes;
    }

    /** See {@link RegionCache#nearness}. */
    Value nearness(Value address) {
        return new Value.Operation(Value.INT, Opcodes.BALOAD, nearness, address).and(0xFF);
    }

    /** As an unsigned long. */
    Value load(Value address, int width) {
        Value value = get(address, width);
        return switch (width) {
            case Long.BYTES -> value;
            case Integer.BYTES -> value.unsigned();
            default -> value.and(FieldCode.mask(width)).signed();
        };
    }

    /** Stores the last bytes of a long. */
    Value store(Value address, int width, Value value) {
        return set(address, width, width == Long.BYTES ? value : value.low());
    }

    Value copy(Value target, Value source, int width) {
        return set(target, width, get(source, width));
    }

    private Value get(Value address, int width) {
        if (width == 1) {
            return new Value.Operation(Value.INT, Opcodes.BALOAD, bytes, address);
        }
        return Value.call(
                width == Long.BYTES ? Value.LONG : Value.INT, Bytes.class, GETTERS[width / 4], bytes, address);
    }

    private Value set(Value address, int width, Value value) {
        if (width == 1) {
            return new Value.Operation(Value.VOID, Opcodes.BASTORE, bytes, address, value);
        }
        return Value.call(Value.VOID, Bytes.class, SETTERS[width / 4], bytes, address, value);
    }
}
