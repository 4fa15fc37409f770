package univac.cobol.lower;

import java.util.Optional;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** SET ADDRESS OF, ALLOCATE and FREE. */
final class PointerStatements {
    private final Context context;
    private final Operations ops;

    PointerStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.SetAddress.class, this::set);
        statements.rule(DataStatement.Allocate.class, this::allocate);
        statements.rule(DataStatement.Free.class, free -> free.operands().forEach(this::free));
    }

    /** The word that holds the address of a record, if the program may change it. */
    static Optional<Value.Load> pointerTo(Item item) {
        boolean movable = !item.entry().has(Clause.Flag.LOCAL) || item.entry().has(Clause.Flag.BASED);
        return item.equals(item.record()) && movable && item.place().base() instanceof Place.Indirect cell
                ? Optional.of(new Value.Load(cell.pointer(), Format.WORD))
                : Optional.empty();
    }

    private Value.Load addressOf(Expression.Name name) {
        return pointerTo(context.scope().item(name))
                .orElseThrow(() -> context.reject(
                        Problem.WRONG_KIND,
                        name.position(),
                        name.qualified(),
                        "a record that is BASED or in the LINKAGE SECTION"));
    }

    private Value.Load pointer(Expression expression) {
        if (expression instanceof Expression.AddressOf address) {
            return addressOf(address.item());
        }
        Operand.Field field = context.operands().target(expression);
        if (field.category() != Category.POINTER) {
            throw context.wrongKind(expression, field, "an item of usage POINTER");
        }
        return field.load();
    }

    private void set(DataStatement.SetAddress statement) {
        Value address = ops.word(context.operands().integer(statement.value()));
        statement.targets().forEach(target -> ops.set(pointer(target), address));
    }

    /** With no room left, the address is NULL. */
    private void allocate(DataStatement.Allocate statement) {
        Value.Load address = ops.word();
        if (!statement.characters() && statement.amount() instanceof Expression.Name name) {
            Item record = context.scope().item(name);
            Value.Load pointer = addressOf(name);
            ops.set(address, new Heap(context).obtain(Value.of((long) record.size() * record.occurrences())));
            ops.set(pointer, address);
            // Even with no INITIALIZED, what an earlier owner left there is not shown.
            ops.when(
                    address, Relation.NOT_EQUAL, Value.ZERO, () -> new InitialValues(context).initializeRecord(record));
        } else if (!statement.characters() || statement.pointer() == null) {
            throw context.badStatement("it needs a record, or a number of CHARACTERS and RETURNING a pointer");
        } else {
            Value bytes = ops.word(context.operands().integer(statement.amount()));
            ops.set(address, Value.ZERO);
            ops.when(bytes, Relation.GREATER, Value.ZERO, () -> ops.set(address, new Heap(context).obtain(bytes)));
            ops.when(
                    address,
                    Relation.NOT_EQUAL,
                    Value.ZERO,
                    () -> ops.fill(address.place().pointee(1).withLength(bytes), '\0'));
        }
        if (statement.pointer() != null) {
            ops.set(pointer(statement.pointer()), address);
        }
    }

    private void free(Expression operand) {
        boolean record = operand instanceof Expression.Name name
                && context.scope().item(name).type().category() != Category.POINTER;
        Value.Load pointer = record ? addressOf((Expression.Name) operand) : pointer(operand);
        Value address = ops.word(pointer);
        ops.set(pointer, Value.ZERO);
        ops.when(address, Relation.NOT_EQUAL, Value.ZERO, () -> new Heap(context).release(address));
    }
}
