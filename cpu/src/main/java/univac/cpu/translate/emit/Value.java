package univac.cpu.translate.emit;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * An expression in translated code. Constants are folded as it is built. It is worked out where it is emitted, so one
 * that is used twice, or after its registers have changed, goes through {@link Bytecode#keep} first.
 */
sealed interface Value {
    String INT = "I";
    String LONG = "J";
    String BOOLEAN = "Z";
    String VOID = "V";

    /** The JVM's descriptor of its type. */
    String type();

    void emit(MethodVisitor out);

    record Constant(String type, long number) implements Value {
        @Override
        public void emit(MethodVisitor out) {
            if (isLong()) {
                if (number == 0) {
                    out.visitInsn(Opcodes.LCONST_0);
                } else {
                    out.visitLdcInsn(number);
                }
            } else if (number >= -1 && number <= 5) {
                out.visitInsn(Opcodes.ICONST_0 + (int) number);
            } else if (number == (short) number) {
                out.visitIntInsn(number == (byte) number ? Opcodes.BIPUSH : Opcodes.SIPUSH, (int) number);
            } else {
                out.visitLdcInsn((int) number);
            }
        }
    }

    record Local(String type, int slot) implements Value {
        @Override
        public void emit(MethodVisitor out) {
            out.visitVarInsn(isLong() ? Opcodes.LLOAD : Opcodes.ILOAD, slot);
        }
    }

    /** One JVM instruction that takes its operands from the stack. */
    record Operation(String type, int opcode, Value... operands) implements Value {
        @Override
        public void emit(MethodVisitor out) {
            for (Value operand : operands) {
                operand.emit(out);
            }
            out.visitInsn(opcode);
        }
    }

    /** Fetches or stores a field. */
    record Field(String type, int opcode, String owner, String name, Value... operands) implements Value {
        @Override
        public void emit(MethodVisitor out) {
            for (Value operand : operands) {
                operand.emit(out);
            }
            out.visitFieldInsn(opcode, owner, name, opcode == Opcodes.PUTFIELD ? operands[1].type() : type);
        }
    }

    record Call(String type, int opcode, String owner, String name, String descriptor, List<Value> arguments)
            implements Value {
        @Override
        public void emit(MethodVisitor out) {
            for (Value argument : arguments) {
                argument.emit(out);
            }
            out.visitMethodInsn(opcode, owner, name, descriptor, false);
        }
    }

    static Value of(int number) {
        return new Constant(INT, number);
    }

    static Value ofLong(long number) {
        return new Constant(LONG, number);
    }

    /** A call of the static method that has these very types. */
    static Value call(String type, Class<?> owner, String name, Value... arguments) {
        String descriptor = descriptor(type, arguments);
        return new Call(type, Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, List.of(arguments));
    }

    /** A call of one of this object's methods. */
    default Value invoke(String type, Class<?> owner, String name, Value... arguments) {
        List<Value> all = new ArrayList<>(List.of(arguments));
        all.add(0, this);
        return new Call(
                type, Opcodes.INVOKEVIRTUAL, Type.getInternalName(owner), name, descriptor(type, arguments), all);
    }

    private static String descriptor(String type, Value... arguments) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Value argument : arguments) {
            descriptor.append(argument.type());
        }
        return descriptor.append(')').append(type).toString();
    }

    default boolean isLong() {
        return type().equals(LONG);
    }

    default boolean is(long number) {
        return this instanceof Constant constant && constant.number() == number;
    }

    /** A constant of the same type. */
    private Value like(long number) {
        return isLong() ? ofLong(number) : of((int) number);
    }

    default Value plus(Value other) {
        return is(0) ? other : combine(Opcodes.IADD, other, 0);
    }

    default Value plus(long number) {
        return plus(like(number));
    }

    default Value minus(Value other) {
        return combine(Opcodes.ISUB, other, 0);
    }

    default Value negated() {
        return like(0).minus(this);
    }

    default Value times(Value other) {
        return combine(Opcodes.IMUL, other, 1);
    }

    /** The code before this has made sure that the divisor is not zero. */
    default Value over(Value divisor) {
        return new Operation(type(), isLong() ? Opcodes.LDIV : Opcodes.IDIV, this, divisor);
    }

    default Value and(Value other) {
        return other.is(0) ? other : combine(Opcodes.IAND, other, -1);
    }

    default Value and(long mask) {
        return and(like(mask));
    }

    default Value or(Value other) {
        return is(0) ? other : combine(Opcodes.IOR, other, 0);
    }

    default Value or(long bits) {
        return or(like(bits));
    }

    default Value xor(Value other) {
        return combine(Opcodes.IXOR, other, 0);
    }

    default Value xor(long bits) {
        return xor(like(bits));
    }

    default Value shiftedLeft(Value places) {
        return combine(Opcodes.ISHL, places, 0);
    }

    default Value shiftedLeft(int places) {
        return shiftedLeft(of(places));
    }

    default Value shiftedRight(Value places) {
        return combine(Opcodes.ISHR, places, 0);
    }

    default Value shiftedRight(int places) {
        return shiftedRight(of(places));
    }

    default Value shiftedRightLogically(Value places) {
        return combine(Opcodes.IUSHR, places, 0);
    }

    default Value shiftedRightLogically(int places) {
        return shiftedRightLogically(of(places));
    }

    /** Negative when this, which is emitted twice, is more than one number and less than another. */
    default Value between(int below, int above) {
        return of(below).minus(this).and(plus(-above));
    }

    /** An int as a long with the same sign. */
    default Value signed() {
        return this instanceof Constant constant ? ofLong(constant.number()) : new Operation(LONG, Opcodes.I2L, this);
    }

    /** An int as a long that is not negative. */
    default Value unsigned() {
        return signed().and(0xFFFFFFFFL);
    }

    /** The low half of a long. */
    default Value low() {
        if (this instanceof Operation operation && operation.opcode() == Opcodes.I2L) {
            return operation.operands()[0];
        }
        return this instanceof Constant constant ? of((int) constant.number()) : new Operation(INT, Opcodes.L2I, this);
    }

    /** The low half of an int, with its sign extended. */
    default Value halfword() {
        return this instanceof Constant constant
                ? of((short) constant.number())
                : new Operation(INT, Opcodes.I2S, this);
    }

    /** Each of these opcodes is for ints, and the next one does the same for longs. */
    private Value combine(int opcode, Value other, long neutral) {
        if (other.is(neutral)) {
            return this;
        }
        if (!(this instanceof Constant left && other instanceof Constant right)) {
            return new Operation(type(), isLong() ? opcode + 1 : opcode, this, other);
        }
        long a = left.number();
        long b = right.number();
        return like(
                switch (opcode) {
                    case Opcodes.IADD -> a + b;
                    case Opcodes.ISUB -> a - b;
                    case Opcodes.IMUL -> a * b;
                    case Opcodes.IAND -> a & b;
                    case Opcodes.IOR -> a | b;
                    case Opcodes.IXOR -> a ^ b;
                    case Opcodes.ISHL -> a << b;
                    case Opcodes.ISHR -> a >> b;
                    case Opcodes.IUSHR -> (isLong() ? a : a & 0xFFFFFFFFL) >>> b;
                    default -> throw new IllegalArgumentException(Integer.toString(opcode));
                });
    }
}
