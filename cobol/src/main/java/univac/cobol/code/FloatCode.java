package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** Arithmetic in the 90/30's floating point, for COMP-1 and COMP-2. Results are left in F0, in long form. */
final class FloatCode {
    private static final int LONG = 8;
    private static final int SHORT = 4;
    private static final int FRACTION_DIGITS = 14;
    private static final int EXCESS = 64;
    private static final int TOP_BIT = 0x80;
    private static final Map<Value.Operator, Opcode> OPCODES = Map.of(
            Value.Operator.ADD,
            Opcode.AD,
            Value.Operator.SUBTRACT,
            Opcode.SD,
            Value.Operator.MULTIPLY,
            Opcode.MD,
            Value.Operator.DIVIDE,
            Opcode.DD);

    private final Emitter out;
    private final IntegerCode integers;
    private final WideCode wides;

    FloatCode(Emitter out, IntegerCode integers, WideCode wides) {
        this.out = out;
        this.integers = integers;
        this.wides = wides;
    }

    /** The nearest long number, if the exponent is in range. */
    private static Optional<Address> constant(BigDecimal number) {
        if (number.signum() == 0) {
            return Optional.of(Address.bytes(new byte[LONG], LONG));
        }
        BigDecimal sixteen = BigDecimal.valueOf(16);
        for (int exponent = -EXCESS; exponent < EXCESS; exponent++) {
            int shift = FRACTION_DIGITS - exponent;
            BigDecimal scaled = shift >= 0
                    ? number.abs().multiply(sixteen.pow(shift))
                    : number.abs().divide(sixteen.pow(-shift), MathContext.UNLIMITED);
            BigInteger fraction = scaled.setScale(0, RoundingMode.HALF_UP).toBigInteger();
            if (fraction.bitLength() <= 4 * FRACTION_DIGITS) {
                long head = (number.signum() < 0 ? TOP_BIT : 0L) + exponent + EXCESS;
                return Optional.of(Address.bytes(
                        ByteBuffer.allocate(LONG)
                                .putLong(head << (4 * FRACTION_DIGITS) | fraction.longValue())
                                .array(),
                        LONG));
            }
        }
        return Optional.empty();
    }

    void evaluate(Value value, @Nullable Label failed) {
        if (!(value instanceof Value.Operation operation) || !value.isFloating()) {
            out.rx(Opcode.LD, 0, operand(value, failed));
            return;
        }
        Address right = operand(operation.right(), failed);
        if (operation.operator() == Value.Operator.DIVIDE && failed != null) {
            out.rx(Opcode.LD, 0, right);
            out.rr(Opcode.LTDR, 0, 0);
            out.branch(Relation.EQUAL, failed);
        }
        evaluate(operation.left(), failed);
        out.rx(Objects.requireNonNull(OPCODES.get(operation.operator())), 0, right);
    }

    /** The value in storage, in long form. */
    Address operand(Value value, @Nullable Label failed) {
        if (!value.isFloating()) {
            Optional<Address> known =
                    value instanceof Value.Constant constant ? constant(constant.number()) : Optional.empty();
            return known.orElseGet(() -> wides.toFloat(value, failed));
        }
        Address result = out.scratch();
        if (value instanceof Value.Load load) {
            out.ss(Opcode.XC, result, LONG, result);
            out.lend(() -> out.ss(Opcode.MVC, result, load.format().size(), integers.address(load.place())));
        } else {
            evaluate(value, failed);
            out.rx(Opcode.STD, 0, result);
        }
        return result;
    }

    void store(Op.Store store) {
        int size = store.target().format().size();
        evaluate(store.value(), store.sizeError());
        if (size == SHORT) {
            roundToShort();
        }
        integers.storeAligned(
                size == SHORT ? Opcode.STE : Opcode.STD, 0, store.target().place(), size);
    }

    /** Adds half of the last place that a short number keeps. */
    private void roundToShort() {
        Address half = out.scratch();
        out.rx(Opcode.STD, 0, half);
        out.ss(Opcode.XC, half.plus(1), LONG - 1, half.plus(1));
        out.si(Opcode.MVI, half.plus(SHORT), TOP_BIT);
        out.rx(Opcode.AD, 0, half);
    }

    /** A short item is compared with the other operand in short form, so that it equals the literal it was given. */
    void compare(Value left, Value right) {
        boolean brief = isShort(left) || isShort(right);
        Address second = out.scratch();
        for (Value value : List.of(right, left)) {
            evaluate(value, null);
            if (brief) {
                roundToShort();
            }
            if (value.equals(right)) {
                out.rx(Opcode.STD, 0, second);
            }
        }
        out.rx(brief ? Opcode.CE : Opcode.CD, 0, second);
    }

    private static boolean isShort(Value value) {
        return value instanceof Value.Load load && load.format().equals(new Format.Floating(SHORT));
    }
}
