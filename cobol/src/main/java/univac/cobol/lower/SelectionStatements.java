package univac.cobol.lower;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Condition;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** EVALUATE and SEARCH. */
final class SelectionStatements {
    /** Unsigned, so that a shift halves it. */
    private static final Format STEP = new Format.Binary(Integer.BYTES, 8, 0, false, false);

    private final Context context;
    private final Operations ops;

    SelectionStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(Control.Evaluate.class, this::evaluate);
        statements.rule(Control.Search.class, this::search);
    }

    private void evaluate(Control.Evaluate statement) {
        boolean byNumbers = statement.subjects().size() == 1 && choosesByNumbers(statement);
        List<Optional<Operand>> values = statement.subjects().stream()
                .map(subject -> valueOf(subject).map(value -> byNumbers ? converted(value) : value))
                .toList();
        Label end = ops.label();
        for (Control.Case choice : statement.cases()) {
            Label chosen = ops.label();
            Label nextCase = ops.label();
            for (int n = 0; n < choice.alternatives().size(); n++) {
                List<Control.Selector> objects = choice.alternatives().get(n);
                if (objects.size() != values.size()) {
                    throw context.badStatement(
                            "each WHEN needs as many objects, joined by ALSO, as there are subjects");
                }
                boolean last = n == choice.alternatives().size() - 1;
                Label unmatched = last ? nextCase : ops.label();
                for (int i = 0; i < objects.size(); i++) {
                    match(statement.subjects().get(i), values.get(i), objects.get(i), unmatched);
                }
                if (!last) {
                    ops.jump(chosen);
                    ops.define(unmatched);
                }
            }
            ops.define(chosen);
            context.statements().block(choice.body());
            ops.jump(end);
            ops.define(nextCase);
        }
        context.statements().block(statement.other());
        ops.define(end);
    }

    /** Whether there are several WHENs, and all of them name only numbers. */
    private static boolean choosesByNumbers(Control.Evaluate statement) {
        return statement.cases().size() > 1
                && statement.cases().stream()
                        .flatMap(choice -> choice.alternatives().stream())
                        .flatMap(List::stream)
                        .allMatch(object -> object instanceof Control.Selector.Written written
                                && written.condition() instanceof Condition.Bare bare
                                && bare.operand() instanceof Expression.NumberLiteral
                                && (written.through() == null
                                        || written.through() instanceof Expression.NumberLiteral));
    }

    /** A short decimal integer is converted once, so that each WHEN is one instruction. */
    private Operand converted(Operand subject) {
        return subject instanceof Operand.Field field
                        && field.category() == Category.NUMERIC
                        && field.type().format() instanceof Format.Fixed format
                        && !(format instanceof Format.Binary)
                        && format.scale() == 0
                        && format.digits() < Format.WORD_DIGITS
                ? new Operand.Computed(ops.word(Moves.blanksAsZeros(field.load())))
                : subject;
    }

    /** The subject's value, worked out once, unless it is a condition or a truth. */
    private Optional<Operand> valueOf(Control.Selector subject) {
        if (!(subject instanceof Control.Selector.Written written && written.condition() instanceof Condition.Bare bare)
                || (bare.operand() instanceof Expression.Name name
                        && context.conditions().isConditionName(name))) {
            return Optional.empty();
        }
        Operand operand = context.operands().operand(bare.operand());
        return Optional.of(
                operand instanceof Operand.Computed computed
                        ? new Operand.Computed(ops.hold(computed.value(), null), computed.text())
                        : operand);
    }

    private void match(Control.Selector subject, Optional<Operand> value, Control.Selector object, Label unmatched) {
        if (object == Control.Selector.Fixed.ANY) {
            return;
        }
        if (value.isPresent()) {
            matchValue(value.get(), object, unmatched);
        } else if (subject instanceof Control.Selector.Fixed truth) {
            jump(object, truth == Control.Selector.Fixed.FALSE, unmatched);
        } else {
            Label subjectFalse = ops.label();
            Label matched = ops.label();
            jump(subject, false, subjectFalse);
            jump(object, false, unmatched);
            ops.jump(matched);
            ops.define(subjectFalse);
            jump(object, true, unmatched);
            ops.define(matched);
        }
    }

    private void matchValue(Operand subject, Control.Selector object, Label unmatched) {
        if (object instanceof Control.Selector.Written written) {
            Condition condition =
                    written.condition() instanceof Condition.Not not ? not.operand() : written.condition();
            if (condition instanceof Condition.Bare bare) {
                context.conditions()
                        .within(
                                subject,
                                bare.operand(),
                                written.through(),
                                written.condition() instanceof Condition.Not,
                                unmatched);
                return;
            }
            if (written.through() == null && context.conditions().lacksSubject(condition)) {
                context.conditions().jump(subject, written.condition(), false, unmatched);
                return;
            }
        }
        throw context.badStatement(
                "a subject that is a value needs a value or a range after WHEN; for conditions, EVALUATE TRUE");
    }

    private void jump(Control.Selector selector, boolean truth, Label target) {
        if (selector instanceof Control.Selector.Written written) {
            context.conditions().jump(written.condition(), truth, target);
        } else if ((selector == Control.Selector.Fixed.TRUE) == truth) {
            ops.jump(target);
        }
    }

    private void search(Control.Search statement) {
        Item table = context.scope().item(statement.table());
        if (table.indexes().isEmpty()) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    statement.table().position(),
                    table.name().text(),
                    "an item with OCCURS and INDEXED BY");
        }
        Label atEnd = ops.label();
        Label end = ops.label();
        if (statement.all()) {
            binarySearch(table, statement.whens().get(0), atEnd, end);
        } else {
            serialSearch(table, statement, atEnd, end);
        }
        ops.define(atEnd);
        context.statements().block(statement.atEnd());
        ops.define(end);
    }

    private void serialSearch(Item table, Control.Search statement, Label atEnd, Label end) {
        Value.Load varying =
                statement.varying() == null ? null : context.operands().counter(statement.varying());
        context.compared(table.indexes().size());
        Value.Load index = table.indexes().stream()
                .map(Symbol.IndexName::word)
                .filter(own -> varying != null && own.place().equals(varying.place()))
                .findFirst()
                .orElse(table.indexes().get(0).word());
        List<Label> bodies = statement.whens().stream().map(when -> ops.label()).toList();
        Value last = context.operands().occurrences(table);
        Value.Load companion = varying == null || varying.place().equals(index.place()) ? null : varying;
        Runnable tests = () -> {
            for (int i = 0; i < bodies.size(); i++) {
                context.conditions().jump(statement.whens().get(i).condition(), true, bodies.get(i));
            }
        };
        ops.jumpIf(index, Relation.GREATER, last, atEnd);
        context.operands()
                .withSubscriptsSettled(steadyOperands(statement), () -> ops.search(index, companion, last, tests));
        ops.jump(atEnd);
        for (int i = 0; i < bodies.size(); i++) {
            ops.define(bodies.get(i));
            context.statements().block(statement.whens().get(i).body());
            ops.jump(end);
        }
    }

    /** The operands of the first comparison whose places the search cannot change, so that they are found only once. */
    private Stream<Expression> steadyOperands(Control.Search statement) {
        if (statement.varying() != null
                || !(statement.whens().get(0).condition() instanceof Condition.Comparison comparison)) {
            return Stream.empty();
        }
        return Stream.of(comparison.subject(), comparison.object())
                .filter(operand -> operand instanceof Expression.Name name
                        && name.subscripts().stream().allMatch(this::isSteady)
                        && (name.slice() == null
                                || (isSteady(name.slice().start())
                                        && name.slice().length() instanceof Expression.NumberLiteral)));
    }

    private boolean isSteady(Expression subscript) {
        return subscript instanceof Expression.NumberLiteral
                || (subscript instanceof Expression.Name name
                        && name.subscripts().isEmpty()
                        && context.scope().candidates(name).stream().allMatch(Item.class::isInstance));
    }

    /** A key of the table, and the value that is sought in it. */
    private record Equality(Item key, Expression.Name name, Expression value) {}

    /** Halves the range by stepping the index through the powers of two, which needs no division. */
    private void binarySearch(Item table, Control.When when, Label atEnd, Label end) {
        Value.Load index = table.indexes().get(0).word();
        Value.Load step = ops.variable(STEP);
        Label found = ops.label();
        ops.set(step, Value.of(Integer.highestOneBit(table.occurrences())));
        ops.set(index, step);
        ops.keeping(List.of(index, step), () -> {
            Label tooLow = ops.label();
            Label tooHigh = ops.label();
            Label top = ops.here();
            ops.jumpIf(index, Relation.GREATER, context.operands().occurrences(table), tooHigh);
            compareKeys(table, when.condition(), tooLow, tooHigh);
            ops.jump(found);
            for (Label side : List.of(tooLow, tooHigh)) {
                ops.define(side);
                ops.set(step, step.over(2).whole());
                ops.jumpIf(step, Relation.EQUAL, Value.ZERO, atEnd);
                ops.set(index, side.equals(tooLow) ? index.plus(step) : index.minus(step));
                ops.jump(top);
            }
        });
        ops.define(found);
        context.statements().block(when.body());
        ops.jump(end);
    }

    private void compareKeys(Item table, Condition condition, Label tooLow, Label tooHigh) {
        List<Equality> equalities = equalities(condition).toList();
        int matched = 0;
        for (Clause.Key key : table.occurs().orElseThrow().keys()) {
            context.compared(equalities.size());
            Item item = context.scope().itemWithin(key.item(), table);
            for (Equality equality :
                    equalities.stream().filter(each -> each.key().equals(item)).toList()) {
                Operand entry = context.operands().field(item, equality.name(), false);
                Operand sought = context.operands().operand(equality.value());
                context.conditions().compare(entry, Relation.LESS, sought, key.descending() ? tooHigh : tooLow);
                context.conditions().compare(entry, Relation.GREATER, sought, key.descending() ? tooLow : tooHigh);
                matched++;
            }
        }
        if (matched < equalities.size()) {
            throw context.badStatement("SEARCH ALL can test only the items named in the table's KEY phrase");
        }
    }

    private Stream<Equality> equalities(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.operands().stream().flatMap(this::equalities);
        }
        if (condition instanceof Condition.Comparison comparison && comparison.relation() == Relation.EQUAL) {
            // The key is the side with a subscript, though the standard wants it on the left.
            boolean reversed = !(comparison.subject() instanceof Expression.Name name
                    && !name.subscripts().isEmpty());
            Expression value = reversed ? comparison.subject() : comparison.object();
            if ((reversed ? comparison.object() : comparison.subject()) instanceof Expression.Name key
                    && value != null) {
                return Stream.of(new Equality(context.scope().item(key), key, value));
            }
        }
        if (condition instanceof Condition.Bare bare
                && bare.operand() instanceof Expression.Name name
                && context.scope().resolve(name) instanceof Symbol.ConditionName named
                && named.values().size() == 1
                && named.values().get(0).last() == null) {
            return Stream.of(
                    new Equality(named.item(), name, named.values().get(0).first()));
        }
        throw context.badStatement("SEARCH ALL takes only equalities of keys, joined by AND");
    }
}
