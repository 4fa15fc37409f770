package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;

/** Wide numbers as five packed limbs, which need only the 9400's instructions. */
final class PackedWides implements WideForm {
    static final int SIZE = Format.Wide.EXPONENT_SIZE + Format.Wide.LIMBS * Format.Wide.LIMB_SIZE;

    private final Emitter out;
    private final PackedCode packed;

    PackedWides(Emitter out, PackedCode packed) {
        this.out = out;
        this.packed = packed;
    }

    /** The number is the sum of its limbs, the first of which counts units of 10^14 to the exponent less one. */
    @Override
    public Address constant(BigDecimal number) {
        int exponent = exponent(number);
        ByteBuffer bytes = ByteBuffer.allocate(SIZE).putInt(number.signum() == 0 ? 0 : exponent);
        BigDecimal rest = number.scaleByPowerOfTen((1 - exponent) * Format.Wide.LIMB_DIGITS);
        for (int limb = 0; limb < Format.Wide.LIMBS; limb++) {
            BigInteger whole = rest.toBigInteger();
            bytes.put(Decimal.pack(whole, Format.Wide.LIMB_SIZE));
            rest = rest.subtract(new BigDecimal(whole)).scaleByPowerOfTen(Format.Wide.LIMB_DIGITS);
        }
        return Address.bytes(bytes.array(), Literal.WORD);
    }

    /** How many limbs come before the point. */
    static int exponent(BigDecimal number) {
        return Math.floorDiv(number.precision() - number.scale() - 1, Format.Wide.LIMB_DIGITS) + 1;
    }

    @Override
    public Address widen(Decimal field) {
        return scaled(apply(Routine.WIDEN, null, field.address()), -field.scale());
    }

    @Override
    public Address operate(Address left, Value.Operator operator, Address right, @Nullable Label failed) {
        Routine routine = switch (operator) {
            case ADD -> Routine.WIDE_ADD;
            case SUBTRACT -> Routine.WIDE_SUBTRACT;
            case MULTIPLY -> Routine.WIDE_MULTIPLY;
            case DIVIDE -> Routine.WIDE_DIVIDE;
        };
        return apply(routine, failed, left, right);
    }

    @Override
    public Address divide(Address dividend, Address divisor, int places, @Nullable Label failed) {
        return apply(Routine.WIDE_DIVIDE, failed, dividend, divisor);
    }

    @Override
    public Address truncate(Address wide, int scale) {
        return scaled(apply(Routine.WIDE_WHOLE, null, scaled(wide, scale)), -scale);
    }

    @Override
    public Address call(Routine function, @Nullable Label failed, List<Address> arguments) {
        return apply(function, failed, arguments.toArray(Address[]::new));
    }

    @Override
    public Address fromFloat(Address number) {
        return apply(Routine.FROM_FLOAT, null, number);
    }

    @Override
    public Address toFloat(Address wide, @Nullable Label failed) {
        return apply(Routine.TO_FLOAT, failed, wide);
    }

    @Override
    public Address narrow(Address wide, int scale) {
        return apply(Routine.NARROW, null, scaled(wide, scale));
    }

    /** The first limb carries the sign. */
    @Override
    public void testSign(Address wide) {
        Address limb = wide.plus(Format.Wide.EXPONENT_SIZE);
        packed.compareWithZero(
                new Decimal(limb, Format.Wide.LIMB_SIZE, Format.Wide.LIMB_DIGITS, 0, Decimal.State.ITEM));
    }

    /** Calls a routine whose first argument is its result. */
    private Address apply(Routine routine, @Nullable Label failed, Address... operands) {
        Address result = out.scratch();
        out.call(
                routine,
                Stream.concat(Stream.of(result), Stream.of(operands))
                        .map(out::address)
                        .toArray(Emitter.Argument[]::new));
        out.check(routine, failed);
        return result;
    }

    private Address scaled(Address wide, int powerOfTen) {
        return powerOfTen == 0
                ? wide
                : apply(Routine.WIDE_MULTIPLY, null, wide, constant(BigDecimal.ONE.scaleByPowerOfTen(powerOfTen)));
    }
}
