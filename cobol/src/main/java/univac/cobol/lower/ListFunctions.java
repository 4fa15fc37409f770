package univac.cobol.lower;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.mutable.MutableInt;
import univac.cobol.data.Category;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;

/** The functions of any number of arguments. */
final class ListFunctions {
    private static final int MOST_PACKED_PLACES = 7;

    private final Context context;
    private final Operations ops;

    /** The greatest or least argument, and its place in the list. */
    private record Extreme(Operand value, Value ordinal) {}

    ListFunctions(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void define(Functions functions) {
        int any = Functions.ANY_NUMBER;
        functions.define(
                "MAX", 1, any, arguments -> extreme(arguments, Relation.GREATER).value());
        functions.define(
                "MIN", 1, any, arguments -> extreme(arguments, Relation.LESS).value());
        functions.number(
                "ORD-MAX",
                1,
                any,
                arguments -> extreme(arguments, Relation.GREATER).ordinal());
        functions.number(
                "ORD-MIN",
                1,
                any,
                arguments -> extreme(arguments, Relation.LESS).ordinal());
        functions.number(
                "RANGE",
                1,
                any,
                arguments ->
                        numericExtreme(arguments, Relation.GREATER).minus(numericExtreme(arguments, Relation.LESS)));
        functions.number(
                "MIDRANGE",
                1,
                any,
                arguments -> numericExtreme(arguments, Relation.GREATER)
                        .plus(numericExtreme(arguments, Relation.LESS))
                        .over(2));
        functions.number("SUM", 1, any, arguments -> sum(arguments, UnaryOperator.identity()));
        functions.number(
                "MEAN",
                1,
                any,
                arguments -> sum(arguments, UnaryOperator.identity()).over(count(arguments)));
        functions.number("VARIANCE", 1, any, this::variance);
        functions.number(
                "STANDARD-DEVIATION",
                1,
                any,
                arguments -> Value.wide(Routine.WIDE_ROUND, Value.wide(Routine.SQUARE_ROOT, variance(arguments))));
        functions.number("MEDIAN", 1, any, this::median);
        functions.number("PRESENT-VALUE", 2, any, this::presentValue);
    }

    private Value.Load wide(Value first) {
        Value.Load variable = ops.variable(new Format.Wide());
        ops.set(variable, first);
        return variable;
    }

    private Value sum(Arguments arguments, UnaryOperator<Value> term) {
        Value.Load sum = wide(Value.ZERO);
        arguments.forEachNumber(0, value -> ops.increase(sum, term.apply(value)));
        return sum;
    }

    private Value count(Arguments arguments) {
        Value.Load count = ops.word(Value.ZERO);
        arguments.forEachNumber(0, value -> ops.increase(count, Value.ONE));
        return count;
    }

    /** From the sums of the values and of their squares, which are exact, so that only the last division is not. */
    private Value variance(Arguments arguments) {
        Value count = count(arguments);
        Value sum = sum(arguments, UnaryOperator.identity());
        return sum(arguments, value -> value.times(value))
                .times(count)
                .minus(sum.times(sum))
                .over(count.times(count));
    }

    private Value presentValue(Arguments arguments) {
        Value growth = wide(arguments.number(0).plus(1));
        arguments.require(growth, Relation.GREATER, Value.ZERO, growth.minus(1), "A RATE ABOVE -1");
        Value.Load discount = wide(Value.ONE);
        Value.Load sum = wide(Value.ZERO);
        arguments.forEachNumber(1, amount -> {
            ops.set(discount, discount.times(growth));
            ops.increase(sum, amount.over(discount));
        });
        return Value.wide(Routine.WIDE_ROUND, sum);
    }

    private Value numericExtreme(Arguments arguments, Relation better) {
        return context.operands().value(numericExtremeOf(arguments, better).value());
    }

    private Extreme extreme(Arguments arguments, Relation better) {
        return arguments.areNumeric() ? numericExtremeOf(arguments, better) : textExtreme(arguments, better);
    }

    private Extreme numericExtremeOf(Arguments arguments, Relation better) {
        Value.Load best = ops.variable(formatForAny(arguments));
        Operand result = new Operand.Computed(best);
        return new Extreme(
                result,
                choose(
                        arguments,
                        true,
                        better,
                        () -> result,
                        operand -> ops.set(best, context.operands().value(operand))));
    }

    /** A packed format that holds any of the arguments, if they are plain items and literals, or else a wide one. */
    private Format formatForAny(Arguments arguments) {
        int scale = 0;
        for (int i = 0; i < arguments.count(); i++) {
            Optional<Shape> shape = arguments.isPlain(i) && arguments.operand(i).isNumeric()
                    ? plainShape(arguments.operand(i))
                    : Optional.empty();
            if (shape.isEmpty() || shape.get().at(0).digits() > Format.MOST_DIGITS) {
                return new Format.Wide();
            }
            scale = Math.max(scale, shape.get().scale());
        }
        return scale > MOST_PACKED_PLACES
                ? new Format.Wide()
                : new Format.Packed((Format.MOST_DIGITS + scale) | 1, scale, true);
    }

    private Optional<Shape> plainShape(Operand operand) {
        return operand instanceof Operand.Field field && field.category() != Category.NUMERIC
                ? Optional.empty()
                : Shape.of(context.operands().value(operand));
    }

    private Extreme textExtreme(Arguments arguments, Relation better) {
        Value.Load address = ops.word();
        Value.Load length = ops.word();
        MutableInt longest = new MutableInt(1);
        Supplier<Operand> best = () ->
                Operand.Field.text(address.place().pointee(longest.intValue()).withLength(length));
        Value ordinal = choose(arguments, false, better, best, operand -> {
            Place text = operand instanceof Operand.Field field
                    ? field.place()
                    : context.repeated(((Operand.Figurative) operand).pattern(), 1);
            longest.setValue(Math.max(longest.intValue(), text.size()));
            ops.set(address, new Value.AddressOf(text));
            ops.set(length, text.length());
        });
        return new Extreme(best.get(), ordinal);
    }

    /** Keeps each argument that is better than all before it, and gives the place of the last that was kept. */
    private Value choose(
            Arguments arguments, boolean numeric, Relation better, Supplier<Operand> best, Consumer<Operand> keep) {
        Value.Load count = ops.word(Value.ZERO);
        Value.Load ordinal = ops.word();
        arguments.forEach(0, numeric, operand -> {
            Label next = ops.label();
            ops.increase(count, Value.ONE);
            ops.when(
                    count,
                    Relation.GREATER,
                    Value.ONE,
                    () -> context.conditions().compare(operand, better.negated(), best.get(), next));
            keep.accept(operand);
            ops.set(ordinal, count);
            ops.define(next);
        });
        return ordinal;
    }

    /** By insertion into a sorted table. */
    private Value median(Arguments arguments) {
        Format format = new Format.Wide();
        Place table = context.allocate(format.size() * arguments.greatestCount());
        Function<Value, Value.Load> entry =
                index -> new Value.Load(table.indexed(index, format.size()).part(0, format.size()), format);
        Value.Load count = ops.word(Value.ZERO);
        Value.Load newcomer = ops.variable(format);
        Op.Perform insert = ops.subroutine(() -> {
            Value.Load gap = ops.word(count);
            Label top = ops.here();
            ops.when(
                    gap,
                    Relation.GREATER,
                    Value.ZERO,
                    () -> ops.when(entry.apply(gap.minus(1)), Relation.GREATER, newcomer, () -> {
                        ops.set(entry.apply(gap), entry.apply(gap.minus(1)));
                        ops.increase(gap, Value.of(-1));
                        ops.jump(top);
                    }));
            ops.set(entry.apply(gap), newcomer);
            ops.increase(count, Value.ONE);
        });
        arguments.forEachNumber(0, value -> {
            ops.set(newcomer, value);
            ops.add(insert);
        });
        return entry.apply(ops.word(count.minus(1).over(2)))
                .plus(entry.apply(ops.word(count.over(2))))
                .over(2);
    }
}
