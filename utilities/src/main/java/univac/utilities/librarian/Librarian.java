package univac.utilities.librarian;

import java.util.ArrayList;
import java.util.List;
import univac.os3.module.ModuleFormatException;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.SystemProgram;
import univac.utilities.step.Report;
import univac.utilities.step.WrongCard;

/** LIBS, which keeps the modules of libraries. It changes nothing unless all its statements are correct. */
public final class Librarian implements SystemProgram {
    private static final int MOST_STATEMENTS = 100_000;
    private static final int ERRORS_SHOWN = 1000;

    @Override
    public Severity run(Step step) {
        List<LibraryStatement> statements = new ArrayList<>();
        step.data()
                .forEach(cards ->
                        statements.addAll(LibraryStatement.read(cards, MOST_STATEMENTS + 1 - statements.size())));
        List<String> errors = new ArrayList<>();
        step.parameters().stream()
                .limit(ERRORS_SHOWN + 1)
                .forEach(parameter -> errors.add(LibrarianMessage.PARAM.line(parameter.number(), parameter.text())));
        if (statements.size() > MOST_STATEMENTS) {
            errors.add(LibrarianMessage.TOO_MANY_STATEMENTS.line(
                    statements.get(MOST_STATEMENTS).card().number(), MOST_STATEMENTS));
            statements.clear();
        } else if (statements.isEmpty()) {
            errors.add(LibrarianMessage.NO_STATEMENTS.line());
        }
        LibraryNames names = new LibraryNames(step);
        List<LibraryRequest> requests = plan(new LibraryPlanner(step, names), statements, errors);
        Report.heading(step, "LIBRARIAN");
        Severity severity = errors.isEmpty() ? perform(step, statements, requests) : refuse(step, statements, errors);
        names.closeTapes();
        return severity;
    }

    private static List<LibraryRequest> plan(
            LibraryPlanner planner, List<LibraryStatement> statements, List<String> errors) {
        List<LibraryRequest> requests = new ArrayList<>();
        for (LibraryStatement statement : statements) {
            try {
                requests.add(planner.plan(statement));
            } catch (LibraryPlanner.Mistake mistake) {
                errors.add(statement.message(
                        LibrarianMessage.WRONG_STATEMENT, mistake.word(), String.valueOf(mistake.getMessage())));
            } catch (WrongCard | ModuleFormatException wrong) {
                errors.add(statement.message(
                        LibrarianMessage.WRONG_STATEMENT, statement.operation(), String.valueOf(wrong.getMessage())));
            }
        }
        return requests;
    }

    /** A statement after one that failed may count on it, as a DEL does on a COP, so it is not done. */
    private static Severity perform(Step step, List<LibraryStatement> statements, List<LibraryRequest> requests) {
        Severity worst = Severity.NONE;
        for (int at = 0; at < statements.size(); at++) {
            if (worst.isError()) {
                step.printer()
                        .line(LibrarianMessage.REST_NOT_DONE.line(
                                statements.get(at).card().number()));
                break;
            }
            step.obeyCancel();
            step.printer().line(statements.get(at).listed());
            worst = worst.worse(new LibraryWork(step, statements.get(at)).perform(requests.get(at)));
        }
        return worst;
    }

    private static Severity refuse(Step step, List<LibraryStatement> statements, List<String> errors) {
        List<String> shown = new ArrayList<>(errors.subList(0, Math.min(errors.size(), ERRORS_SHOWN)));
        if (errors.size() > ERRORS_SHOWN) {
            shown.add(LibrarianMessage.TOO_MANY_ERRORS.line(ERRORS_SHOWN));
        }
        shown.forEach(step::console);
        statements.forEach(statement -> step.printer().line(statement.listed()));
        step.printer().line("");
        shown.forEach(step.printer()::line);
        step.printer().line(LibrarianMessage.NOTHING_CHANGED.line());
        return Severity.SERIOUS;
    }
}
