package univac.cobol.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Format;
import univac.cobol.ir.Place;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;

/** Checks the report section, and turns its entries into groups, lines and fields. */
final class ReportChecker {
    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final ItemTypes types;

    ReportChecker(Compilation compilation, Scope scope, ItemTypes types) {
        this.compilation = compilation;
        this.diagnostics = compilation.diagnostics();
        this.scope = scope;
        this.types = types;
    }

    List<Report> define(List<Program.Description> descriptions, List<DataFile> files) {
        Set<String> described = descriptions.stream()
                .map(description -> description.header().name().text())
                .collect(Collectors.toSet());
        Map<String, DataFile> homes = new HashMap<>();
        for (DataFile file : files) {
            for (Word name :
                    file.find(Clause.Reports.class).map(Clause.Reports::names).orElse(List.of())) {
                homes.put(name.text(), file);
                if (!described.contains(name.text())) {
                    diagnostics.report(
                            Problem.UNDEFINED,
                            name.position(),
                            name.text(),
                            " It needs an RD entry in the REPORT SECTION.");
                }
            }
        }
        List<Report> reports = new ArrayList<>();
        for (Program.Description description : descriptions) {
            diagnostics.attempt(() -> reports.add(
                    report(description, homes.get(description.header().name().text()))));
        }
        return reports;
    }

    private Report report(Program.Description description, @Nullable DataFile file) {
        Entry header = description.header();
        if (file == null) {
            throw fault(header, "no FD entry names it in a REPORT clause");
        }
        List<Item> controls = header.all(Clause.Controls.class)
                .flatMap(clause -> clause.items().stream())
                .map(scope::item)
                .toList();
        if (controls.stream().anyMatch(control -> !control.tables().isEmpty())) {
            throw fault(header, "a control cannot lie in a table");
        }
        Report report = new Report(
                header,
                file,
                header.find(Clause.Code.class)
                        .map(code -> code(header, code.code()))
                        .orElse(""),
                controls);
        scope.define(report);
        report.add(Registers.counter("LINE-COUNTER", report, scope, compilation));
        report.add(Registers.counter("PAGE-COUNTER", report, scope, compilation));
        report.page().ifPresent(page -> {
            if (!ArrayUtils.isSorted(
                    new int[] {1, page.heading(), page.firstDetail(), page.lastDetail(), page.footing(), page.limit()
                    })) {
                diagnostics.report(
                        Problem.BAD_REPORT,
                        header.position(),
                        "HEADING, FIRST DETAIL, LAST DETAIL, FOOTING and the limit must not decrease");
            }
        });
        List<Entry> entries = description.records();
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || entries.get(end).level() == 1) {
                List<Entry> group = entries.subList(start, end);
                diagnostics.attempt(() -> group(report, group));
                start = end;
            }
        }
        return report;
    }

    private String code(Entry header, Expression code) {
        if (code instanceof Expression.Name name) {
            return scope.resolve(name, Symbol.Characters.class, "a name given to a literal in SPECIAL-NAMES")
                    .text();
        }
        if (code instanceof Expression.TextLiteral literal) {
            return literal.text();
        }
        throw fault(header, "CODE needs a nonnumeric literal");
    }

    private void group(Report report, List<Entry> entries) {
        Entry head = entries.get(0);
        Clause.Type type = head.find(Clause.Type.class)
                .orElseThrow(() -> fault(head, "a group starts with a level 01 entry that has a TYPE clause"));
        int level = level(report, type.control());
        if (report.group(type.type(), level).isPresent()) {
            throw fault(head, "the report has a group of this type already");
        }
        Report.Group group = new Report.Group(
                head.name(),
                report,
                type.type(),
                level,
                head.find(Clause.NextGroup.class).map(Clause.NextGroup::line),
                new ArrayList<>(),
                new ArrayList<>());
        report.add(group);
        scope.define(group);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            boolean elementary = i + 1 == entries.size() || entries.get(i + 1).level() <= entry.level();
            diagnostics.attempt(() -> {
                entry.find(Clause.Line.class).ifPresent(line -> addLine(group, entry, line));
                if (elementary && entry.clauses().stream().anyMatch(ReportChecker::describesField)) {
                    addField(group, entry);
                }
            });
        }
    }

    private static boolean describesField(Clause clause) {
        return clause instanceof Clause.PictureString
                || clause instanceof Clause.Column
                || clause instanceof Clause.Sum;
    }

    private int level(Report report, Expression.@Nullable Name control) {
        if (control == null) {
            return Report.FINAL;
        }
        diagnostics.spend(Limit.COMPARISONS, report.controls().size(), control.position());
        int index = report.controls().indexOf(scope.item(control));
        if (index < 0) {
            throw diagnostics.abandon(
                    Problem.WRONG_KIND,
                    control.position(),
                    control.qualified(),
                    "an item named in the CONTROLS clause");
        }
        return index + 1;
    }

    private void addLine(Report.Group group, Entry entry, Clause.Line line) {
        List<Report.Line> lines = group.lines();
        Clause.Line previous =
                lines.isEmpty() ? null : lines.get(lines.size() - 1).placement();
        if (previous != null && !line.relative() && previous.equals(line)) {
            return;
        }
        lines.add(new Report.Line(line, new ArrayList<>()));
        if ((!line.relative() || line.nextPage()) && group.owner().page().isEmpty()) {
            throw fault(entry, "an absolute line or NEXT PAGE needs a PAGE clause in the RD entry");
        }
        if (previous != null
                && !line.relative()
                && !previous.nextPage()
                && (previous.relative() || previous.number() > line.number())) {
            throw fault(entry, "absolute lines come first in a group, in ascending order");
        }
        if (!line.relative()
                && group.owner()
                        .page()
                        .filter(page -> line.number() > page.limit())
                        .isPresent()) {
            throw fault(entry, "this line lies beyond the page limit");
        }
    }

    private void addField(Report.Group group, Entry entry) {
        diagnostics.spend(Limit.NAMES, 1, entry.position());
        Item item = new Item(entry, group);
        types.describe(item);
        Report.Counter counter =
                entry.find(Clause.Sum.class).isPresent() && !item.isFaulty() ? counter(group, entry) : null;
        // An item at level 01 is the group itself, and shares its name.
        entry.find(Clause.Source.class)
                .filter(source -> entry.level() > 1)
                .ifPresent(source -> scope.define(new Report.Sourced(entry.name(), group, source.item())));
        Optional<Clause.Column> column = entry.find(Clause.Column.class);
        if (column.isEmpty() || item.isFaulty()) {
            return;
        }
        if (counter == null
                && entry.find(Clause.Source.class).isEmpty()
                && entry.find(Clause.Values.class).isEmpty()) {
            throw fault(entry, "a printed item needs a SOURCE, SUM or VALUE clause");
        }
        Place line = group.owner().file().area();
        int offset = group.owner().code().length() + column.get().number() - 1;
        if (group.lines().isEmpty() || column.get().number() < 1 || offset + item.size() > line.size()) {
            throw fault(
                    entry, "an item with COLUMN must follow a LINE clause, and fit in the " + line.size() + " columns");
        }
        item.settle(line.part(offset, item.size()));
        group.lines().get(group.lines().size() - 1).fields().add(new Report.Field(item, counter));
    }

    private Report.Counter counter(Report.Group group, Entry entry) {
        Picture picture = types.picture(entry);
        if (group.type() != Clause.GroupType.CONTROL_FOOTING || picture.digits() == 0) {
            throw fault(entry, "SUM belongs to a numeric item of a control footing");
        }
        int resetLevel = entry.find(Clause.Reset.class)
                .map(reset -> level(group.owner(), reset.control()))
                .orElse(group.level());
        Item item = Registers.numeric(
                entry.name(), group, new Format.Packed(picture.digits(), picture.scale(), true), scope, compilation);
        Report.Counter counter =
                new Report.Counter(item, entry.all(Clause.Sum.class).toList(), resetLevel);
        group.counters().add(counter);
        return counter;
    }

    private Abandoned fault(Entry entry, String cause) {
        return diagnostics.abandon(Problem.BAD_REPORT, entry.position(), cause);
    }
}
