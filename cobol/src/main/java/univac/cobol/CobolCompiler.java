package univac.cobol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import univac.cobol.listing.Listing;
import univac.cobol.listing.Translation;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Dialect;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.os3.program.Finding;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.SystemProgram;

/** One compiler behind four program names. It files an object module for each outermost program, or none on errors. */
public final class CobolCompiler implements SystemProgram {
    private static final int CONSOLE_ERRORS = 100;

    private final Dialect dialect;

    private CobolCompiler(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The compilers, by the names that EXEC gives them. */
    public static Map<String, SystemProgram> programs() {
        return Map.of(
                "COBOLB", new CobolCompiler(Dialect.ANS_68),
                "COBOL", new CobolCompiler(Dialect.ANS_68),
                "COBL74", new CobolCompiler(Dialect.ANS_74),
                "COBL85", new CobolCompiler(Dialect.ANS_85));
    }

    static Dialect dialect(String program) {
        return ((CobolCompiler) Objects.requireNonNull(programs().get(program))).dialect;
    }

    @Override
    public Severity run(Step step) {
        Options options = new Options(step.parameters());
        options.warnings().forEach(step::console);
        options.findings().forEach(step::report);
        Libraries libraries = new Libraries(step, options);
        List<SourceCard> cards = libraries.source();
        if (cards.stream().allMatch(card -> card.text().isBlank())) {
            step.console(CompilerMessage.NO_SOURCE.line("ERROR: "));
            step.report(Finding.error(CompilerMessage.NO_SOURCE, ""));
            return Severity.FATAL;
        }
        Translation translation =
                new Translator(dialect, step.model(), step.now(), options).translate(cards, libraries);

        if (!translation.diagnostics().isEmpty()) {
            tellOperator(translation, step);
        }
        new Listing(step.printer(), options.parts(), translation).print();
        if (translation.errors() > 0) {
            return Severity.SERIOUS;
        }
        if (options.filesModules()) {
            translation.units().forEach(unit -> unit.code().ifPresent(code -> libraries.file(code.module())));
        }
        return translation.diagnostics().isEmpty() && options.warnings().isEmpty() ? Severity.NONE : Severity.WARNING;
    }

    /** Errors and warnings of lost text go to the console, where they are sure to be seen. Other warnings are counted. */
    private static void tellOperator(Translation translation, Step step) {
        Map<Boolean, Integer> told = new HashMap<>();
        for (Diagnostic diagnostic : translation.diagnostics()) {
            Problem problem = diagnostic.problem();
            Severity severity = problem.isError() ? Severity.SERIOUS : Severity.WARNING;
            Position place = diagnostic.position();
            step.report(new Finding(problem.number(), severity, diagnostic.text())
                    .at(place.line().card(), place.column()));
            boolean urgent = problem.isError() || problem == Problem.TEXT_CUT;
            if (problem == Problem.STOPPED
                    || (urgent && told.merge(problem.isError(), 1, Integer::sum) <= CONSOLE_ERRORS)) {
                step.console(diagnostic.toString());
            }
        }
        step.console(CompilerMessage.SUMMARY.line(translation.summary()));
    }
}
