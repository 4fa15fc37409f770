package univac.cobol.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;

/** INITIALIZE. */
final class Initialization {
    private final Context context;
    private final Operations ops;

    Initialization(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    /** A statement with its replacements worked out, and the item of it that is in hand. */
    private record Order(DataStatement.Initialize statement, Map<String, Operand> replacements, Item whole) {}

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Initialize.class, this::initialize);
    }

    private void initialize(DataStatement.Initialize statement) {
        Map<String, Operand> replacements = new HashMap<>();
        statement.replacements().forEach((category, value) -> {
            Operand operand = context.operands().operand(value);
            replacements.put(
                    category, operand instanceof Operand.Field field ? field.at(ops.pin(field.place())) : operand);
        });
        for (Expression.Name name : statement.targets()) {
            Item item = context.scope().item(name);
            Order order = new Order(statement, replacements, item);
            if (name.subscripts().isEmpty()
                    && name.slice() == null
                    && item.tables().equals(List.of(item))) {
                context.diagnostics()
                        .report(
                                Problem.ASSUMED,
                                name.position(),
                                name.first() + " has no subscript, so all its occurrences are initialized");
                everyOccurrence(order, item, context.operands().field(item).place());
                continue;
            }
            Operand.Field target = context.operands().target(name);
            if (target.isGroup()) {
                group(order, item, ops.pin(target.place()));
            } else {
                element(order, name.slice() == null ? item : null, target);
            }
        }
    }

    private void group(Order order, Item group, Place place) {
        context.compared(group.children().size());
        Optional<Expression> value = valueOf(group);
        if (value.isPresent() && order.statement().toValue().contains(Category.ALPHANUMERIC.word())) {
            context.moves()
                    .setValue(
                            context.operands().operand(value.get()),
                            new Operand.Field(group.name().text(), place, group.type()));
            return;
        }
        for (Item child : group.children()) {
            boolean filler = child.isFiller() && child.children().isEmpty();
            if (!child.redefines() && (!filler || order.statement().withFiller())) {
                everyOccurrence(order, child, place.part(child.offset() - group.offset(), child.size()));
            }
        }
    }

    private void everyOccurrence(Order order, Item item, Place first) {
        Consumer<Place> one = occurrence -> {
            if (item.children().isEmpty()) {
                element(order, item, new Operand.Field(item.name().text(), occurrence, item.type()));
            } else {
                group(order, item, occurrence);
            }
        };
        if (item.occurs().isEmpty()) {
            one.accept(first);
            return;
        }
        // A counter within the group has just been changed, so it says nothing of the table.
        boolean ownCounter = item.dependingOn()
                .filter(counter -> Scope.isWithin(counter, order.whole()))
                .isPresent();
        ops.repeat(
                ownCounter ? Value.of(item.occurrences()) : context.operands().occurrences(item),
                index -> one.accept(first.indexed(index, item.size())));
    }

    private static Optional<Expression> valueOf(Item item) {
        return item.entry()
                .find(Clause.Values.class)
                .map(values -> values.ranges().get(0).first());
    }

    /** @param item null for a part of one */
    private void element(Order order, @Nullable Item item, Operand.Field field) {
        if (field.category() == Category.INDEX) {
            return;
        }
        String category = field.category().word();
        Optional<Expression> value = Optional.ofNullable(item).flatMap(Initialization::valueOf);
        Operand replacement = order.replacements().get(category);
        if (value.isPresent() && order.statement().toValue().contains(category)) {
            context.moves().setValue(context.operands().operand(value.get()), field);
        } else if (replacement != null) {
            context.moves().move(replacement, field);
        } else if (order.statement().toDefault()) {
            boolean numeric = field.takesNumber();
            context.moves().move(new Operand.Figurative(numeric ? "0" : " ", numeric), field);
        }
    }
}
