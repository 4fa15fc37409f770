package univac.cobol.code;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** Arithmetic in the processor's decimal instructions, for the values that have a {@link Shape}. */
final class DecimalCode {
    private final Emitter out;
    private final IntegerCode integers;
    private final PackedCode packed;
    private final ConversionCode conversions;

    DecimalCode(Emitter out, IntegerCode integers, PackedCode packed, ConversionCode conversions) {
        this.out = out;
        this.integers = integers;
        this.packed = packed;
        this.conversions = conversions;
    }

    /** With a size error label a zero divisor goes there; without one it is a program exception. */
    Decimal evaluate(Value value, @Nullable Label sizeError) {
        return evaluate(value, 0, sizeError);
    }

    private Decimal evaluate(Value value, int room, @Nullable Label sizeError) {
        Shape shape = Shape.of(value).orElseThrow();
        if (value instanceof Value.Constant constant) {
            return Decimal.constant(constant.number(), shape.scale());
        }
        if (value instanceof Value.Load load) {
            return conversions.load(load, room);
        }
        if (value instanceof Value.Truncated truncated) {
            return truncated.value() instanceof Value.Operation division && division.operator() == Value.Operator.DIVIDE
                    ? divide(division, shape, out.scratch(), sizeError)
                    : at(truncated.value(), shape.scale(), 0, sizeError);
        }
        if (value instanceof Value.Operation operation && !integers.isBinary(value)) {
            return switch (operation.operator()) {
                case ADD, SUBTRACT -> add(operation, shape, sizeError);
                case MULTIPLY -> multiply(operation.left(), operation.right(), shape, sizeError);
                case DIVIDE ->
                    multiply(
                            operation.left(),
                            Shape.reciprocal(operation.right()).orElseThrow(),
                            shape,
                            sizeError);
            };
        }
        return out.lending(() -> conversions.fromRegister(integers.load(value), shape));
    }

    /** The value at a scale. A constant, or a constant factor, is shifted at compile time. */
    Decimal at(Value value, int scale, int room, @Nullable Label sizeError) {
        if (value instanceof Value.Operation product
                && product.operator() == Value.Operator.MULTIPLY
                && product.right() instanceof Value.Constant factor
                && scale > Shape.of(value).orElseThrow().scale()) {
            int places = scale - Shape.of(product.left()).orElseThrow().scale();
            Value shifted =
                    product.left().times(new Value.Constant(factor.number().scaleByPowerOfTen(places)));
            if (Shape.of(shifted).isPresent()) {
                Decimal field = evaluate(shifted, sizeError);
                return field.with(field.digits(), scale, field.state());
            }
        }
        return value instanceof Value.Constant constant
                ? Decimal.constant(constant.number(), scale)
                : packed.rescale(evaluate(value, room, sizeError), scale);
    }

    private Decimal add(Value.Operation operation, Shape shape, @Nullable Label sizeError) {
        Decimal sum = packed.changeable(at(operation.left(), shape.scale(), shape.digits(), sizeError), shape.digits());
        packed.operate(opcode(operation), sum, at(operation.right(), shape.scale(), 0, sizeError));
        return sum.with(shape.digits(), shape.scale(), Decimal.State.CLEAN);
    }

    private static Opcode opcode(Value.Operation operation) {
        return operation.operator() == Value.Operator.ADD ? Opcode.AP : Opcode.SP;
    }

    private Decimal multiply(Value left, Value right, Shape shape, @Nullable Label sizeError) {
        Decimal first = evaluate(left, sizeError).trimmed();
        if (right instanceof Value.Constant constant
                && Shape.exact(constant.number()).unscaledValue().equals(BigInteger.ONE)) {
            return first.with(first.digits(), shape.scale(), first.state());
        }
        return packed.multiply(first, evaluate(right, sizeError).trimmed())
                .with(shape.digits(), shape.scale(), Decimal.State.SCRATCH)
                .trimmed();
    }

    void divide(Op.Divide division) {
        divide(
                (Value.Operation) division.quotient().value(),
                Shape.of(division.quotient()).orElseThrow(),
                integers.address(division.field()),
                division.sizeError());
    }

    /** The remainder follows the quotient in the field. */
    private Decimal divide(Value.Operation division, Shape shape, Address field, @Nullable Label sizeError) {
        Decimal divisor = evaluate(division.right(), sizeError).trimmed();
        int length = Shape.of(division.right()).orElseThrow().bytes();
        if (divisor.length() != length) {
            divisor = packed.copy(divisor, length);
        }
        if (sizeError != null) {
            packed.compareWithZero(divisor);
            out.branch(Relation.EQUAL, sizeError);
        }
        Decimal dividend = at(division.left(), shape.scale() + divisor.scale(), 0, sizeError);
        Decimal both =
                new Decimal(field, shape.bytes() + length, dividend.digits(), dividend.scale(), Decimal.State.CLEAN);
        packed.operate(Opcode.ZAP, both, dividend);
        packed.operate(Opcode.DP, both, divisor);
        return new Decimal(field, shape.bytes(), shape.digits(), shape.scale(), Decimal.State.SCRATCH);
    }

    /** Sets the condition code by two values, whose difference has the given shape. */
    void compare(Value left, Value right, Shape difference) {
        packed.operate(Opcode.CP, at(left, difference.scale(), 0, null), at(right, difference.scale(), 0, null));
    }

    /** Adds straight into a packed item, if nothing but the sum itself is needed. */
    boolean updatesInPlace(Op.Store store) {
        Value.Load target = store.target();
        if (!(store.value() instanceof Value.Operation sum
                && sum.operator().isAdditive()
                && sum.left().equals(target)
                && target.format() instanceof Format.Packed format
                && store.sizeError() == null
                && Shape.of(sum)
                        .filter(shape -> shape.scale() == format.scale())
                        .isPresent())) {
            return false;
        }
        Decimal amount = at(sum.right(), format.scale(), 0, null);
        Address item = integers.address(target.place());
        conversions.suspect(target, item);
        out.ss(opcode(sum), item, format.size(), amount.address(), amount.length());
        packed.tidy(item, format);
        return true;
    }
}
