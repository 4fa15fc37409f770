package univac.cobol.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Item;
import univac.cobol.data.Report;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;

/** The control breaks and sums of one report. {@link ReportPage} puts its groups on paper. */
final class ReportWriter {
    private static final Value INITIATED = Value.of(1);
    private static final Value BEGUN = Value.of(2);

    private final Context context;
    private final Operations ops;
    private final Report report;
    private final ReportPage page;
    private final Value.Load state;

    /** The most major control level that has broken. */
    private final Value.Load breakLevel;

    private final List<Item> controls;
    private final List<Place> oldValues;
    private final Map<Symbol, Report.Counter> counters = new LinkedHashMap<>();
    private final Op.Perform footings;
    private final Op.Perform headingsAndBreaks;

    ReportWriter(Context context, Report report) {
        this.context = context;
        this.ops = context.ops();
        this.report = report;
        report.groups().forEach(group -> group.counters().forEach(counter -> counters.put(counter.item(), counter)));
        this.state = ops.word();
        this.breakLevel = ops.word();
        this.controls = report.controls();
        this.oldValues =
                controls.stream().map(control -> ops.allocate(control.size())).toList();
        this.page = new ReportPage(context, report, breakLevel);
        this.footings = ops.subroutine(this::footings);
        this.headingsAndBreaks = ops.subroutine(this::headingsAndBreaks);
    }

    void initiate() {
        counters().forEach(this::clear);
        page.initiate();
        ops.set(state, INITIATED);
    }

    /** With no detail group, only the totals are kept. */
    void generate(Report.@Nullable Group detail) {
        ops.when(
                state,
                Relation.EQUAL,
                Value.ZERO,
                () -> ops.fail("REPORT " + report.name().text() + " HAS NOT BEEN INITIATED"));
        ops.add(headingsAndBreaks);
        for (Report.Counter counter : counters().toList()) {
            for (Clause.Sum sum : counter.sums()) {
                if (detail == null
                        || sum.upon().isEmpty()
                        || sum.upon().stream()
                                .anyMatch(name -> context.scope().resolve(name).equals(detail))) {
                    sum.addends().stream()
                            .filter(addend -> counterNamed(addend).isEmpty())
                            .forEach(addend -> add(source(addend), counter));
                }
            }
        }
        if (detail != null) {
            page.present(detail);
        }
    }

    void terminate() {
        ops.when(state, Relation.EQUAL, BEGUN, () -> {
            ops.set(breakLevel, Value.of(Report.FINAL));
            ops.add(footings);
            withOldValues(page::finish);
        });
        ops.set(state, Value.ZERO);
    }

    void suppress() {
        page.suppress();
    }

    private void headingsAndBreaks() {
        Label headings = ops.label();
        Label broken = ops.label();
        Label done = ops.label();
        ops.when(state, Relation.EQUAL, INITIATED, () -> {
            ops.set(state, BEGUN);
            page.begin();
            ops.set(breakLevel, Value.of(Report.FINAL));
            ops.jump(headings);
        });
        for (int i = 0; i < controls.size(); i++) {
            ops.set(breakLevel, Value.of(i + 1L));
            context.conditions()
                    .compare(control(i), Relation.NOT_EQUAL, control(i).at(oldValues.get(i)), broken);
        }
        ops.jump(done);
        ops.define(broken);
        ops.add(footings);
        ops.define(headings);
        for (int i = 0; i < controls.size(); i++) {
            ops.copy(control(i).place(), oldValues.get(i));
        }
        page.indicateGroups();
        for (int level = Report.FINAL; level <= controls.size(); level++) {
            Value value = Value.of(level);
            report.group(Clause.GroupType.CONTROL_HEADING, level)
                    .ifPresent(group -> ops.when(breakLevel, Relation.NOT_GREATER, value, () -> page.present(group)));
        }
        ops.define(done);
    }

    /** From minor to major, up to the level that has broken. */
    private void footings() {
        withOldValues(() -> {
            Label done = ops.label();
            for (int level = controls.size(); level >= Report.FINAL; level--) {
                int ended = level;
                ops.jumpIf(breakLevel, Relation.GREATER, Value.of(level), done);
                report.group(Clause.GroupType.CONTROL_FOOTING, level).ifPresent(group -> {
                    addCounters(group, group.counters().stream());
                    addCounters(
                            group,
                            counters()
                                    .filter(counter ->
                                            !group.equals(counter.item().owner())));
                    page.present(group);
                });
                if (level != Report.FINAL || !context.compilation().dialect().keepsFinalSums()) {
                    counters().filter(counter -> counter.resetLevel() == ended).forEach(this::clear);
                }
            }
            ops.define(done);
        });
    }

    /** Footings show the controls as they were before the break. */
    private void withOldValues(Runnable body) {
        List<Place> newValues =
                oldValues.stream().map(old -> ops.allocate(old.size())).toList();
        for (int i = 0; i < controls.size(); i++) {
            ops.copy(control(i).place(), newValues.get(i));
        }
        for (int i = 0; i < controls.size(); i++) {
            ops.copy(oldValues.get(i), control(i).place());
        }
        body.run();
        for (int i = 0; i < controls.size(); i++) {
            ops.copy(newValues.get(i), control(i).place());
        }
    }

    /** Crossfooting and rolling forward: adds a group's counters to those that name them. */
    private void addCounters(Report.Group group, Stream<Report.Counter> receivers) {
        receivers.forEach(receiver -> receiver.sums().stream()
                .flatMap(sum -> sum.addends().stream())
                .flatMap(addend -> counterNamed(addend).stream())
                .filter(counter -> group.equals(counter.item().owner()))
                .forEach(counter -> add(load(counter), receiver)));
    }

    private Optional<Report.Counter> counterNamed(Expression.Name addend) {
        return context.scope().candidates(addend).stream()
                .map(counters::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Value source(Expression.Name addend) {
        return context.operands()
                .value(context.scope().resolve(addend) instanceof Report.Sourced sourced ? sourced.source() : addend);
    }

    private Stream<Report.Counter> counters() {
        context.compared(counters.size());
        return counters.values().stream();
    }

    private Operand.Field control(int index) {
        return context.operands().field(controls.get(index));
    }

    private Value.Load load(Report.Counter counter) {
        return context.operands().field(counter.item()).load();
    }

    private void add(Value value, Report.Counter counter) {
        ops.increase(load(counter), value);
    }

    private void clear(Report.Counter counter) {
        ops.set(load(counter), Value.ZERO);
    }
}
