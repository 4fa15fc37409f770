package univac.cobol.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import univac.cobol.data.Item;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** SORT of a table. It merges runs of doubling length through a work area, so elements with equal keys keep their order. */
final class TableSort {
    private final Context context;
    private final Operations ops;

    /** One area serves each sort of a table. */
    private final Map<Item, Place> workAreas = new HashMap<>();

    TableSort(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.SortTable.class, this::sort);
    }

    private void sort(DataStatement.SortTable statement) {
        Expression.Name name = statement.table();
        if (!(context.scope().resolve(name) instanceof Item table)
                || table.occurs().isEmpty()) {
            throw context.badStatement("it needs a table, or a sort file with USING or INPUT PROCEDURE");
        }
        List<Clause.Key> written =
                statement.keys().isEmpty() ? table.occurs().orElseThrow().keys() : statement.keys();
        if (written.isEmpty()) {
            throw context.badStatement("it needs ASCENDING or DESCENDING, since the table has no KEY phrase");
        }
        SortKeys keys = SortKeys.ofTable(context, table, written, SortKeys.alphabet(context, statement.alphabet()));
        int size = table.size();
        Value.Load start = ops.word(new Value.AddressOf(firstElement(table, name)));
        Value.Load bytes = ops.word(context.operands().occurrences(table).times(size));
        Place work = workAreas.computeIfAbsent(table, unsorted -> context.allocate((long) size * table.occurrences()));
        ops.when(
                bytes,
                Relation.GREATER,
                work.length(),
                () -> ops.fail(name.first() + " IS SAID TO HAVE MORE OCCURRENCES THAN IT CAN"));
        Value end = ops.word(start.plus(bytes));
        Value.Load run = ops.word(Value.of(size));
        Label pass = ops.here();
        ops.when(run, Relation.LESS, bytes, () -> {
            Value.Load out = ops.word(new Value.AddressOf(work));
            Value.Load left = ops.word(start);
            Label pair = ops.here();
            ops.when(left, Relation.LESS, end, () -> {
                merge(keys, left, run, end, out, size);
                ops.jump(pair);
            });
            ops.copy(work.withLength(bytes), start.place().pointee(work.size()).withLength(bytes));
            ops.increase(run, run);
            ops.jump(pass);
        });
    }

    /** A table within another needs the subscripts of the outer ones. Its own may be there too, and counts for nothing. */
    private Place firstElement(Item table, Expression.Name name) {
        List<Expression> subscripts = new ArrayList<>(name.subscripts());
        if (subscripts.size() == table.tables().size()) {
            subscripts.remove(subscripts.size() - 1);
        }
        subscripts.add(Expression.NumberLiteral.of(name.position(), 1));
        return context.operands()
                .target(new Expression.Name(name.position(), name.path(), subscripts, null))
                .place();
    }

    /** Merges the two runs that start at the left address, and leaves it at the pair after them. */
    private void merge(SortKeys keys, Value.Load left, Value run, Value end, Value.Load out, int size) {
        Value leftEnd = atMost(left.plus(run), end);
        Value rightEnd = atMost(leftEnd.plus(run), end);
        Value.Load right = ops.word(leftEnd);
        Label takeLeft = ops.label();
        Label takeRight = ops.label();
        Label done = ops.label();
        Label top = ops.here();
        ops.when(right, Relation.NOT_LESS, rightEnd, () -> {
            ops.jumpIf(left, Relation.NOT_LESS, leftEnd, done);
            ops.jump(takeLeft);
        });
        ops.jumpIf(left, Relation.NOT_LESS, leftEnd, takeRight);
        keys.jumpIfBefore(right.place().pointee(size), left.place().pointee(size), takeRight);
        ops.define(takeLeft);
        take(left, out, size);
        ops.jump(top);
        ops.define(takeRight);
        take(right, out, size);
        ops.jump(top);
        ops.define(done);
        ops.set(left, rightEnd);
    }

    private Value atMost(Value address, Value limit) {
        Value.Load result = ops.word(address);
        ops.when(result, Relation.GREATER, limit, () -> ops.set(result, limit));
        return result;
    }

    private void take(Value.Load from, Value.Load out, int size) {
        ops.copy(from.place().pointee(size), out.place().pointee(size));
        ops.increase(from, Value.of(size));
        ops.increase(out, Value.of(size));
    }
}
