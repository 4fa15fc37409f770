package univac.cobol.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Word;

/**
 * A program's ways in and out. Its body is a range that is performed, whether by another module's call or by a CALL
 * from a program in the same module, and its storage is given its first values on the first call after a CANCEL.
 */
final class Subprogram {
    private static final int BACK_CHAIN = 4;
    private static final String SUPERVISOR_SAVE_AREA = "MAIN";

    private final Context context;
    private final Operations ops;
    private final Label start;
    private final Label end;
    private final Label cancelEntry;
    private final Place exit;
    private final Value.Load parameters;
    private final Value.Load initialized;
    private final Value.Load active;
    private final Op.Perform prologue;
    private final Op.Perform cancellation;
    private final Set<Item> linkage;

    /** The storage of the linkage that is passed, or has been warned of. It is sought when it is first needed. */
    private @Nullable Set<Place.Base> accounted;

    Subprogram(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
        this.linkage = new HashSet<>(context.program().linkage());
        this.start = ops.label();
        this.end = ops.label();
        this.cancelEntry = ops.label();
        this.exit = ops.word().place();
        this.parameters = ops.word();
        this.initialized = ops.word();
        this.active = ops.word();
        this.prologue = new Op.Perform(ops.label(), ops.word().place());
        this.cancellation = new Op.Perform(ops.label(), ops.word().place());
    }

    void lower() {
        Program source = context.program().source();
        // The limits need a place to name, even in a program that has no statements.
        context.begin(new Word("", source.name().position()));
        ops.add(new Op.Mark(context.program().name(), "", null));
        if (isOutermost()) {
            externalEntry(context.program().name(), start);
            ops.add(new Op.Enter(cancelEntry, null, ops.word().place(), cancelEntry));
            cancel();
            ops.add(new Op.Leave(Value.ZERO));
        }
        context.procedures().declare();
        context.debugging().declare();
        context.files().checkDeclaratives();
        new ReportStatements(context).prepare();
        ops.define(start);
        enter(source.procedures().parameters());
        context.procedures().lower();
        ops.add(new Op.Mark(context.program().name(), "", null));
        ops.define(end);
        ops.set(active, Value.ZERO);
        if (source.initial()) {
            cancel();
        }
        ops.add(new Op.Exit(exit));
        lowerNested();
        lowerPrologue();
        lowerCancellation();
    }

    private void lowerNested() {
        Set<String> names = new HashSet<>();
        for (Context inner : context.nested()) {
            if (!names.add(inner.program().name())) {
                context.diagnostics()
                        .report(
                                Problem.DUPLICATE,
                                inner.program().source().name().position(),
                                "Program " + inner.program().name());
            }
            inner.subprogram().lower();
        }
    }

    /** Comes last, when the statements have shown which files are printed. */
    private void lowerPrologue() {
        ops.add(new Op.Mark(context.program().name(), "", null));
        ops.define(prologue.entry());
        ops.when(
                active,
                Relation.NOT_EQUAL,
                Value.ZERO,
                () -> ops.fail(context.program().name() + " WAS CALLED AGAIN BEFORE IT HAD RETURNED"));
        ops.set(active, Value.ONE);
        context.procedures().forgetPerforms();
        ops.when(initialized, Relation.EQUAL, Value.ZERO, () -> {
            ops.set(initialized, Value.ONE);
            context.procedures().forgetAlterations();
            context.files().fillInBlocks();
            context.debugging().readSwitch();
            new InitialValues(context).lower();
        });
        ops.add(new Op.Exit(prologue.exit()));
    }

    private void lowerCancellation() {
        ops.add(new Op.Mark(context.program().name(), "", null));
        ops.define(cancellation.entry());
        ops.when(initialized, Relation.NOT_EQUAL, Value.ZERO, () -> {
            context.files().closeAll();
            ops.set(initialized, Value.ZERO);
        });
        context.nested().forEach(inner -> inner.subprogram().cancel());
        ops.add(new Op.Exit(cancellation.exit()));
    }

    private boolean isOutermost() {
        return context.outwards().size() == 1;
    }

    private void externalEntry(String name, Label body) {
        ops.add(new Op.Enter(ops.label(), name, parameters.place(), cancelEntry));
        ops.add(new Op.Perform(body, exit));
        ops.add(new Op.Leave(returnCode()));
    }

    private void enter(List<Expression.Name> using) {
        ops.add(prologue);
        if (using.isEmpty()) {
            return;
        }
        ops.when(
                parameters,
                Relation.EQUAL,
                Value.ZERO,
                () -> ops.fail(context.program().name() + " HAS A USING PHRASE, BUT WAS GIVEN NO ARGUMENTS"));
        Place list = parameters.place().pointee(using.size() * Format.WORD.size());
        for (int i = 0; i < using.size(); i++) {
            Expression.Name name = using.get(i);
            Place address = list.part(i * Format.WORD.size(), Format.WORD.size());
            context.diagnostics().attempt(() -> {
                Item item = context.scope().item(name);
                if (!linkage.contains(item) || !(item.place().base() instanceof Place.Indirect cell)) {
                    throw context.reject(
                            Problem.WRONG_KIND,
                            name.position(),
                            name.qualified(),
                            "a level 01 or 77 item of the LINKAGE SECTION");
                }
                ops.copy(address, cell.pointer());
            });
        }
    }

    /** Warns, once for each record, of linkage that no USING phrase gives an address. */
    void checkPassed(Item item, Expression.Name use) {
        Item record = item.record();
        if (!linkage.contains(record)) {
            return;
        }
        if (accounted == null) {
            accounted = passed();
        }
        if (accounted.add(record.place().base())) {
            context.diagnostics()
                    .report(Problem.NOT_PASSED, use.position(), record.name().text());
        }
    }

    private Set<Place.Base> passed() {
        return Stream.concat(
                        context.program().source().procedures().parameters().stream(),
                        context.procedures()
                                .statements()
                                .flatMap(statement -> statement instanceof Control.Entry entry
                                        ? entry.parameters().stream()
                                        : Stream.empty()))
                .flatMap(name -> context.scope().candidates(name).stream())
                .flatMap(symbol -> symbol instanceof Item parameter
                        ? Stream.of(parameter.place().base())
                        : Stream.empty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    void alternateEntry(Control.Entry entry) {
        if (!isOutermost()) {
            throw context.badStatement("a nested program cannot have an entry point of its own");
        }
        Label past = ops.label();
        Label body = ops.label();
        ops.jump(past);
        externalEntry(Token.capitals(entry.name().text()), body);
        ops.define(body);
        enter(entry.parameters());
        ops.define(past);
    }

    Value.Load returnCode() {
        return context.operands()
                .field(context.program().registers().get("RETURN-CODE"))
                .load();
    }

    void callFromWithin(Value arguments) {
        ops.set(parameters, arguments);
        ops.add(new Op.Perform(start, exit));
    }

    void cancel() {
        ops.add(cancellation);
    }

    void exit() {
        ops.jump(end);
    }

    /** EXIT PROGRAM does nothing in the program that the supervisor started. */
    void exitIfCalled() {
        if (isOutermost()) {
            Place callers =
                    Operations.SAVE_AREA.part(BACK_CHAIN, Format.WORD.size()).pointee(SUPERVISOR_SAVE_AREA.length());
            ops.jumpIf(callers, Relation.NOT_EQUAL, SUPERVISOR_SAVE_AREA, end);
        } else {
            exit();
        }
    }
}
