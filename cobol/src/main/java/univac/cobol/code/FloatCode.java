package univac.cobol.code;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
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

    /** An integer of so many digits fits a fraction. */
    private static final int EXACT_DIGITS = 16;

    /** A zero whose last digit counts units. */
    private static final Address UNITS = Address.bytes(HexFormat.of().parseHex("4E00000000000000"), LONG);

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
    private final Repertoire repertoire;
    private final PackedCode packed;
    private final DecimalCode decimals;
    private final WideCode wides;

    FloatCode(
            Emitter out,
            Repertoire repertoire,
            IntegerCode integers,
            PackedCode packed,
            DecimalCode decimals,
            WideCode wides) {
        this.out = out;
        this.repertoire = repertoire;
        this.integers = integers;
        this.packed = packed;
        this.decimals = decimals;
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
            return known.orElseGet(() -> fromDecimal(value, failed));
        }
        if (value instanceof Value.Load load
                && load.format().size() == LONG
                && load.place().terms().isEmpty()
                && load.place().base() instanceof Place.Static
                && load.place().isAligned(LONG)) {
            return integers.address(load.place());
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

    private Address fromDecimal(Value value, @Nullable Label failed) {
        boolean isShort = Shape.of(value)
                .filter(shape ->
                        shape.digits() <= EXACT_DIGITS && shape.scale() >= 0 && shape.scale() <= Format.WORD_DIGITS)
                .isPresent();
        if (!isShort) {
            return wides.toFloat(value, failed);
        }
        Decimal field = out.lending(() -> packed.copy(decimals.evaluate(value, failed), PackedCode.FIELD));
        int divisor = BigInteger.TEN.pow(field.scale()).intValue();
        Address result = out.scratch();
        out.call("FLOAT", out.address(result), out.address(field.address()), out.constant(divisor));
        return result;
    }

    /**
     * The value cut at so many decimal places. The processor cuts a product and never rounds it, so the integer part of
     * one that fits a fraction is exact.
     */
    Decimal toDecimal(Value value, int places, @Nullable Label failed) {
        Address number = operand(value, failed);
        if (places < 0 || places > EXACT_DIGITS) {
            return wides.narrowFloat(number, places);
        }
        Decimal result =
                new Decimal(out.scratch(), PackedCode.FIELD, WideForm.NARROW_DIGITS, places, Decimal.State.SCRATCH);
        out.rx(Opcode.LD, 0, number);
        out.rr(Opcode.LPDR, 0, 0);
        out.rx(Opcode.CD, 0, powerOfTen(EXACT_DIGITS - places));
        out.choose(
                Relation.LESS,
                () -> {
                    Address integer = out.scratch();
                    out.rx(Opcode.MD, 0, powerOfTen(places));
                    out.rx(Opcode.AW, 0, UNITS);
                    out.rx(Opcode.STD, 0, integer);
                    out.si(Opcode.MVI, integer, 0);
                    out.ss(Opcode.MVC, result.address(), PackedCode.FIELD, repertoire.toDecimal(integer, LONG));
                    out.si(Opcode.CLI, number, TOP_BIT);
                    out.when(Relation.NOT_LESS, () -> out.si(Opcode.OI, result.lastByte(), 1));
                },
                () -> packed.operate(Opcode.ZAP, result, wides.narrowFloat(number, places)));
        return result;
    }

    private static Address powerOfTen(int exponent) {
        return constant(BigDecimal.TEN.pow(exponent)).orElseThrow();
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
