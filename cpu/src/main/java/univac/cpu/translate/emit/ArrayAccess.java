package univac.cpu.translate.emit;

import java.nio.ByteOrder;
import java.util.List;
import org.objectweb.asm.Opcodes;
import univac.cpu.Bytes;

/**
 * Writes single loads and stores of 1, 2, 4 or 8 bytes of an array, at indexes that have been checked. Eight bytes are a
 * long, and fewer an int whose other bytes mean nothing. The first byte is the highest.
 */
sealed interface ArrayAccess {
    Value get(Value array, Value index, int width);

    Value set(Value array, Value index, int width, Value value);

    default Value copy(Value array, Value target, Value source, int width) {
        return set(array, target, width, get(array, source, width));
    }

    /** The quicker way, if the JVM allows it. The manifest of the product's jar asks it to. */
    static ArrayAccess best(Bytecode code) {
        boolean exported = Object.class.getModule().isExported("jdk.internal.misc", ArrayAccess.class.getModule());
        try {
            return exported ? new Intrinsic(code) : new Portable();
        } catch (ReflectiveOperationException changed) {
            return new Portable();
        }
    }

    private static String typeOf(int width) {
        return width == Long.BYTES ? Value.LONG : Value.INT;
    }

    /** Through {@link Bytes}. */
    final class Portable implements ArrayAccess {
        private static final String[] UNITS = {"Halfword", "Word", "Doubleword"};

        @Override
        public Value get(Value array, Value index, int width) {
            return width == 1
                    ? new Value.Operation(Value.INT, Opcodes.BALOAD, array, index)
                    : Value.call(typeOf(width), Bytes.class, "get".concat(UNITS[width / 4]), array, index);
        }

        @Override
        public Value set(Value array, Value index, int width, Value value) {
            return width == 1
                    ? new Value.Operation(Value.VOID, Opcodes.BASTORE, array, index, value)
                    : Value.call(Value.VOID, Bytes.class, "set".concat(UNITS[width / 4]), array, index, value);
        }
    }

    /**
     * Through the intrinsics that lie beneath a VarHandle. The machine code comes out much the same in the end, but HotSpot
     * takes about half as long to get there, and most jobs are over within seconds.
     */
    final class Intrinsic implements ArrayAccess {
        private static final String OWNER = "jdk/internal/misc/Unsafe";
        private static final String[] UNITS = {"Byte", "ShortUnaligned", "IntUnaligned", "LongUnaligned"};
        private static final String[] TYPES = {"B", "S", "I", "J"};

        private final Value unsafe;
        private final long firstElement;

        private Intrinsic(Bytecode code) throws ReflectiveOperationException {
            Class<?> owner = Class.forName(OWNER.replace('/', '.'));
            firstElement = owner.getField("ARRAY_BYTE_BASE_OFFSET").getLong(null);
            unsafe = code.constant(owner.getMethod("getUnsafe").invoke(null));
        }

        @Override
        public Value get(Value array, Value index, int width) {
            return ordered(fetch(array, index, width), width);
        }

        @Override
        public Value set(Value array, Value index, int width, Value value) {
            return store(array, index, width, ordered(value, width));
        }

        @Override
        public Value copy(Value array, Value target, Value source, int width) {
            return store(array, target, width, fetch(array, source, width));
        }

        private Value fetch(Value array, Value index, int width) {
            int unit = Integer.numberOfTrailingZeros(width);
            return new Value.Call(
                    typeOf(width),
                    Opcodes.INVOKEVIRTUAL,
                    OWNER,
                    "get".concat(UNITS[unit]),
                    "(Ljava/lang/Object;J)".concat(TYPES[unit]),
                    List.of(unsafe, array, offset(index)));
        }

        private Value store(Value array, Value index, int width, Value value) {
            int unit = Integer.numberOfTrailingZeros(width);
            return new Value.Call(
                    Value.VOID,
                    Opcodes.INVOKEVIRTUAL,
                    OWNER,
                    "put".concat(UNITS[unit]),
                    "(Ljava/lang/Object;J".concat(TYPES[unit]).concat(")V"),
                    List.of(unsafe, array, offset(index), value));
        }

        private Value offset(Value index) {
            return index.signed().plus(firstElement);
        }

        /** From the host's order of bytes to the machine's, or back. */
        private static Value ordered(Value value, int width) {
            if (width == 1 || ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN)) {
                return value;
            }
            if (value instanceof Value.Constant constant) {
                Value reversed = Value.ofLong(Long.reverseBytes(constant.number()) >> (Long.SIZE - Byte.SIZE * width));
                return width == Long.BYTES ? reversed : reversed.low();
            }
            if (width == Short.BYTES) {
                List<Value> argument = List.of(value.halfword());
                return new Value.Call(
                        Value.INT, Opcodes.INVOKESTATIC, "java/lang/Short", "reverseBytes", "(S)S", argument);
            }
            return Value.call(value.type(), width == Long.BYTES ? Long.class : Integer.class, "reverseBytes", value);
        }
    }
}
