package univac.cobol.lower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Use;

/** The debugging module: performs USE FOR DEBUGGING sections, when the last UPSI switch is on. */
final class Debugging {
    private static final int OBJECT_TIME_SWITCH = 7;
    private static final int LINE_SIZE = 6;
    private static final int CAUSE_SIZE = 13;
    private static final int SUBSCRIPTS_SHOWN = 3;

    private record Watch(Procedure section, boolean allReferences) {}

    private record Reference(Watch watch, String name, Place contents, List<Value> subscripts) {}

    /** The watched items that a statement has named, for which the section is still to be performed. */
    private static final class Pending {
        private final Map<Item, Reference> references = new LinkedHashMap<>();
        private boolean reportedInBlocks;
    }

    private final Context context;
    private final Operations ops;
    private final Map<Procedure, Procedure> procedures = new HashMap<>();
    private final Map<Symbol, Watch> symbols = new HashMap<>();
    private final Place enabled;

    /** How control came to the procedure: the line of the statement, and then words for DEBUG-CONTENTS. */
    private final Place transfer;

    private @Nullable Procedure allProcedures;
    private Pending pending = new Pending();
    private boolean suspended;
    private boolean evaluating;

    Debugging(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
        this.enabled = ops.allocate(1);
        this.transfer = ops.allocate(LINE_SIZE + CAUSE_SIZE);
    }

    void declare() {
        for (Procedures.Declarative declarative : context.procedures().declaratives()) {
            if (declarative.use() instanceof Use.ForDebugging use) {
                allProcedures = use.allProcedures() ? declarative.section() : allProcedures;
                use.watches()
                        .forEach(watch -> context.diagnostics().attempt(() -> {
                            if (context.procedures().isDefined(watch.name())) {
                                procedures.put(context.procedures().resolve(watch.name()), declarative.section());
                            } else {
                                symbols.put(
                                        context.scope().resolve(watch.name()),
                                        new Watch(declarative.section(), watch.allReferences()));
                            }
                        }));
            }
        }
    }

    void readSwitch() {
        if (watchesProcedures() || !symbols.isEmpty()) {
            Label off = ops.label();
            ops.copy("N", enabled);
            new Switches(ops).test(OBJECT_TIME_SWITCH, false, off);
            ops.copy("Y", enabled);
            ops.define(off);
        }
    }

    /** What the debugging sections themselves do is not watched. */
    void suspend(boolean suspend) {
        suspended = suspend;
    }

    private boolean watchesProcedures() {
        return allProcedures != null || !procedures.isEmpty();
    }

    /** Notes why control is about to come to a procedure. */
    void cause(String cause) {
        if (watchesProcedures() && !suspended) {
            ops.copy(line() + cause, transfer);
        }
    }

    private String line() {
        return StringUtils.leftPad(
                Integer.toString(context.verb().position().line().number()), LINE_SIZE);
    }

    void entering(Procedure procedure) {
        sectionFor(procedure)
                .ifPresent(section -> report(
                        section,
                        transfer.part(0, LINE_SIZE),
                        procedure.name(),
                        transfer.part(LINE_SIZE, CAUSE_SIZE),
                        List.of()));
    }

    void altered(Procedure paragraph, String target) {
        sectionFor(paragraph)
                .ifPresent(section ->
                        report(section, Place.constant(line()), paragraph.name(), Place.constant(target), List.of()));
    }

    private Optional<Procedure> sectionFor(Procedure procedure) {
        return Optional.ofNullable(procedures.getOrDefault(procedure, allProcedures))
                .filter(section -> !suspended && !procedure.name().isEmpty());
    }

    /** After a statement on a file. Only READ has a record to show. */
    void fileUsed(DataFile file, @Nullable Place record) {
        Watch watch = symbols.get(file);
        if (watch != null && !suspended) {
            report(
                    watch.section(),
                    Place.constant(line()),
                    file.name().text(),
                    record == null ? Place.constant("") : record,
                    List.of());
        }
    }

    void note(Item item, Expression.Name name, Operand.Field field, List<Value> subscripts, boolean changed) {
        Watch watch = symbols.get(item);
        if (watch != null
                && !suspended
                && name.first().equals(item.name().text())
                && (changed || evaluating || watch.allReferences())) {
            pending.references.put(
                    item,
                    new Reference(
                            watch,
                            name.qualified(),
                            ops.pin(field.place()),
                            subscripts.stream().<Value>map(ops::word).toList()));
        }
    }

    void statement(Runnable body) {
        Pending outer = pending;
        pending = new Pending();
        body.run();
        if (!pending.reportedInBlocks) {
            flush();
        }
        pending = outer;
    }

    /** A conditional statement has done its own work by the time that it comes to one of its blocks. */
    void beforeBlock() {
        reportReferences();
        pending.reportedInBlocks = true;
    }

    void flush() {
        reportReferences();
        pending.references.clear();
    }

    /** Tests the condition of a PERFORM, where any reference counts. Each way out of the test reports them. */
    void evaluating(Consumer<Label> test, Label exit) {
        if (symbols.isEmpty()) {
            test.accept(exit);
            return;
        }
        Label leaving = ops.label();
        Label staying = ops.label();
        evaluating = true;
        test.accept(leaving);
        evaluating = false;
        reportReferences();
        ops.jump(staying);
        ops.define(leaving);
        flush();
        ops.jump(exit);
        ops.define(staying);
    }

    private void reportReferences() {
        for (Reference reference : pending.references.values()) {
            report(
                    reference.watch().section(),
                    Place.constant(line()),
                    reference.name(),
                    reference.contents(),
                    reference.subscripts());
        }
    }

    private void report(Procedure section, Place line, String name, Place contents, List<Value> subscripts) {
        ops.when(enabled, Relation.EQUAL, "Y", () -> {
            ops.fill(register("DEBUG-ITEM").place(), ' ');
            ops.copy(line, register("DEBUG-LINE").place());
            ops.copy(name, register("DEBUG-NAME").place());
            ops.copy(contents, register("DEBUG-CONTENTS").place());
            for (int i = 0; i < Math.min(SUBSCRIPTS_SHOWN, subscripts.size()); i++) {
                ops.set(register("DEBUG-SUB-" + (i + 1)).load(), subscripts.get(i));
            }
            ops.add(new Op.Perform(section.entry(), section.exit()));
        });
    }

    private Operand.Field register(String name) {
        return context.operands().field(context.program().registers().get(name));
    }
}
