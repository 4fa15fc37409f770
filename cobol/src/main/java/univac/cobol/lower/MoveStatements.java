package univac.cobol.lower;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import univac.cobol.data.Category;
import univac.cobol.data.Item;
import univac.cobol.data.Scope;
import univac.cobol.data.Symbol;
import univac.cobol.data.SystemName;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;

/** MOVE, INITIALIZE and SET. */
final class MoveStatements {
    private final Context context;
    private final Operations ops;

    MoveStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Move.class, this::move);
        statements.rule(DataStatement.Initialize.class, this::initialize);
        statements.rule(DataStatement.SetIndex.class, this::setIndex);
        statements.rule(DataStatement.SetTrue.class, set -> set.conditions().forEach(this::setTrue));
        statements.rule(DataStatement.SetSwitches.class, this::setSwitches);
    }

    private void move(DataStatement.Move statement) {
        if (statement.corresponding()) {
            for (Expression.Name target : statement.targets()) {
                new Corresponding(context)
                        .pairs(statement.source(), target, false)
                        .forEach(pair -> context.moves().move(pair.from(), pair.to()));
            }
            return;
        }
        Operand source = context.operands().operand(statement.source());
        if (statement.targets().size() > 1 && source instanceof Operand.Field field) {
            source = field.at(ops.pin(field.place()));
        } else if (statement.targets().size() > 1 && source instanceof Operand.Computed computed) {
            source = new Operand.Computed(ops.hold(computed.value(), null), computed.text());
        }
        Operand from = source;
        for (Expression.Name target : statement.targets()) {
            context.diagnostics()
                    .attempt(() -> context.moves().move(from, context.operands().target(target)));
        }
    }

    private void initialize(DataStatement.Initialize statement) {
        Map<String, Operand> replacements = new HashMap<>();
        statement
                .replacements()
                .forEach((category, value) ->
                        replacements.put(category, context.operands().operand(value)));
        for (Expression.Name name : statement.targets()) {
            Operand.Field target = context.operands().target(name);
            if (target.isGroup()) {
                Item group = context.scope().item(name);
                initializeGroup(group, group, ops.pin(target.place()), replacements);
            } else {
                initializeElement(target, replacements);
            }
        }
    }

    private void initializeGroup(Item whole, Item group, Place place, Map<String, Operand> replacements) {
        context.compared(group.children().size());
        for (Item child : group.children()) {
            if (child.redefines() || (child.isFiller() && child.children().isEmpty())) {
                continue;
            }
            Place first = place.part(child.offset() - group.offset(), child.size());
            Consumer<Place> one = occurrence -> {
                if (child.children().isEmpty()) {
                    initializeElement(new Operand.Field(child.name().text(), occurrence, child.type()), replacements);
                } else {
                    initializeGroup(whole, child, occurrence, replacements);
                }
            };
            if (child.occurs().isPresent()) {
                // A counter within the group has just been changed, so it says nothing of the table.
                boolean ownCounter = child.dependingOn()
                        .filter(counter -> Scope.isWithin(counter, whole))
                        .isPresent();
                ops.repeat(
                        ownCounter
                                ? Value.of(child.occurrences())
                                : context.operands().occurrences(child),
                        index -> one.accept(first.indexed(index, child.size())));
            } else {
                one.accept(first);
            }
        }
    }

    private void initializeElement(Operand.Field field, Map<String, Operand> replacements) {
        if (field.category() == Category.INDEX) {
            return;
        }
        boolean numeric = field.isNumeric() || field.category() == Category.NUMERIC_EDITED;
        Operand value = replacements.isEmpty()
                ? new Operand.Figurative(numeric ? "0" : " ", numeric)
                : replacements.get(field.category().word());
        if (value != null) {
            context.moves().move(value, field);
        }
    }

    private void setIndex(DataStatement.SetIndex statement) {
        Value value = context.operands().integer(statement.value());
        Value held = statement.targets().size() > 1 ? ops.hold(value, null) : value;
        for (Expression.Name name : statement.targets()) {
            Operand.Field target = context.operands().numericTarget(name);
            Operands operands = context.operands();
            context.moves()
                    .store(
                            statement.operator().equals("=")
                                    ? held
                                    : operands.operate(operands.value(target), statement.operator(), held),
                            target,
                            false,
                            null);
        }
    }

    private void setTrue(Expression.Name name) {
        Symbol.ConditionName condition = context.scope().resolve(name, Symbol.ConditionName.class, "a condition-name");
        Operand.Field item = context.operands().field(condition.item(), name, true);
        condition.values().stream()
                .findFirst()
                .ifPresent(range -> context.moves().setValue(context.operands().operand(range.first()), item));
    }

    private void setSwitches(DataStatement.SetSwitches statement) {
        Switches switches = new Switches(ops);
        statement.on().forEach(name -> switches.set(switchNumber(name), true));
        statement.off().forEach(name -> switches.set(switchNumber(name), false));
        switches.writeBack();
    }

    private int switchNumber(Expression.Name name) {
        if (context.scope().resolve(name) instanceof Symbol.Mnemonic mnemonic
                && mnemonic.device().kind() == SystemName.Kind.SWITCH) {
            return mnemonic.device().number();
        }
        throw context.reject(Problem.WRONG_KIND, name.position(), name.qualified(), "the mnemonic-name of a switch");
    }
}
