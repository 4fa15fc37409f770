package univac.cobol.lower;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.data.Report;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Use;
import univac.cobol.syntax.Word;
import univac.os3.abi.FileCall;

/** Places a report's groups on its pages, by the standard's presentation rules. Each group is a routine. */
final class ReportPage {
    private static final Set<Clause.GroupType> BODY =
            EnumSet.of(Clause.GroupType.CONTROL_HEADING, Clause.GroupType.DETAIL, Clause.GroupType.CONTROL_FOOTING);

    private final Context context;
    private final Operations ops;
    private final Report report;
    private final Value breakLevel;
    private final Value.Load lineCounter;
    private final Value.Load pageCounter;

    /** The line at which the paper stands, which NEXT GROUP leaves behind; zero before a page is begun. */
    private final Value.Load paper;

    private final Value.Load bodyOnPage;

    /** An absolute NEXT GROUP that had to wait for the next page. */
    private final Value.Load savedLine;

    private final Value.Load suppressed;

    /** A byte for each group: whether its GROUP INDICATE items are to be shown. */
    private final Place indicating;

    private final Map<Report.Group, Op.Perform> routines = new LinkedHashMap<>();
    private final Op.Perform printLine;
    private final Op.Perform turnPage;

    ReportPage(Context context, Report report, Value breakLevel) {
        this.context = context;
        this.ops = context.ops();
        this.report = report;
        this.breakLevel = breakLevel;
        this.lineCounter = context.operands().field(report.lineCounter()).load();
        this.pageCounter = context.operands().field(report.pageCounter()).load();
        this.paper = ops.word();
        this.bodyOnPage = ops.word();
        this.savedLine = ops.word();
        this.suppressed = ops.word();
        this.indicating = ops.allocate(report.groups().size() + 1);
        this.printLine = ops.subroutine(this::printLine);
        report.groups().stream().filter(group -> !BODY.contains(group.type())).forEach(this::makeRoutine);
        this.turnPage = ops.subroutine(() -> {
            present(Clause.GroupType.PAGE_FOOTING);
            newPage();
            present(Clause.GroupType.PAGE_HEADING);
        });
        report.groups().stream().filter(group -> BODY.contains(group.type())).forEach(this::makeRoutine);
    }

    private void makeRoutine(Report.Group group) {
        Place indicated = indicating.part(routines.size(), 1);
        routines.put(group, ops.subroutine(() -> group(group, indicated)));
    }

    void initiate() {
        Stream.of(lineCounter, paper, bodyOnPage, savedLine).forEach(word -> ops.set(word, Value.ZERO));
        ops.set(pageCounter, Value.ONE);
    }

    void begin() {
        present(Clause.GroupType.REPORT_HEADING);
        present(Clause.GroupType.PAGE_HEADING);
    }

    void finish() {
        present(Clause.GroupType.PAGE_FOOTING);
        present(Clause.GroupType.REPORT_FOOTING);
    }

    void suppress() {
        ops.set(suppressed, Value.ONE);
    }

    void indicateGroups() {
        ops.fill(indicating, 'Y');
    }

    void present(Report.Group group) {
        ops.add(Objects.requireNonNull(routines.get(group)));
    }

    private void present(Clause.GroupType type) {
        report.group(type, Report.FINAL).ifPresent(this::present);
    }

    private void newPage() {
        ops.increase(pageCounter, Value.ONE);
        Stream.of(lineCounter, paper, bodyOnPage).forEach(word -> ops.set(word, Value.ZERO));
        indicateGroups();
    }

    private void group(Report.Group group, Place indicated) {
        Label done = ops.label();
        for (Procedures.Declarative declarative : context.procedures().declaratives()) {
            if (declarative.use() instanceof Use.BeforeReporting use
                    && context.scope().candidates(use.group()).contains(group)) {
                ops.set(suppressed, Value.ZERO);
                context.procedures().perform(declarative.section(), declarative.section(), "USE PROCEDURE");
                ops.jumpIf(suppressed, Relation.EQUAL, Value.ONE, done);
            }
        }

        for (int i = 0; i < group.lines().size(); i++) {
            Report.Line line = group.lines().get(i);
            if (i == 0 && report.page().isPresent()) {
                placeFirstLine(group, report.page().get());
            } else {
                moveTo(line.placement());
            }
            // LINE NEXT PAGE on a group's own entry only turns the page, and has no line to print.
            if (!line.fields().isEmpty() || line.placement().number() > 0) {
                ops.copy(report.code(), report.file().area());
                line.fields().forEach(field -> context.diagnostics().attempt(() -> fill(field, indicated)));
                ops.add(printLine);
            }
        }
        ops.copy("N", indicated);
        group.nextGroup().ifPresent(next -> nextGroup(group, next));
        ops.define(done);
    }

    private void moveTo(Clause.Line line) {
        ops.set(lineCounter, line.relative() ? lineCounter.plus(line.number()) : Value.of(line.number()));
    }

    private void placeFirstLine(Report.Group group, Clause.Page page) {
        Clause.Line first = group.lines().get(0).placement();
        if (BODY.contains(group.type())) {
            placeBodyGroup(group, first, page);
            return;
        }
        boolean ownPage = first.nextPage() && group.type() == Clause.GroupType.REPORT_FOOTING;
        if (ownPage) {
            newPage();
        }
        boolean atTop = ownPage
                || group.type() == Clause.GroupType.REPORT_HEADING
                || group.type() == Clause.GroupType.PAGE_HEADING;
        if (!first.relative() && !ownPage) {
            // Paper cannot go back, so a group whose line has been printed or passed starts a page.
            ops.when(paper, Relation.NOT_LESS, Value.of(first.number()), this::newPage);
        }
        atLeast(atTop ? page.heading() - (first.number() == 0 ? 0 : 1) : page.footing());
        moveTo(first);
    }

    private void placeBodyGroup(Report.Group group, Clause.Line first, Clause.Page page) {
        int limit = group.type() == Clause.GroupType.CONTROL_FOOTING ? page.footing() : page.lastDetail();
        int depth = group.lines().stream()
                .mapToInt(line -> line.placement().number())
                .sum();
        Label fits = ops.label();
        ops.jumpIf(bodyOnPage, Relation.EQUAL, Value.ZERO, fits);
        if (!first.nextPage()) {
            ops.jumpIf(
                    lineCounter,
                    Relation.NOT_GREATER,
                    Value.of(first.relative() ? limit - depth : first.number() - 1),
                    fits);
        }
        ops.add(turnPage);
        ops.when(savedLine, Relation.GREATER, Value.ZERO, () -> {
            ops.set(lineCounter, savedLine);
            ops.set(savedLine, Value.ZERO);
            int room = first.relative() ? limit - (depth - first.number() + 1) : first.number() - 1;
            ops.when(lineCounter, Relation.GREATER, Value.of(room), () -> ops.add(turnPage));
        });
        ops.define(fits);
        if (first.relative()) {
            // The first body group of a page ignores its own spacing.
            ops.when(bodyOnPage, Relation.EQUAL, Value.ZERO, () -> {
                atLeast(page.firstDetail() - 1);
                ops.increase(lineCounter, Value.ONE);
            });
            ops.when(bodyOnPage, Relation.EQUAL, Value.ONE, () -> moveTo(first));
        } else {
            moveTo(first);
        }
        ops.set(bodyOnPage, Value.ONE);
    }

    private void atLeast(int line) {
        ops.when(lineCounter, Relation.LESS, Value.of(line), () -> ops.set(lineCounter, Value.of(line)));
    }

    private void nextGroup(Report.Group group, Clause.Line next) {
        Label done = ops.label();
        if (group.type() == Clause.GroupType.CONTROL_FOOTING) {
            ops.jumpIf(breakLevel, Relation.NOT_EQUAL, Value.of(group.level()), done);
            if (IntStream.range(Report.FINAL, group.level())
                    .anyMatch(higher -> report.group(group.type(), higher).isPresent())) {
                context.portability()
                        .warn(Problem.NEXT_GROUP_PASSED_OVER, group.name().position());
            }
        }
        if (report.page().isPresent() && BODY.contains(group.type())) {
            Value footing = Value.of(report.page().get().footing());
            if (!next.relative()) {
                ops.when(lineCounter, Relation.NOT_LESS, Value.of(next.number()), () -> {
                    ops.set(savedLine, Value.of(next.number()));
                    ops.set(lineCounter, footing);
                    ops.jump(done);
                });
            }
            moveTo(next);
            ops.when(
                    next.nextPage() ? footing : lineCounter,
                    Relation.NOT_LESS,
                    footing,
                    () -> ops.set(lineCounter, footing));
        } else if (next.nextPage() && group.type() == Clause.GroupType.REPORT_HEADING) {
            newPage();
        } else {
            moveTo(next);
        }
        ops.define(done);
    }

    private void fill(Report.Field field, Place indicated) {
        Entry entry = field.item().entry();
        context.within(new Word("report item", entry.position()));
        Operand.Field target = context.operands().field(field.item());
        Label past = ops.label();
        if (entry.has(Clause.Flag.GROUP_INDICATE)) {
            ops.jumpIf(indicated, Relation.NOT_EQUAL, "Y", past);
        }
        if (field.counter() != null) {
            context.moves().move(context.operands().field(field.counter().item()), target);
        }
        entry.find(Clause.Source.class).ifPresent(source -> {
            warnOfClearedSum(field, source.item());
            context.moves().move(source(source.item()), target);
        });
        entry.find(Clause.Values.class)
                .ifPresent(values -> context.moves()
                        .setValue(
                                context.operands()
                                        .operand(values.ranges().get(0).first()),
                                target));
        ops.define(past);
    }

    private void warnOfClearedSum(Report.Field field, Expression source) {
        if (!context.compilation().dialect().keepsFinalSums()
                && field.item().owner() instanceof Report.Group group
                && group.type() == Clause.GroupType.REPORT_FOOTING
                && source instanceof Expression.Name name
                && context.scope().candidates(name).stream()
                        .anyMatch(sum -> sum instanceof Item
                                && sum.owner() instanceof Report.Group home
                                && home.level() == Report.FINAL)) {
            context.diagnostics().report(Problem.SUM_CLEARED, name.position(), name.first());
        }
    }

    /** Within a report its own counters need no qualifier. */
    private Operand source(Expression source) {
        for (Item counter : List.of(report.lineCounter(), report.pageCounter())) {
            if (source instanceof Expression.Name name
                    && name.path().equals(List.of(counter.name().text()))) {
                return context.operands().field(counter);
            }
        }
        return context.operands().operand(source);
    }

    /** Prints the record area at the line that LINE-COUNTER names. */
    private void printLine() {
        FileRequests files = context.files();
        DataFile file = report.file();
        Label failed = ops.label();
        if (report.page().isPresent()) {
            ops.when(paper, Relation.EQUAL, Value.ZERO, () -> {
                files.print(
                        file,
                        FileCall.SKIP_ONLY,
                        Value.of(FileBlock.TOP_OF_FORM),
                        file.area().length());
                ops.set(paper, Value.ONE);
            });
        }
        ops.when(paper, Relation.GREATER, lineCounter, () -> ops.set(paper, lineCounter));
        files.print(
                file,
                FileCall.SPACE_THEN_PRINT,
                lineCounter.minus(paper),
                file.area().length());
        ops.set(paper, lineCounter);
        files.check(file, null, failed);
        ops.define(failed);
    }
}
