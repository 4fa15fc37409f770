package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cpu.Opcode;

/** Arithmetic by the library's wide numbers, for whatever outgrows the decimal instructions. */
final class WideCode {
    static final int SIZE = new Format.Wide().size();

    /** NARROW gives 28 digits, and a 29th that is not zero when more were lost. */
    private static final int NARROW_DIGITS = 29;

    private static final Map<Value.Operator, Routine> ROUTINES = Map.of(
            Value.Operator.ADD,
            Routine.WIDE_ADD,
            Value.Operator.SUBTRACT,
            Routine.WIDE_SUBTRACT,
            Value.Operator.MULTIPLY,
            Routine.WIDE_MULTIPLY,
            Value.Operator.DIVIDE,
            Routine.WIDE_DIVIDE);

    private final Emitter out;
    private final IntegerCode integers;
    private final PackedCode packed;
    private final DecimalCode decimals;
    private final LongNumberCode longs;

    WideCode(Emitter out, IntegerCode integers, PackedCode packed, DecimalCode decimals, LongNumberCode longs) {
        this.longs = longs;
        this.out = out;
        this.integers = integers;
        this.packed = packed;
        this.decimals = decimals;
    }

    /** The number is the sum of its limbs, the first of which counts units of 10^14 to the exponent less one. */
    static Address constant(BigDecimal number) {
        int exponent = Math.floorDiv(number.precision() - number.scale() - 1, Format.Wide.LIMB_DIGITS) + 1;
        ByteBuffer bytes = ByteBuffer.allocate(SIZE).putInt(number.signum() == 0 ? 0 : exponent);
        BigDecimal rest = number.scaleByPowerOfTen((1 - exponent) * Format.Wide.LIMB_DIGITS);
        for (int limb = 0; limb < Format.Wide.LIMBS; limb++) {
            BigInteger whole = rest.toBigInteger();
            bytes.put(Decimal.pack(whole, Format.Wide.LIMB_SIZE));
            rest = rest.subtract(new BigDecimal(whole)).scaleByPowerOfTen(Format.Wide.LIMB_DIGITS);
        }
        return Address.bytes(bytes.array(), Literal.WORD);
    }

    /** Gives the address of the value, which must not be changed. */
    Address evaluate(Value value, @Nullable Label failed) {
        if (value instanceof Value.Constant constant) {
            return constant(constant.number());
        }
        if (Shape.of(value).isPresent()) {
            Decimal field = packed.copy(decimals.evaluate(value, failed), PackedCode.FIELD);
            return scaled(apply(Routine.WIDEN, failed, field.address()), -field.scale());
        }
        if (value instanceof Value.Operation operation) {
            Routine routine = Objects.requireNonNull(ROUTINES.get(operation.operator()));
            return apply(routine, failed, evaluate(operation.left(), failed), evaluate(operation.right(), failed));
        }
        if (value instanceof Value.Truncated truncated) {
            Address shifted = scaled(evaluate(truncated.value(), failed), truncated.scale());
            return scaled(apply(Routine.WIDE_WHOLE, failed, shifted), -truncated.scale());
        }
        if (value instanceof Value.WideCall call) {
            return apply(
                    call.routine(),
                    failed,
                    call.arguments().stream()
                            .map(argument -> evaluate(argument, failed))
                            .toArray(Address[]::new));
        }
        return load((Value.Load) value);
    }

    private Address load(Value.Load load) {
        if (load.format() instanceof Format.Fixed format) {
            return evaluate(longs.parts(load, format), null);
        }
        if (load.format() instanceof Format.Wide && load.place().terms().isEmpty()) {
            return integers.address(load.place());
        }
        Address copy = out.scratch();
        out.ss(Opcode.XC, copy, Long.BYTES, copy);
        out.lend(() -> out.ss(Opcode.MVC, copy, load.format().size(), integers.address(load.place())));
        return load.format() instanceof Format.Wide ? copy : apply(Routine.FROM_FLOAT, null, copy);
    }

    /** Calls a routine whose first argument is its result. */
    Address apply(Routine routine, @Nullable Label failed, Address... operands) {
        Address result = out.scratch();
        out.callChecked(
                routine,
                failed,
                Stream.concat(Stream.of(result), Stream.of(operands))
                        .map(out::address)
                        .toArray(Emitter.Argument[]::new));
        return result;
    }

    private Address scaled(Address wide, int powerOfTen) {
        return powerOfTen == 0
                ? wide
                : apply(Routine.WIDE_MULTIPLY, null, wide, constant(BigDecimal.ONE.scaleByPowerOfTen(powerOfTen)));
    }

    /** The wide number as a packed field, cut at a scale. */
    Decimal narrow(Address wide, int scale) {
        return new Decimal(
                apply(Routine.NARROW, null, scaled(wide, scale)),
                PackedCode.FIELD,
                NARROW_DIGITS,
                scale,
                Decimal.State.SCRATCH);
    }

    /** Sets the condition code by the sign of a value, which its first limb carries. */
    void testSign(Value value) {
        Address limb = evaluate(value, null).plus(Format.Wide.EXPONENT_SIZE);
        packed.compareWithZero(
                new Decimal(limb, Format.Wide.LIMB_SIZE, Format.Wide.LIMB_DIGITS, 0, Decimal.State.ITEM));
    }
}
