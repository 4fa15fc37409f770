package univac.cobol.lower;

import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Relation;

/** The text of the step's PARAM statements: a main program's PARM, and the command line of later compilers. */
final class ProgramParameter {
    private static final int LONGEST = 1024;

    private final Context context;
    private final Operations ops;

    /** How many of its words ACCEPT has passed. */
    private final Value.Load accepted;

    ProgramParameter(Context context) {
        this.context = context;
        this.ops = context.ops();
        this.accepted = ops.word();
    }

    void enterRules(Statements statements) {
        statements.rule(DataStatement.AcceptSetting.class, this::accept);
        statements.rule(
                DataStatement.ChooseArgument.class,
                choice -> ops.set(
                        accepted, context.operands().integer(choice.number()).minus(1)));
    }

    private Place read(Place area) {
        return area.withLength(ops.word(new Value.Supervisor(Service.PARM, area.length(), new Value.AddressOf(area))));
    }

    /** As OS/360 passes it: a halfword with the length, and then the text, here with blanks after it to at least the size. */
    Place withLength(int size) {
        Place area = ops.allocate(Math.max(size, Short.BYTES + LONGEST));
        Place text = read(area.part(Short.BYTES, area.size() - Short.BYTES));
        ops.set(new Value.Load(area.part(0, Short.BYTES), Format.HALFWORD), text.length());
        return area;
    }

    private void accept(DataStatement.AcceptSetting statement) {
        Operand.Field target = context.operands().target(statement.target());
        Label absent = ops.label();
        switch (statement.from()) {
            case COMMAND_LINE -> deliver(read(ops.allocate(LONGEST)), target);
            case ARGUMENT_NUMBER -> {
                Value count = forEachWord((number, word) -> {});
                context.moves().move(new Operand.Computed(count), target);
            }
            case ARGUMENT_VALUE -> {
                ops.increase(accepted, Value.ONE);
                Value count = forEachWord(
                        (number, word) -> ops.when(number, Relation.EQUAL, accepted, () -> deliver(word, target)));
                ops.jumpIf(accepted, Relation.GREATER, count, absent);
                ops.jumpIf(accepted, Relation.LESS, Value.ONE, absent);
            }
            case ENVIRONMENT -> {
                context.diagnostics()
                        .report(Problem.NO_ENVIRONMENT, context.verb().position());
                deliver(Place.constant(" "), target);
                ops.jump(absent);
            }
        }
        context.statements().phrases(statement.phrases(), absent);
    }

    private void deliver(Place text, Operand.Field target) {
        if (target.isNumeric()) {
            context.moves()
                    .store(
                            context.writtenNumbers().checked(text, WrittenNumbers.Form.PLAIN, "THE PARM"),
                            target,
                            false,
                            null);
        } else {
            context.moves().move(Operand.Field.text(text), target);
        }
    }

    /** Runs the body for each run of characters between blanks, with its number from 1. Gives their count. */
    private Value forEachWord(BiConsumer<Value, Place> body) {
        Place text = read(ops.allocate(LONGEST));
        IntPredicate blank = ByteTables.codesOf(" ");
        Value.Load count = ops.word(Value.ZERO);
        Value.Load position = ops.word(Value.ZERO);
        Label top = ops.here();
        ops.increase(position, ByteTables.span(ops, text.from(position), blank));
        ops.when(position, Relation.LESS, text.length(), () -> {
            Value length = ByteTables.span(ops, text.from(position), blank.negate());
            ops.increase(count, Value.ONE);
            body.accept(count, text.part(position, length));
            ops.increase(position, length);
            ops.jump(top);
        });
        return count;
    }
}
