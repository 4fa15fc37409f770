package univac.cobol.code;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cpu.Opcode;

/** Arithmetic by the library's wide numbers, for whatever outgrows the decimal instructions. */
final class WideCode {
    static final int SIZE = new Format.Wide().size();

    private final Emitter out;
    private final IntegerCode integers;
    private final PackedCode packed;
    private final DecimalCode decimals;
    private final LongNumberCode longs;
    private final WideForm form;

    WideCode(
            Emitter out,
            IntegerCode integers,
            PackedCode packed,
            DecimalCode decimals,
            LongNumberCode longs,
            WideForm form) {
        this.out = out;
        this.integers = integers;
        this.packed = packed;
        this.decimals = decimals;
        this.longs = longs;
        this.form = form;
    }

    /** Gives the address of the value, which must not be changed. */
    Address evaluate(Value value, @Nullable Label failed) {
        return new Expression(failed).evaluate(value);
    }

    /** One expression, in which a part that occurs twice is worked out once. */
    private final class Expression {
        private final @Nullable Label failed;
        private final Map<Value, Address> known = new HashMap<>();

        Expression(@Nullable Label failed) {
            this.failed = failed;
        }

        Address evaluate(Value value) {
            Address address = known.get(value);
            if (address == null) {
                address = workOut(value);
                known.put(value, address);
            }
            return address;
        }

        /** The value, right to at least so many decimal places. */
        Address evaluate(Value value, int places) {
            return value instanceof Value.Operation division
                            && division.operator() == Value.Operator.DIVIDE
                            && Shape.of(value).isEmpty()
                    ? form.divide(evaluate(division.left()), evaluate(division.right()), places, failed)
                    : evaluate(value);
        }

        private Address workOut(Value value) {
            if (value instanceof Value.Constant constant) {
                return form.constant(constant.number());
            }
            if (Shape.of(value).isPresent()) {
                return form.widen(out.lending(() -> packed.copy(decimals.evaluate(value, failed), PackedCode.FIELD)));
            }
            if (value instanceof Value.Operation operation) {
                return form.operate(
                        evaluate(operation.left()), operation.operator(), evaluate(operation.right()), failed);
            }
            if (value instanceof Value.Truncated truncated) {
                return form.truncate(evaluate(truncated.value(), truncated.scale()), truncated.scale());
            }
            if (value instanceof Value.WideCall call) {
                return form.call(
                        call.routine(),
                        failed,
                        call.arguments().stream().map(this::evaluate).toList());
            }
            return load((Value.Load) value);
        }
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
        return load.format() instanceof Format.Wide ? copy : form.fromFloat(copy);
    }

    /** The value as a packed field, cut at a scale. */
    Decimal narrow(Value value, int scale, @Nullable Label failed) {
        return narrow(new Expression(failed).evaluate(value, scale), scale);
    }

    /** A long floating-point number as a packed field, cut at a scale. */
    Decimal narrowFloat(Address number, int scale) {
        return narrow(form.fromFloat(number), scale);
    }

    private Decimal narrow(Address wide, int scale) {
        return new Decimal(
                form.narrow(wide, scale), PackedCode.FIELD, WideForm.NARROW_DIGITS, scale, Decimal.State.SCRATCH);
    }

    /** Gives the address of the nearest long floating-point number. */
    Address toFloat(Value value, @Nullable Label failed) {
        return form.toFloat(evaluate(value, failed), failed);
    }

    /** Sets the condition code by the sign of a value. */
    void testSign(Value value) {
        form.testSign(evaluate(value, null));
    }
}
