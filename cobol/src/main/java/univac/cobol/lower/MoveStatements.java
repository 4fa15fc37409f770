package univac.cobol.lower;

import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.data.SystemName;
import univac.cobol.ir.Format;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;

/** MOVE and SET. */
final class MoveStatements {
    private final Context context;
    private final Operations ops;

    MoveStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.Move.class, this::move);

        statements.rule(DataStatement.SetIndex.class, this::setIndex);
        statements.rule(DataStatement.SetTrue.class, set -> set.conditions().forEach(this::setTrue));
        statements.rule(DataStatement.SetFalse.class, set -> set.conditions().forEach(this::setFalse));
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

    private void setIndex(DataStatement.SetIndex statement) {
        if (statement.operator().equals("=")
                && statement.targets().stream().noneMatch(this::isIndex)
                && !isInteger(statement.value())) {
            context.diagnostics()
                    .report(
                            Problem.ASSUMED,
                            context.verb().position(),
                            "This SET has no index or integer, so it is taken as a MOVE");
            move(new DataStatement.Move(statement.value(), statement.targets(), false));
            return;
        }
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

    private boolean isIndex(Expression.Name name) {
        return !(context.scope().resolve(name) instanceof Item item)
                || Format.WORD.equals(item.type().format());
    }

    /** Whether the operand is of a kind that may be an integer. */
    private boolean isInteger(Expression operand) {
        if (operand instanceof Expression.Name name && context.scope().resolve(name) instanceof Item item) {
            return name.slice() == null && (item.isFaulty() || item.type().isInteger() || isIndex(name));
        }
        return !(operand instanceof Expression.TextLiteral)
                && !(operand instanceof Expression.NumberLiteral number
                        && number.value().scale() > 0);
    }

    private void setFalse(Expression.Name name) {
        Symbol.ConditionName condition = context.scope().resolve(name, Symbol.ConditionName.class, "a condition-name");
        Expression value = condition.whenFalse();
        if (value == null) {
            throw context.reject(
                    Problem.WRONG_KIND, name.position(), name.qualified(), "a condition-name with a FALSE phrase");
        }
        context.moves()
                .setValue(context.operands().operand(value), context.operands().field(condition.item(), name, true));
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
