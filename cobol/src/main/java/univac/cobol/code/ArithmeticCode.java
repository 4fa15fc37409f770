package univac.cobol.code;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cpu.Opcode;

/** Stores and compares numbers, choosing among binary, decimal, wide and floating arithmetic. */
final class ArithmeticCode {

    private static final int DECIMAL_DIGITS = 2 * PackedCode.FIELD - 2;

    private final Emitter out;
    private final IntegerCode integers;
    private final PackedCode packed;
    private final ConversionCode conversions;
    private final DecimalCode decimals;
    private final WideCode wides;
    private final FloatCode floats;
    private final LongNumberCode longs;
    private final GuardedDecimalCode guarded;
    private final DoublewordCode doublewords;

    ArithmeticCode(Emitter out, Repertoire repertoire) {
        this.out = out;
        this.integers = new IntegerCode(out, repertoire, this::whole);
        this.packed = new PackedCode(out);
        this.conversions = new ConversionCode(out, repertoire, integers, packed);
        this.decimals = new DecimalCode(out, integers, packed, conversions);
        this.longs = new LongNumberCode(out, integers, packed);
        this.wides = new WideCode(out, integers, packed, decimals, longs, repertoire.wideForm(packed));
        this.guarded = new GuardedDecimalCode(out, packed, decimals);
        this.doublewords = new DoublewordCode(out, integers, repertoire);
        this.floats = new FloatCode(out, repertoire, integers, packed, decimals, wides);
    }

    IntegerCode integers() {
        return integers;
    }

    void store(Op.Store store) {
        if (updatesElement(store)) {
            integers.locating(store.target().place(), () -> storeAny(store));
        } else {
            storeAny(store);
        }
    }

    /** Whether an element of a table is changed by an amount that needs few registers. */
    private static boolean updatesElement(Op.Store store) {
        return !store.target().place().terms().isEmpty()
                && store.value() instanceof Value.Operation change
                && change.left().equals(store.target())
                && (change.right() instanceof Value.Constant
                        || (change.right() instanceof Value.Load amount
                                && amount.place().terms().isEmpty()));
    }

    private void storeAny(Op.Store store) {
        Value.Load target = store.target();
        if (target.format() instanceof Format.Floating) {
            floats.store(store);
        } else if (!(target.format() instanceof Format.Fixed format)) {
            Address wide = wides.evaluate(store.value(), store.sizeError());
            out.ss(Opcode.MVC, integers.address(target.place()), WideCode.SIZE, wide);
        } else if (format.digits() > LongNumberCode.MOST_PLAIN_DIGITS && !fitsDecimal(store.value(), format)) {
            longs.store(store, format, this::store);
        } else if (!storesInBinary(inUnits(store), () -> storeByDecimal(store, format))) {
            storeByDecimal(store, format);
        }
    }

    /** The same store as one of integers, if it is of binary items with decimal places. */
    private static Op.Store inUnits(Op.Store store) {
        int scale = BinaryUnits.scale(store.target());
        return scale <= 0
                ? store
                : BinaryUnits.of(store.value(), scale)
                        .map(units -> new Op.Store(units, BinaryUnits.of(store.target()), false, store.sizeError()))
                        .orElse(store);
    }

    private boolean storesInBinary(Op.Store store, Runnable otherWay) {
        if (integers.stores(store)) {
            integers.store(store);
        } else if (!store.rounded() && integers.stores(whole(store))) {
            integers.store(whole(store));
        } else if (doublewords.stores(store)) {
            doublewords.store(store, otherWay);
        } else {
            return false;
        }
        return true;
    }

    private void storeByDecimal(Op.Store store, Format.Fixed format) {
        // Floating point holds few decimal fractions exactly, so what comes from it is always rounded.
        boolean rounded = store.rounded() || store.value().isFloating();
        Place target = store.target().place();
        if (format instanceof Format.Binary binary && binary.isFull()) {
            int digits = binary.size() == Long.BYTES ? binary.digits() : Format.MOST_DIGITS + 1;
            conversions.toFullBinary(
                    fit(store.value(), digits, format.scale(), rounded, store.sizeError()),
                    target,
                    binary,
                    store.sizeError());
        } else if (store.value() instanceof Value.Constant constant
                && format instanceof Format.Zoned zoned
                && !zoned.signed()
                && !rounded
                && store.sizeError() == null) {
            conversions.storeDigits(constant.number(), target, zoned);
        } else if (!decimals.updatesInPlace(store)) {
            // UNPK drops a digit that has no room, and with no sign it cannot leave a minus on zero.
            boolean cutsItself = format instanceof Format.Zoned && !format.signed() && store.sizeError() == null;
            int digits = cutsItself && format.digits() <= PackedCode.FIELD ? format.digits() | 1 : format.digits();
            conversions.store(fit(store.value(), digits, format.scale(), rounded, store.sizeError()), target, format);
        }
    }

    /** Whether a long number can be worked out and stored by the decimal instructions alone. */
    private static boolean fitsDecimal(Value value, Format.Fixed format) {
        return format.digits() <= DECIMAL_DIGITS && Shape.of(value).isPresent();
    }

    private static Op.Store whole(Op.Store store) {
        return new Op.Store(store.value().whole(), store.target(), false, store.sizeError());
    }

    void divide(Op.Divide division) {
        decimals.divide(division);
    }

    /**
     * The integer part, to nine digits. A longer one becomes all nines, so that it is too large for whatever it counts.
     * A zoned subscript is packed straight into the doubleword that its conversion needs.
     */
    private Decimal whole(Value value) {
        if (value instanceof Value.Load load
                && load.format() instanceof Format.Zoned zoned
                && zoned.scale() == 0
                && zoned.digits() <= Format.WORD_DIGITS) {
            return conversions.load(load, 2 * Long.BYTES - 1);
        }
        return isOfWords(value)
                ? fit(value, Format.WORD_DIGITS, 0, false, null)
                : packed.saturate(fit(value, DECIMAL_DIGITS, 0, false, null), Format.WORD_DIGITS);
    }

    /** Whether it is made of the compiler's own lengths and counts, whose results are known to be small. */
    private static boolean isOfWords(Value value) {
        if (value instanceof Value.Operation operation) {
            return isOfWords(operation.left()) && isOfWords(operation.right());
        }
        if (value instanceof Value.Truncated truncated) {
            return isOfWords(truncated.value());
        }
        return value instanceof Value.Constant constant
                ? constant.number().abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE / 10)) < 0
                : value instanceof Value.Load load
                        && load.format().equals(Format.WORD)
                        && load.name().isEmpty();
    }

    /** The value at exactly this scale, with at most so many digits. */
    private Decimal fit(Value value, int digits, int scale, boolean rounded, @Nullable Label sizeError) {
        Decimal field = evaluate(value, rounded ? scale + 1 : scale, sizeError);
        if (field.scale() > scale) {
            field = rounded
                    ? packed.round(
                            field,
                            scale,
                            Shape.of(new Value.Truncated(value, scale))
                                    .map(Shape::signed)
                                    .orElse(true))
                    : packed.rescale(field, scale);
        }
        // Cutting before a shift to the left keeps the field within 31 digits.
        int kept = digits - (scale - field.scale());
        field = sizeError == null
                ? packed.cut(field, kept)
                : packed.checkDigits(field, kept, sizeError).trimmed();
        return kept <= 0 ? Decimal.constant(BigDecimal.ZERO, scale) : packed.rescale(field, scale);
    }

    /** The value, exact to at least so many decimal places. */
    private Decimal evaluate(Value value, int places, @Nullable Label sizeError) {
        if (value instanceof Value.Constant constant
                && Shape.of(value)
                        .filter(shape -> shape.at(places).bytes() < PackedCode.FIELD)
                        .isPresent()) {
            return Decimal.constant(constant.number(), places);
        }
        if (Shape.of(value).isPresent()) {
            return decimals.evaluate(value, sizeError);
        }
        Value truncated = new Value.Truncated(value, places);
        if (Shape.of(truncated).isPresent()) {
            return decimals.evaluate(truncated, sizeError);
        }
        if (value.isFloating()) {
            return floats.toDecimal(value, places, sizeError);
        }
        return guarded.plan(value, places, sizeError)
                .map(plan -> follow(plan, () -> wides.narrow(value, places, sizeError)))
                .orElseGet(() -> wides.narrow(value, places, sizeError));
    }

    /** Both ways leave their result in one field. */
    private Decimal follow(GuardedDecimalCode.Plan plan, Supplier<Decimal> otherWay) {
        Label tooLong = out.label();
        Decimal quick = plan.write(tooLong);
        if (!plan.guarded()) {
            return quick;
        }
        Label done = out.label();
        Decimal result = packed.copy(quick, PackedCode.FIELD);
        out.branch(Emitter.ALWAYS, done);
        out.define(tooLong);
        packed.operate(Opcode.ZAP, result, out.lending(otherWay));
        out.define(done);
        return result.with(GuardedDecimalCode.DIGITS, plan.scale(), Decimal.State.CLEAN);
    }

    /** Sets the condition code. */
    void compare(Value left, Value right) {
        Value difference = new Value.Operation(left, Value.Operator.SUBTRACT, right);
        int scale = Math.max(BinaryUnits.scale(left), BinaryUnits.scale(right));
        Optional<Value> first = scale > 0 ? BinaryUnits.of(left, scale) : Optional.of(left);
        Optional<Value> second = scale > 0 ? BinaryUnits.of(right, scale) : Optional.of(right);
        if (first.isPresent() && second.isPresent() && comparesInBinary(first.get(), second.get())) {
            return;
        }
        if (difference.isFloating()) {
            floats.compare(left, right);
        } else {
            Shape.of(difference)
                    .ifPresentOrElse(
                            shape -> decimals.compare(left, right, shape), () -> wides.testSign(left.minus(right)));
        }
    }

    private boolean comparesInBinary(Value left, Value right) {
        if ((integers.isBinary(left) && integers.isBinary(right)) || isMixed(left, right) || isMixed(right, left)) {
            integers.compare(left, right);
        } else if (doublewords.compares(left, right)) {
            doublewords.compare(left, right);
        } else {
            return false;
        }
        return true;
    }

    /** Of a binary item and a short decimal one, the decimal is the cheaper to convert. */
    private boolean isMixed(Value binary, Value decimal) {
        return binary instanceof Value.Load
                && decimal instanceof Value.Load
                && integers.isBinary(binary)
                && integers.isInteger(decimal);
    }
}
