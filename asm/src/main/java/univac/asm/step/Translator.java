package univac.asm.step;

import java.util.Comparator;
import java.util.List;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;
import univac.codes.message.Message;
import univac.os3.program.Finding;
import univac.os3.program.Severity;
import univac.os3.program.Step;

/** The assembler or the linkage editor, with its own numbers for the messages that both give. */
public record Translator(String title, Message error, Message warning, Message summary, Message noLibrary) {
    public static final Translator ASSEMBLER = new Translator(
            "ASSEMBLER",
            AssemblerMessage.ERROR,
            AssemblerMessage.WARNING,
            AssemblerMessage.SUMMARY,
            AssemblerMessage.NO_LIBRARY);
    public static final Translator LINKAGE_EDITOR = new Translator(
            "LINKAGE EDITOR", LinkMessage.ERROR, LinkMessage.WARNING, LinkMessage.SUMMARY, LinkMessage.NO_LIBRARY);

    private static final int CONSOLE_ERRORS = 100;

    public String line(Diagnostic diagnostic) {
        String place = diagnostic.place() == null ? "" : " AT " + diagnostic.place();
        return (diagnostic.isError() ? error : warning).line(place, diagnostic.cause());
    }

    /** Shows a step's diagnostics on the console, where they are sure to be seen, and gives its severity. */
    public Severity tell(List<Diagnostic> diagnostics, Step step) {
        if (diagnostics.isEmpty()) {
            return Severity.NONE;
        }
        diagnostics.forEach(diagnostic -> step.report(finding(diagnostic)));
        diagnostics.stream()
                .sorted(Comparator.comparing(diagnostic -> !diagnostic.isError()))
                .limit(CONSOLE_ERRORS)
                .forEach(diagnostic -> step.console(line(diagnostic)));
        step.console(summary.line(Diagnostic.summary(diagnostics)));
        return Diagnostic.errors(diagnostics) > 0 ? Severity.SERIOUS : Severity.WARNING;
    }

    private Finding finding(Diagnostic diagnostic) {
        Finding finding = diagnostic.isError()
                ? new Finding(error.number(), Severity.SERIOUS, diagnostic.cause())
                : new Finding(warning.number(), Severity.WARNING, diagnostic.cause());
        Place place = diagnostic.place();
        return place == null ? finding : finding.at(place.card(), place.column());
    }
}
