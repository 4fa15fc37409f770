package univac.cobol.lower;

import java.util.Objects;
import univac.cobol.data.Report;
import univac.cobol.data.Symbol;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Use;
import univac.cobol.syntax.Word;

/** INITIATE, GENERATE, TERMINATE and SUPPRESS. */
final class ReportStatements {
    private final Context context;

    ReportStatements(Context context) {
        this.context = context;
    }

    void enterRules(Statements statements) {
        statements.rule(
                FileStatement.Initiate.class,
                initiate ->
                        initiate.reports().forEach(name -> writer(report(name)).initiate()));
        statements.rule(
                FileStatement.Terminate.class,
                terminate ->
                        terminate.reports().forEach(name -> writer(report(name)).terminate()));
        statements.rule(FileStatement.Generate.class, this::generate);
    }

    /** Makes the routines of the program's own reports. */
    void prepare() {
        for (Procedures.Declarative declarative : context.procedures().declaratives()) {
            if (declarative.use() instanceof Use.BeforeReporting use) {
                context.diagnostics().attempt(() -> group(use));
            }
        }
        for (Report report : context.program().reports()) {
            context.begin(
                    new Word("REPORT " + report.name().text(), report.name().position()));
            context.writers().put(report, new ReportWriter(context, report));
        }
    }

    private void generate(FileStatement.Generate statement) {
        Symbol subject = context.scope().resolve(statement.subject());
        if (subject instanceof Report report) {
            writer(report).generate(null);
        } else if (subject instanceof Report.Group group && group.type() == Clause.GroupType.DETAIL) {
            writer(group.owner()).generate(group);
        } else {
            throw context.reject(
                    Problem.WRONG_KIND,
                    statement.subject().position(),
                    statement.subject().qualified(),
                    "a report or a DETAIL group");
        }
    }

    void suppress() {
        Procedure section = context.procedures().current().enclosingSection();
        for (Procedures.Declarative declarative : context.procedures().declaratives()) {
            if (declarative.section().equals(section) && declarative.use() instanceof Use.BeforeReporting use) {
                writer(group(use).owner()).suppress();
                return;
            }
        }
        throw context.badStatement("it belongs in a USE BEFORE REPORTING section");
    }

    private Report.Group group(Use.BeforeReporting use) {
        return context.scope().resolve(use.group(), Report.Group.class, "a report group");
    }

    private Report report(Word name) {
        return context.scope().resolve(Expression.Name.of(name), Report.class, "a report's name");
    }

    private ReportWriter writer(Report report) {
        return context.outwards().stream()
                .map(program -> program.writers().get(report))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(Abandoned::new);
    }
}
