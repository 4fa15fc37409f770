package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.cpu.Opcode;

/**
 * Wide numbers as words of seven digits, for a model that multiplies and divides in registers. They hold the same digits
 * as {@link PackedWides}, to which the rarer functions are left. BINARY.mac gives their layout.
 */
final class BinaryWides implements WideForm {
    private static final int WORD_DIGITS = 7;
    private static final BigInteger BASE = BigInteger.TEN.pow(WORD_DIGITS);
    private static final int LENGTH = 4;
    private static final int MINUS = 8;
    private static final int WORDS = 12;

    /** The functions that have a routine for this form. */
    private static final Map<Routine, String> FUNCTIONS =
            Map.of(Routine.POWER, "BPOW", Routine.SQUARE_ROOT, "BSQRT", Routine.WIDE_ROUND, "BFIX");

    private final Emitter out;
    private final PackedWides packed;

    BinaryWides(Emitter out, PackedWides packed) {
        this.out = out;
        this.packed = packed;
    }

    @Override
    public Address constant(BigDecimal number) {
        return Address.bytes(encode(number), Literal.WORD);
    }

    /** Only the words in use are given. */
    static byte[] encode(BigDecimal number) {
        int place = 2 * (PackedWides.exponent(number) - Format.Wide.LIMBS);
        BigInteger rest = number.abs().scaleByPowerOfTen(-WORD_DIGITS * place).toBigInteger();
        ByteBuffer bytes = ByteBuffer.allocate(WideCode.SIZE).position(WORDS);
        for (; rest.signum() > 0; rest = rest.divide(BASE)) {
            int word = rest.mod(BASE).intValue();
            if (word == 0 && bytes.position() == WORDS) {
                place++;
            } else {
                bytes.putInt(word);
            }
        }
        bytes.putInt(0, number.signum() == 0 ? 0 : Literal.WORD * place)
                .putInt(LENGTH, bytes.position() - WORDS)
                .putInt(MINUS, number.signum() < 0 ? 1 : 0);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** The place of the word that holds the last of so many decimal places. */
    private Emitter.Argument placeOf(int scale) {
        return out.constant(Literal.WORD * Math.floorDiv(-scale, WORD_DIGITS));
    }

    private Emitter.Argument factor(int powerOfTen) {
        return out.constant(
                BigInteger.TEN.pow(Math.floorMod(powerOfTen, WORD_DIGITS)).intValue());
    }

    @Override
    public Address widen(Decimal field) {
        return apply("BLOAD", field.address(), factor(-field.scale()), placeOf(field.scale()));
    }

    @Override
    public Address operate(Address left, Value.Operator operator, Address right, @Nullable Label failed) {
        return switch (operator) {
            case ADD -> apply("BADD", left, out.address(right), out.constant(0));
            case SUBTRACT -> apply("BADD", left, out.address(right), out.constant(1));
            case MULTIPLY -> apply("BMUL", left, out.address(right));
            case DIVIDE -> divide(left, right, out.constant(Integer.MIN_VALUE), failed);
        };
    }

    @Override
    public Address divide(Address dividend, Address divisor, int places, @Nullable Label failed) {
        return divide(dividend, divisor, placeOf(places), failed);
    }

    private Address divide(Address dividend, Address divisor, Emitter.Argument lowest, @Nullable Label failed) {
        Address quotient = apply("BDIV", dividend, out.address(divisor), lowest);
        out.check(Routine.WIDE_DIVIDE, failed);
        return quotient;
    }

    @Override
    public Address truncate(Address wide, int scale) {
        return scaled(apply("BCUT", scaled(wide, scale), out.constant(0)), -scale);
    }

    private Address scaled(Address wide, int powerOfTen) {
        return powerOfTen == 0
                ? wide
                : operate(wide, Value.Operator.MULTIPLY, constant(BigDecimal.ONE.scaleByPowerOfTen(powerOfTen)), null);
    }

    @Override
    public Address call(Routine function, @Nullable Label failed, List<Address> arguments) {
        String entry = FUNCTIONS.get(function);
        if (entry == null) {
            List<Address> converted =
                    arguments.stream().map(argument -> apply("BWIDE", argument)).toList();
            return apply("BFROM", packed.call(function, failed, converted));
        }
        Address result = apply(
                entry,
                arguments.get(0),
                arguments.stream().skip(1).map(out::address).toArray(Emitter.Argument[]::new));
        out.check(function, failed);
        return result;
    }

    @Override
    public Address fromFloat(Address number) {
        return apply("BFROM", packed.fromFloat(number));
    }

    @Override
    public Address toFloat(Address wide, @Nullable Label failed) {
        return packed.toFloat(apply("BWIDE", wide), failed);
    }

    @Override
    public Address narrow(Address wide, int scale) {
        return apply("BSTOR", wide, factor(scale), out.constant(-Literal.WORD * Math.floorDiv(scale, WORD_DIGITS)));
    }

    @Override
    public void testSign(Address wide) {
        out.rx(Opcode.L, 0, wide.plus(MINUS));
        out.rr(Opcode.LCR, 0, 0);
        out.rx(Opcode.O, 0, wide.plus(LENGTH));
        out.rr(Opcode.LTR, 0, 0);
    }

    /** Calls a routine whose first argument is its result. */
    private Address apply(String entry, Address operand, Emitter.Argument... more) {
        Address result = out.scratch();
        out.call(
                entry,
                Stream.concat(Stream.of(out.address(result), out.address(operand)), Stream.of(more))
                        .toArray(Emitter.Argument[]::new));
        return result;
    }
}
