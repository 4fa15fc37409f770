package univac.cobol.lower;

import java.util.List;
import java.util.function.Consumer;
import univac.cobol.data.DataFile;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.source.Token;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** CALL, CANCEL and ENTRY. */
final class CallStatements {
    private static final int LAST_ARGUMENT = 0x80;
    private static final int NAME_SIZE = 30;

    private final Context context;
    private final Operations ops;

    CallStatements(Context context) {
        this.context = context;
        this.ops = context.ops();
    }

    void enterRules(Statements statements) {
        statements.rule(Control.Call.class, this::call);
        statements.rule(Control.Cancel.class, cancel -> cancel.programs().forEach(this::cancel));
        statements.rule(Control.Entry.class, entry -> context.subprogram().alternateEntry(entry));
    }

    private void call(Control.Call statement) {
        Place name = programName(statement.program());
        Value arguments = arguments(statement.arguments());
        Label missing = ops.label();
        dispatch(
                name,
                missing,
                nested -> nested.subprogram().callFromWithin(arguments),
                entry -> ops.add(
                        new Op.CallModule(entry, arguments, context.subprogram().returnCode())));
        context.statements()
                .phrases(statement.phrases(), statement.phrases().on().isEmpty() ? cancelling(missing, name) : missing);
    }

    /** With no phrase to take it, a missing program ends the job. Gives a label that is never reached. */
    private Label cancelling(Label missing, Place name) {
        Label past = ops.label();
        ops.jump(past);
        ops.define(missing);
        ops.supervisor(
                Service.FAIL,
                new Messages(context).join(List.of(Place.constant("NO PROGRAM OF THIS NAME WAS LINKED IN: "), name)));
        ops.define(past);
        return ops.label();
    }

    /** A module that is not COBOL has no state that CANCEL could reset. */
    private void cancel(Expression program) {
        Label done = ops.label();
        dispatch(programName(program), done, nested -> nested.subprogram().cancel(), entry -> {
            Place header = entry.place().pointee(3 * Format.WORD.size());
            Value routine = new Value.Load(header.part(2 * Format.WORD.size(), Format.WORD.size()), Format.WORD);
            ops.when(
                    header.part(Format.WORD.size(), Format.WORD.size()),
                    Relation.EQUAL,
                    Operations.SIGNATURE,
                    () -> ops.add(new Op.CallModule(routine, Value.ZERO, ops.word())));
        });
        ops.define(done);
    }

    private Place programName(Expression program) {
        Operand operand = context.operands().operand(program);
        if (!(operand instanceof Operand.Field field) || field.isNumeric()) {
            throw context.wrongKind(program, operand, "a program's name, as a nonnumeric literal or item,");
        }
        return field.place()
                .text()
                .map(text -> Place.constant(Token.capitals(text.strip())))
                .orElseGet(() -> {
                    Place capitals = ops.allocate(NAME_SIZE);
                    ops.copy(field.place(), capitals);
                    ops.add(new Op.Translate(capitals, Functions.upperCase()));
                    return capitals;
                });
    }

    /** A nested program that is visible from here hides any module of its name. */
    private void dispatch(Place name, Label missing, Consumer<Context> nested, Consumer<Value.Load> external) {
        Label done = ops.label();
        for (Context program : visiblePrograms()) {
            if (name.text().isEmpty()) {
                ops.when(name, Relation.EQUAL, program.program().name(), () -> {
                    nested.accept(program);
                    ops.jump(done);
                });
            } else if (name.text().get().equals(program.program().name())) {
                nested.accept(program);
                return;
            }
        }
        Value.Load entry = ops.word(name.text()
                .<Value>map(Value.EntryPoint::new)
                .orElse(new Value.Supervisor(Service.FIND, name.length(), new Value.AddressOf(name))));
        ops.jumpIf(entry, Relation.EQUAL, Value.ZERO, missing);
        external.accept(entry);
        ops.define(done);
    }

    private List<Context> visiblePrograms() {
        List<Context> outwards = context.outwards();
        outwards.forEach(container -> context.compared(container.nested().size()));
        return outwards.stream()
                .flatMap(container -> container.nested().stream()
                        .filter(program -> container.equals(context)
                                || (program.program().source().common() && !outwards.contains(program))))
                .toList();
    }

    /** The standard list: an address for each argument, with the top bit set in the last. */
    private Value arguments(List<Control.Argument> arguments) {
        if (arguments.isEmpty()) {
            return Value.ZERO;
        }
        Place list = ops.words(arguments.stream()
                .<Value>map(argument -> new Value.AddressOf(argument(argument)))
                .toList());
        ops.add(new Op.SetBits(list.part(list.size() - Format.WORD.size(), 1), LAST_ARGUMENT, true));
        return new Value.AddressOf(list);
    }

    private Place argument(Control.Argument argument) {
        Expression expression = argument.operand();
        if (expression instanceof Expression.Name name
                && context.scope().candidates(name).stream().anyMatch(DataFile.class::isInstance)) {
            return context.scope().resolve(name, DataFile.class, "a file-name").control();
        }
        if (expression instanceof Expression.Name && !argument.byContent()) {
            return context.operands().target(expression).place();
        }
        Operand operand = context.operands().operand(expression);
        if (operand instanceof Operand.Computed computed) {
            return ops.word(computed.value()).place();
        }
        Place original = operand instanceof Operand.Field field
                ? field.place()
                : Place.constant(((Operand.Figurative) operand).pattern());
        Place copy = ops.allocate(Math.max(Long.BYTES, original.size())).part(0, original.size());
        ops.copy(original, copy);
        return copy;
    }
}
