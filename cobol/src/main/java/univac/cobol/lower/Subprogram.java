package univac.cobol.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.RunMessage;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;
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
    private final Op.Perform endOfRun;

    /** What the program gives back by its RETURNING phrase. */
    private final Value.Load result;

    private final Set<Item> linkage;

    /** The records of the LINKAGE SECTION that are given an address, or have been warned of. Null until it is first needed. */
    private @Nullable Set<Place.Base> accounted;

    private boolean setsReturnCode;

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
        this.endOfRun = new Op.Perform(ops.label(), ops.word().place());
        this.result = ops.word();
    }

    void lower() {
        Program source = context.program().source();
        // The limits need a place to name, even in a program that has no statements.
        context.begin(new Word("", source.name().position()));
        ops.add(new Op.Mark(context.program().name(), "", null));
        Op.Perform call = new Op.Perform(start, exit);
        if (isOutermost()) {
            List<Expression.Name> using = source.procedures().parameters();
            externalEntry(
                    context.program().name(),
                    call,
                    using.isEmpty() || parameterRecord(using).isPresent());
            ops.add(new Op.Enter(cancelEntry, null, ops.word().place(), cancelEntry));
            cancel();
            ops.add(new Op.Leave(Value.ZERO));
        }
        context.procedures().declare();
        context.debugging().declare();
        context.files().checkDeclaratives();
        new ReportStatements(context).prepare();
        // The state of these must outlast a return, so it is allocated before the work areas are.
        context.statements();
        context.program().files().forEach(context.files()::linage);
        context.activation().startWork(call);
        ops.define(start);
        enter(source.procedures().parameters(), source.procedures().byValue());
        context.procedures().lower();
        ops.add(new Op.Mark(context.program().name(), "", null));
        ops.define(end);
        context.diagnostics().attempt(() -> returned().ifPresent(item -> ops.set(result, item.load())));
        context.activation().endWork();
        ops.set(active, Value.ZERO);
        if (source.initial()) {
            cancel();
        }
        Runnable activation = context.activation().leave();
        ops.add(new Op.Exit(exit));
        lowerNested();
        lowerPrologue(activation);
        lowerCancellation();
        if (isOutermost()) {
            lowerEndOfRun();
        }
    }

    private Optional<Operand.Field> returned() {
        Expression.Name name = context.program().source().procedures().returning();
        if (name == null) {
            return Optional.empty();
        }
        Operand.Field item = context.operands().target(name);
        if (!CallStatements.fitsWord(item)) {
            throw context.reject(
                    Problem.NOT_SUPPORTED,
                    name.position(),
                    "RETURNING anything but a pointer or an integer that fits a word");
        }
        return Optional.of(item);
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
    private void lowerPrologue(Runnable activation) {
        ops.add(new Op.Mark(context.program().name(), "", null));
        ops.define(prologue.entry());
        activation.run();
        if (!context.activation().isRecursive()) {
            ops.when(
                    active,
                    Relation.NOT_EQUAL,
                    Value.ZERO,
                    () -> ops.fail(context.program().name() + " WAS CALLED AGAIN BEFORE IT HAD RETURNED"));
        }
        ops.set(active, Value.ONE);
        context.procedures().forgetPerforms();
        ops.when(initialized, Relation.EQUAL, Value.ZERO, () -> {
            ops.set(initialized, Value.ONE);
            context.procedures().forgetAlterations();
            context.files().fillInBlocks();
            context.debugging().readSwitch();
            new InitialValues(context).lower();
        });
        new InitialValues(context).lowerLocal();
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

    /** Job control has no condition codes, so the operator is told of one that the program has set. */
    private void lowerEndOfRun() {
        ops.define(endOfRun.entry());
        context.labels().closeOutputs();
        if (setsReturnCode || context.program().registers().isNamed("RETURN-CODE")) {
            RunTimeText texts = new RunTimeText(context);
            ops.when(
                    returnCode(),
                    Relation.NOT_EQUAL,
                    Value.ZERO,
                    () -> ops.supervisor(
                            Service.OPR,
                            texts.join(List.of(
                                    Place.constant(RunMessage.RETURN_CODE.line(
                                            context.program().name())),
                                    texts.number(returnCode())))));
        }
        ops.add(new Op.Exit(endOfRun.exit()));
    }

    private Subprogram outermost() {
        List<Context> outwards = context.outwards();
        return outwards.get(outwards.size() - 1).subprogram();
    }

    void setReturnCode(Value code) {
        outermost().setsReturnCode = true;
        ops.set(returnCode(), code);
    }

    void stopRun() {
        ops.add(outermost().endOfRun);
        ops.supervisor(Service.EOJ, Value.ZERO, Value.ZERO);
    }

    private boolean isOutermost() {
        return context.outwards().size() == 1;
    }

    private void externalEntry(String name, Op.Perform call, boolean mayBeMain) {
        ops.add(new Op.Enter(ops.label(), name, parameters.place(), cancelEntry));
        ops.add(call);
        if (mayBeMain) {
            ops.when(callersSaveArea(), Relation.EQUAL, SUPERVISOR_SAVE_AREA, () -> ops.add(endOfRun));
        }
        ops.add(new Op.Leave(result()));
    }

    private static Place callersSaveArea() {
        return Operations.SAVE_AREA.part(BACK_CHAIN, Format.WORD.size()).pointee(SUPERVISOR_SAVE_AREA.length());
    }

    /** What the program gives its caller. */
    Value result() {
        return context.program().source().procedures().returning() == null ? returnCode() : result;
    }

    /** The record for a main program's PARM: its only parameter, if that starts with a binary halfword. */
    private Optional<Item> parameterRecord(List<Expression.Name> using) {
        if (!isOutermost() || using.size() != 1) {
            return Optional.empty();
        }
        return context.scope().candidates(using.get(0)).stream()
                .flatMap(symbol -> symbol instanceof Item item ? Stream.of(item) : Stream.empty())
                .filter(record -> record.withDescendants()
                        .filter(item -> item.children().isEmpty())
                        .limit(1)
                        .anyMatch(first -> first.size() == Short.BYTES && first.size() < record.size()))
                .findFirst();
    }

    private void enter(List<Expression.Name> using, List<Expression.Name> byValue) {
        ops.add(prologue);
        Expression.Name returning = context.program().source().procedures().returning();
        if (returning != null && !using.stream().anyMatch(name -> name.path().equals(returning.path()))) {
            context.diagnostics().attempt(() -> {
                Item item = context.scope().item(returning);
                if (linkage.contains(item)) {
                    context.moves().move(new Operand.Figurative("0", true), ownCopy(item));
                }
            });
        }
        if (using.isEmpty()) {
            return;
        }
        ops.when(parameters, Relation.EQUAL, Value.ZERO, () -> {
            Label given = ops.label();
            parameterRecord(using)
                    .ifPresent(record -> ops.when(callersSaveArea(), Relation.EQUAL, SUPERVISOR_SAVE_AREA, () -> {
                        Place parameter = new ProgramParameter(context).withLength(record.size());
                        ops.set(parameters, new Value.AddressOf(ops.words(List.of(new Value.AddressOf(parameter)))));
                        ops.jump(given);
                    }));
            ops.fail(context.program().name() + " HAS A USING PHRASE, BUT WAS GIVEN NO ARGUMENTS");
            ops.define(given);
        });
        Place list = parameters.place().pointee(using.size() * Format.WORD.size());
        Set<Expression.Name> values = new HashSet<>(byValue);
        for (int i = 0; i < using.size(); i++) {
            Expression.Name name = using.get(i);
            Place word = list.part(i * Format.WORD.size(), Format.WORD.size());
            context.diagnostics().attempt(() -> receive(name, word, values.contains(name)));
        }
    }

    private void receive(Expression.Name name, Place word, boolean byValue) {
        Item item = context.scope().item(name);
        if (!linkage.contains(item) || !(item.place().base() instanceof Place.Indirect cell)) {
            throw context.reject(
                    Problem.WRONG_KIND,
                    name.position(),
                    name.qualified(),
                    "a level 01 or 77 item of the LINKAGE SECTION");
        }
        if (!byValue) {
            ops.copy(word, cell.pointer());
        } else if (CallStatements.fitsWord(context.operands().field(item))) {
            context.moves().store(new Value.Load(word, CallStatements.WHOLE_WORD), ownCopy(item), false, null);
        } else {
            ops.copy(word.pointee(item.size()), ownCopy(item).place());
        }
    }

    /** Gives a record of the linkage storage within this program. */
    private Operand.Field ownCopy(Item record) {
        Place.Indirect cell = (Place.Indirect) record.place().base();
        Place storage = context.activation().storage(context.activation().extent(cell));
        ops.set(new Value.Load(cell.pointer(), Format.WORD), new Value.AddressOf(storage));
        return context.operands().field(record);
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
        Program.Procedures division = context.program().source().procedures();
        return Stream.of(
                        division.parameters().stream(),
                        Stream.ofNullable(division.returning()),
                        context.program().files().stream()
                                .flatMap(file -> file.labelRecords().stream())
                                .map(record -> Expression.Name.of(record.name())),
                        context.procedures().statements().flatMap(Subprogram::addressed))
                .flatMap(Function.identity())
                .flatMap(name -> context.scope().candidates(name).stream())
                .flatMap(symbol -> symbol instanceof Item parameter
                        ? Stream.of(parameter.place().base())
                        : Stream.empty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The records to which a statement gives addresses. */
    private static Stream<Expression.Name> addressed(Statement statement) {
        if (statement instanceof DataStatement.SetAddress set) {
            return set.targets().stream()
                    .flatMap(target -> target instanceof Expression.AddressOf address
                            ? Stream.of(address.item())
                            : Stream.empty());
        }
        if (statement instanceof DataStatement.Allocate allocate
                && allocate.amount() instanceof Expression.Name record) {
            return Stream.of(record);
        }
        return statement instanceof Control.Entry entry ? entry.parameters().stream() : Stream.empty();
    }

    void alternateEntry(Control.Entry entry) {
        if (!isOutermost()) {
            throw context.badStatement("a nested program cannot have an entry point of its own");
        }
        Label past = ops.label();
        Label body = ops.label();
        ops.jump(past);
        externalEntry(Token.capitals(entry.name().text()), new Op.Perform(body, exit), false);
        ops.define(body);
        enter(entry.parameters(), List.of());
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
            ops.jumpIf(callersSaveArea(), Relation.NOT_EQUAL, SUPERVISOR_SAVE_AREA, end);
        } else {
            exit();
        }
    }
}
