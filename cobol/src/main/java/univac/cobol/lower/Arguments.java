package univac.cobol.lower;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.cobol.data.Item;
import univac.cobol.ir.Label;
import univac.cobol.ir.Place;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** The arguments of one call of an intrinsic function. */
final class Arguments {
    private final Context context;
    private final Expression.FunctionCall call;

    /** A function may pass over its arguments several times, but each is worked out once. */
    private final IdentityHashMap<Expression, Operand> operands = new IdentityHashMap<>();

    Arguments(Context context, Expression.FunctionCall call) {
        this.context = context;
        this.call = call;
    }

    Operand operand(int index) {
        return operand(call.arguments().get(index));
    }

    private Operand operand(Expression argument) {
        return operands.computeIfAbsent(argument, context.operands()::operand);
    }

    int count() {
        return call.arguments().size();
    }

    Value number(int index) {
        return context.operands().value(call.arguments().get(index));
    }

    /** The argument worked out once, for a function that uses it several times. */
    Value held(int index) {
        return hold(number(index));
    }

    /** A division by zero within the value is a size error of the statement. */
    Value hold(Value value) {
        return context.ops().hold(value, context.operands().sizeError());
    }

    Place text(int index) {
        return context.ops().pin(context.operands().characters(operand(index)));
    }

    Expression written(int index) {
        return call.arguments().get(index);
    }

    String function() {
        return "FUNCTION " + call.name();
    }

    /** An argument outside the function's domain is a size error, or cancels the job with the cause and the argument. */
    void require(Value tested, Relation relation, Value limit, Value shown, String needed) {
        Label sizeError = context.operands().sizeError();
        context.ops().when(tested, relation.negated(), limit, () -> {
            if (sizeError != null) {
                context.ops().jump(sizeError);
            } else {
                context.fail(
                        Place.constant(function() + " NEEDS " + needed + ", NOT "),
                        new RunTimeText(context).shown(new Operand.Computed(shown)));
            }
        });
    }

    /** An argument that must be an integer in a range, in a word. */
    Value integer(int index, int least, int most) {
        Value value = held(index);
        String needed = "AN INTEGER FROM " + least + " TO " + most;
        Optional<Shape> shape = Shape.of(value);
        if (shape.filter(known -> known.scale() <= 0).isEmpty()) {
            require(value, Relation.EQUAL, value.whole(), value, needed);
        }
        Value word = context.ops().word(value);
        require(word, Relation.NOT_LESS, Value.of(least), value, needed);
        require(word, Relation.NOT_GREATER, Value.of(most), value, needed);
        return word;
    }

    /** Whether the argument is one value, whose operand can be had ahead of its turn. */
    boolean isPlain(int index) {
        return !(written(index) instanceof Expression.Name name && hasAll(name));
    }

    boolean areNumeric() {
        Expression first = call.arguments().get(0);
        if (first instanceof Expression.Name name) {
            return context.scope().resolve(name) instanceof Item item
                    ? new Operand.Field("", item.place(), item.type()).isNumeric()
                    : true;
        }
        return operand(first).isNumeric();
    }

    /** The most values that the arguments can stand for. */
    long greatestCount() {
        return call.arguments().stream()
                .mapToLong(argument ->
                        argument instanceof Expression.Name name && hasAll(name) ? occurrencesOfAll(name) : 1)
                .sum();
    }

    private int occurrencesOfAll(Expression.Name name) {
        List<Item> tables = context.scope().item(name).tables();
        return IntStream.range(0, Math.min(tables.size(), name.subscripts().size()))
                .filter(i -> name.subscripts().get(i) instanceof Expression.EveryOccurrence)
                .map(i -> tables.get(i).occurrences())
                .reduce(1, (product, count) -> product * count);
    }

    /** Runs the body for each argument from the given one on. One with the subscript ALL makes a loop. */
    void forEach(int first, boolean numeric, Consumer<Operand> body) {
        for (Expression argument : call.arguments().subList(first, count())) {
            Consumer<Operand> checked = operand -> {
                if (operand.isNumeric() != numeric) {
                    throw context.wrongKind(
                            argument, operand, numeric ? "a number" : "an alphanumeric item or literal");
                }
                body.accept(operand);
            };
            if (argument instanceof Expression.Name name && hasAll(name)) {
                everyOccurrence(name, List.of(), checked);
            } else {
                checked.accept(operand(argument));
            }
        }
    }

    void forEachNumber(int first, Consumer<Value> body) {
        forEach(first, true, operand -> body.accept(context.operands().value(operand)));
    }

    private static boolean hasAll(Expression.Name name) {
        return name.subscripts().stream().anyMatch(Expression.EveryOccurrence.class::isInstance);
    }

    private void everyOccurrence(Expression.Name name, List<Value> chosen, Consumer<Operand> body) {
        Item item = context.scope().item(name);
        List<Item> tables = item.tables();
        context.operands().requireSubscripts(name, tables, name.subscripts());
        if (chosen.size() == tables.size()) {
            body.accept(context.operands().field(item, chosen, false));
            return;
        }
        Consumer<Value> next = subscript -> everyOccurrence(
                name, Stream.concat(chosen.stream(), Stream.of(subscript)).toList(), body);
        Expression subscript = name.subscripts().get(chosen.size());
        if (subscript instanceof Expression.EveryOccurrence) {
            context.ops()
                    .repeat(
                            context.operands().occurrences(tables.get(chosen.size())),
                            index -> next.accept(index.plus(1)));
        } else {
            next.accept(context.operands().subscript(subscript));
        }
    }
}
