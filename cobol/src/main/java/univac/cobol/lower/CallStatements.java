package univac.cobol.lower;

import java.util.List;
import java.util.Optional;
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

    /** Zeros follow the list, so that a program which names more arguments than it was given finds them omitted. */
    private static final int SPARE_ARGUMENTS = 4;

    static final Format WHOLE_WORD = Format.Binary.full(Integer.BYTES, 0, true);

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
        Expression.Name returning = statement.returning();
        Value.Load result = returning == null ? context.subprogram().returnCode() : ops.variable(WHOLE_WORD);
        dispatch(
                name,
                missing,
                nested -> {
                    nested.subprogram().callFromWithin(arguments);
                    if (returning != null) {
                        ops.set(result, nested.subprogram().result());
                    }
                },
                entry -> ops.add(new Op.CallModule(entry, arguments, result)));
        context.activation().afterCall();
        if (returning != null) {
            Operand.Field target = context.operands().target(returning);
            if (!target.isNumeric()) {
                throw context.unsupported("RETURNING anything but a pointer or an integer that fits a word");
            }
            context.moves().store(result, target, false, null);
        }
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
                new RunTimeText(context)
                        .join(List.of(Place.constant("NO PROGRAM OF THIS NAME WAS LINKED IN: "), name)));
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
                                || (outwards.contains(program)
                                        ? program.activation().isRecursive()
                                        : program.program().source().common())))
                .toList();
    }

    /** The standard list: an address for each argument, with the top bit set in the last. A value stands in it itself. */
    private Value arguments(List<Control.Argument> arguments) {
        if (arguments.isEmpty()) {
            return Value.ZERO;
        }
        int size = Format.WORD.size();
        List<Value> words = arguments.stream().map(this::argument).toList();
        Place list = ops.allocate(size * (words.size() + SPARE_ARGUMENTS));
        for (int i = 0; i < words.size(); i++) {
            ops.set(new Value.Load(list.part(size * i, size), WHOLE_WORD), words.get(i));
        }
        if (!arguments.get(arguments.size() - 1).byValue()) {
            ops.add(new Op.SetBits(list.part(size * (words.size() - 1), 1), LAST_ARGUMENT, true));
        }
        return new Value.AddressOf(list);
    }

    /** Whether BY VALUE and RETURNING pass the operand itself. Any other is passed as a copy. */
    static boolean fitsWord(Operand operand) {
        if (!(operand instanceof Operand.Field field)) {
            return operand.isNumeric();
        }
        return field.isNumeric()
                && field.type().format() instanceof Format.Fixed fixed
                && fixed.scale() == 0
                && (fixed instanceof Format.Binary
                        ? fixed.size() <= Integer.BYTES
                        : fixed.digits() <= Format.WORD_DIGITS);
    }

    private Value argument(Control.Argument argument) {
        Expression expression = argument.operand();
        if (expression instanceof Expression.Name name
                && context.scope().candidates(name).stream().anyMatch(DataFile.class::isInstance)) {
            return new Value.AddressOf(
                    context.scope().resolve(name, DataFile.class, "a file-name").control());
        }
        if (expression instanceof Expression.Name && !argument.byContent()) {
            return new Value.AddressOf(context.operands().target(expression).place());
        }
        if (expression instanceof Expression.AddressOf address && !argument.byContent()) {
            Optional<Value.Load> pointer =
                    PointerStatements.pointerTo(context.scope().item(address.item()));
            if (pointer.isPresent()) {
                return new Value.AddressOf(pointer.get().place());
            }
        }
        Operand operand = context.operands().operand(expression);
        return argument.byValue() && fitsWord(operand)
                ? context.operands().value(operand)
                : new Value.AddressOf(copy(operand));
    }

    private Place copy(Operand operand) {
        if (operand instanceof Operand.Computed computed) {
            Value.Load word = new Value.Load(context.activation().storage(Format.WORD.size()), Format.WORD);
            ops.set(word, computed.value());
            return word.place();
        }
        Place original = operand instanceof Operand.Field field
                ? field.place()
                : Place.constant(((Operand.Figurative) operand).pattern());
        Place copy = context.activation().storage(original.size());
        ops.copy(original, copy);
        return copy;
    }
}
