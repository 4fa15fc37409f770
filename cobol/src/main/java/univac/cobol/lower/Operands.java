package univac.cobol.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.data.Type;
import univac.cobol.ir.Format;
import univac.cobol.ir.Fraction;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Service;
import univac.cobol.ir.Shape;
import univac.cobol.ir.Value;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** Resolves operands: names to places, with their subscripts, and expressions to values. */
final class Operands {
    private static final int SMALL_POWER = 3;
    private static final Map<String, Value.Operator> OPERATORS = Map.of(
            "+",
            Value.Operator.ADD,
            "-",
            Value.Operator.SUBTRACT,
            "*",
            Value.Operator.MULTIPLY,
            "/",
            Value.Operator.DIVIDE);

    private final Context context;
    private final Operations ops;

    /** Where a part of the expression in hand goes if it has no value. */
    private @Nullable Label sizeError;

    /** The operands of the statement in hand whose places have been worked out already. */
    private final IdentityHashMap<Expression, Operand> settled = new IdentityHashMap<>();

    Operands(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
    }

    /** Where to go when a part of the expression in hand has no value, if the statement has a SIZE ERROR phrase. */
    @Nullable
    Label sizeError() {
        return sizeError;
    }

    /** Runs the body with the subscripts of these operands worked out first, whatever the body then changes. */
    void withSubscriptsSettled(Stream<Expression> expressions, Runnable body) {
        try {
            expressions.forEach(expression -> {
                boolean varies = expression instanceof Expression.FunctionCall
                        || (expression instanceof Expression.Name name
                                && (!name.subscripts().isEmpty() || name.slice() != null));
                if (varies && !settled.containsKey(expression) && operand(expression) instanceof Operand.Field field) {
                    settled.put(expression, field.at(ops.pin(field.place())));
                }
            });
            body.run();
        } finally {
            settled.clear();
        }
    }

    Operand operand(Expression expression) {
        if (!settled.isEmpty() && settled.containsKey(expression)) {
            return settled.get(expression);
        }
        if (expression instanceof Expression.AddressOf address) {
            return new Operand.Computed(new Value.AddressOf(addressed(address.item())));
        }
        if (expression instanceof Expression.Name name) {
            return named(name, false);
        }
        if (expression instanceof Expression.NumberLiteral number) {
            return new Operand.Computed(new Value.Constant(number.value()), number.text());
        }
        if (expression instanceof Expression.TextLiteral literal) {
            return new Operand.Field(
                    "The literal \"" + StringUtils.abbreviate(literal.text(), 30) + "\"",
                    Place.constant(literal.text()),
                    Type.ALPHANUMERIC);
        }
        if (expression instanceof Expression.Figurative figurative) {
            return new Operand.Figurative(
                    String.valueOf(context.program().specialNames().character(figurative.figure())),
                    figurative.figure() == Expression.Figure.ZERO || figurative.figure() == Expression.Figure.NULL);
        }
        if (expression instanceof Expression.Repeated repeated) {
            return new Operand.Figurative(repeated.text(), false);
        }
        if (expression instanceof Expression.Operation operation) {
            return new Operand.Computed(chain(operation));
        }
        if (expression instanceof Expression.FunctionCall call) {
            Operand result = context.statements().functions().evaluate(call);
            if (result instanceof Operand.Computed computed) {
                result = new Operand.Computed(ops.simplify(computed.value(), sizeError), computed.text());
            }
            return call.slice() == null ? result : slice(call, result, call.slice());
        }
        throw context.reject(Problem.WRONG_KIND, expression.position(), "The subscript ALL", "an integer");
    }

    /** The address of a table is that of its first occurrence. */
    private Place addressed(Expression.Name name) {
        Item item = context.scope().item(name);
        return name.subscripts().isEmpty() && name.slice() == null && !item.isFaulty()
                ? field(item).place()
                : field(item, name, false).place();
    }

    /** A long sum is a tree as deep as it is long, so its left side is followed by a loop. */
    private Value chain(Expression.Operation last) {
        Deque<Expression.Operation> operations = new ArrayDeque<>();
        Expression first = last;
        while (first instanceof Expression.Operation operation) {
            operations.push(operation);
            first = operation.left();
        }
        Value result = term(first);
        for (Expression.Operation operation : operations) {
            result = ops.simplify(operate(result, operation.operator(), term(operation.right())), sizeError);
        }
        return result;
    }

    /** Later compilers allow an edited number within an expression. */
    private Value term(Expression expression) {
        Operand operand = operand(expression);
        if (operand instanceof Operand.Field field && field.category() == Category.NUMERIC_EDITED) {
            context.diagnostics()
                    .report(
                            Problem.ASSUMED,
                            expression.position(),
                            field.name() + " is edited, so the number that it shows is used");
            return context.moves().deEdit(field);
        }
        if (!operand.isNumeric()) {
            throw context.wrongKind(expression, operand, "a numeric item or literal");
        }
        return value(operand);
    }

    /** An item that the statement changes. */
    Operand.Field target(Expression expression) {
        Operand operand = expression instanceof Expression.Name name && !settled.containsKey(name)
                ? named(name, true)
                : operand(expression);
        if (expression instanceof Expression.Name && operand instanceof Operand.Field field) {
            return field;
        }
        throw context.wrongKind(expression, operand, "a data item");
    }

    Operand.Field numericTarget(Expression expression) {
        Operand.Field field = target(expression);
        if (!field.isNumeric()) {
            throw context.wrongKind(
                    expression,
                    field,
                    field.category() == Category.NUMERIC_EDITED
                            ? "a numeric item that is not edited"
                            : "a numeric item");
        }
        return field;
    }

    /** An item that the statement counts in. */
    Value.Load counter(Expression expression) {
        Operand.Field field = numericTarget(expression);
        if (field.type().format() == null) {
            throw context.wrongKind(expression, field, "an integer item");
        }
        return field.load();
    }

    /** A counter as it is now, whatever happens later to its subscripts. */
    Value.Load pinnedCounter(Expression expression) {
        Value.Load counter = counter(expression);
        return new Value.Load(ops.pin(counter.place()), counter.format(), counter.name());
    }

    Value value(Expression expression) {
        Operand operand = operand(expression);
        if (!operand.isNumeric()) {
            throw context.wrongKind(expression, operand, "a numeric item or literal");
        }
        return value(operand);
    }

    /** The value of an arithmetic statement's expression, part of which may have to be worked out here and now. */
    Value value(Expression expression, @Nullable Label failed) {
        sizeError = failed;
        try {
            return value(expression);
        } finally {
            sizeError = null;
        }
    }

    /** The value of a numeric operand. */
    Value value(Operand operand) {
        if (operand instanceof Operand.Field field) {
            return switch (field.category()) {
                case EXTERNAL_FLOATING -> new ExternalFloats(context).load(field);
                case STERLING -> new Sterling(ops, field).load();
                default -> field.load();
            };
        }
        return operand instanceof Operand.Computed computed ? computed.value() : Value.ZERO;
    }

    Value integer(Expression expression) {
        Operand operand = operand(expression);
        boolean fractional = operand instanceof Operand.Field field
                ? field.type().format() instanceof Format.Fixed fixed && fixed.scale() > 0
                : value(operand) instanceof Value.Constant constant
                        && Shape.exact(constant.number()).scale() > 0;
        if (!operand.isNumeric() || fractional) {
            throw context.wrongKind(expression, operand, "an integer");
        }
        return value(operand);
    }

    /** An expression with fractions in it is worked out whole before any part of it goes into an address. */
    Value subscript(Expression expression) {
        Value value = integer(expression);
        boolean whole = value instanceof Value.Load load
                ? load.format() instanceof Format.Fixed fixed && fixed.scale() <= 0
                : Shape.of(value).filter(shape -> shape.scale() <= 0).isPresent();
        return whole ? ops.subscript(value) : ops.word(value);
    }

    /** The characters of a DISPLAY item or a literal. A figurative constant stands once. */
    Place characters(Expression expression) {
        return characters(operand(expression));
    }

    Place characters(Operand operand) {
        if (operand instanceof Operand.Figurative figurative) {
            return Place.constant(figurative.pattern());
        }
        return operand instanceof Operand.Field field && field.type().isDisplay()
                ? field.place()
                : context.moves().text(operand);
    }

    Value operate(Value left, String operator, Value right) {
        if (operator.equals("**")) {
            return power(left, right);
        }
        return Fraction.operate(left, Objects.requireNonNull(OPERATORS.get(operator)), right);
    }

    private static Value power(Value base, Value exponent) {
        for (int times = 2; times <= SMALL_POWER; times++) {
            if (base instanceof Value.Load && exponent.equals(Value.of(times))) {
                return Collections.nCopies(times, base).stream()
                        .reduce(Value::times)
                        .orElseThrow();
            }
        }
        return Value.wide(Routine.POWER, base, exponent);
    }

    /** A name in error gives a dummy operand, so that the statement's other names are still checked. */
    private Operand named(Expression.Name name, boolean changed) {
        try {
            Symbol symbol = context.scope().resolve(name);
            if (symbol instanceof Item item) {
                return field(item, name, changed);
            }
            if (symbol instanceof Symbol.IndexName index && name.subscripts().isEmpty()) {
                return new Operand.Field(name.first(), index.word().place(), Type.INDEX);
            }
            if (symbol instanceof Symbol.Characters characters) {
                return new Operand.Figurative(characters.text(), false);
            }
            throw context.reject(Problem.WRONG_KIND, name.position(), name.qualified(), "a data item");
        } catch (Abandoned reported) {
            context.noteFaultyName();
            return Operand.Field.of(ops.word());
        }
    }

    void requireSubscripts(Expression.Name name, List<Item> tables, List<Expression> written) {
        if (tables.size() != written.size()) {
            throw context.reject(
                    Problem.SUBSCRIPT_COUNT,
                    name.position(),
                    name.qualified(),
                    tables.size(),
                    name.subscripts().size());
        }
    }

    /** The item, with the subscripts and reference modification of the name, which may be one of its condition-names. */
    Operand.Field field(Item item, Expression.Name name, boolean changed) {
        if (item.isFaulty()) {
            throw new Abandoned();
        }
        List<Item> tables = item.tables();
        List<Expression> written =
                name.subscripts().size() > tables.size() ? withOffsetsJoined(name.subscripts()) : name.subscripts();
        requireSubscripts(name, tables, written);
        List<Value> subscripts = new ArrayList<>();
        for (Expression subscript : written) {
            Value value = subscript(subscript);
            checkRange(
                    value,
                    Value.of(tables.get(subscripts.size()).occurrences()),
                    subscript,
                    "Subscript " + (subscripts.size() + 1) + " of " + name.first());
            subscripts.add(value);
        }
        context.subprogram().checkPassed(item, name);
        context.portability().noteUsed(item, name.position());
        new ClockAccess(context).refreshRegister(item);
        Operand.Field field = field(item, subscripts, changed && name.slice() == null);
        context.debugging().note(item, name, field, subscripts, changed);
        if (changed) {
            context.files().noteChanged(item, name);
        }
        Operand.Field result = name.slice() == null ? field : slice(name, field, name.slice());
        Place reach = tables.isEmpty()
                ? item.place()
                : tables.get(0)
                        .place()
                        .part(0, tables.get(0).size() * tables.get(0).occurrences());
        // A statement may store in several steps, and the first must not move the item for the others.
        return changed && dependsOn(result.place(), reach) ? result.at(ops.pin(result.place())) : result;
    }

    /** Whether the address or the length of a place is worked out from any of the bytes. */
    private static boolean dependsOn(Place place, Place bytes) {
        return place.terms().stream().anyMatch(term -> dependsOn(term.index(), bytes))
                || dependsOn(place.length(), bytes);
    }

    private static boolean dependsOn(Value value, Place bytes) {
        if (value instanceof Value.Operation operation) {
            return dependsOn(operation.left(), bytes) || dependsOn(operation.right(), bytes);
        }
        if (value instanceof Value.Truncated truncated) {
            return dependsOn(truncated.value(), bytes);
        }
        if (!(value instanceof Value.Load load)) {
            return false;
        }
        Place read = load.place();
        boolean overlaps =
                read.offset() < bytes.offset() + bytes.size() && bytes.offset() < read.offset() + read.size();
        return (read.base().equals(bytes.base()) && (overlaps || !read.terms().isEmpty())) || dependsOn(read, bytes);
    }

    /** By the rules (I +1) is two subscripts. Where that gives too many, it is read as I + 1. */
    private static List<Expression> withOffsetsJoined(List<Expression> subscripts) {
        List<Expression> joined = new ArrayList<>();
        for (Expression subscript : subscripts) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last) instanceof Expression.Name base
                    && subscript instanceof Expression.NumberLiteral offset
                    && "+-".indexOf(offset.text().charAt(0)) >= 0) {
                joined.set(last, new Expression.Operation(base.position(), base, "+", offset));
            } else {
                joined.add(subscript);
            }
        }
        return joined;
    }

    /** An item outside any table. */
    Operand.Field field(Item item) {
        return field(item, List.of(), false);
    }

    Operand.Field field(Item item, List<Value> subscripts, boolean receiving) {
        Place place = item.place();
        List<Item> tables = item.tables();
        for (int i = 0; i < subscripts.size(); i++) {
            place = place.indexed(subscripts.get(i).minus(1), tables.get(i).size());
        }
        return new Operand.Field(
                item.name().text(), new VaryingTables(context).locate(item, place, receiving), item.type());
    }

    /** How many occurrences a table has now. */
    Value occurrences(Item table) {
        return new VaryingTables(context).occurrences(table);
    }

    private Operand.Field slice(Expression where, Operand operand, Expression.Slice slice) {
        if (!(operand instanceof Operand.Field field)) {
            throw context.wrongKind(where, operand, "for reference modification, an item or a function of characters");
        }
        Place whole = field.place();
        Value start = subscript(slice.start());
        checkRange(start, Value.of(whole.size()), slice.start(), "The starting position in " + field.name());
        Value length = whole.length().plus(1).minus(start);
        if (slice.length() != null) {
            length = subscript(slice.length());
            checkRange(
                    length,
                    Value.of(whole.size() + 1L).minus(start),
                    slice.length(),
                    "The length taken from " + field.name());
        }
        return new Operand.Field(field.name(), whole.part(start.minus(1), length), Type.ALPHANUMERIC);
    }

    private void checkRange(Value value, Value greatest, Expression where, String subject) {
        if (value instanceof Value.Constant constant && greatest instanceof Value.Constant limit) {
            if (constant.number().signum() <= 0 || constant.number().compareTo(limit.number()) > 0) {
                throw context.reject(
                        Problem.OUT_OF_RANGE,
                        where.position(),
                        subject,
                        constant.number().toPlainString(),
                        limit.number().intValue());
            }
        } else if (context.compilation().checkSubscripts()) {
            Label outside = ops.label();
            ops.jumpIf(value, Relation.LESS, Value.ONE, outside);
            ops.when(value, Relation.GREATER, greatest, () -> {
                ops.define(outside);
                RunTimeText texts = new RunTimeText(context);
                ops.supervisor(
                        Service.FAIL,
                        texts.join(List.of(
                                Place.constant(Token.capitals(subject) + " IS "),
                                texts.number(value),
                                Place.constant(", OUTSIDE THE RANGE 1 TO "),
                                texts.number(greatest))));
            });
        }
    }
}
