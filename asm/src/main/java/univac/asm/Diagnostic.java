package univac.asm;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.os3.program.Severity;
import univac.os3.program.Step;

/** An error or a warning, with its place if it has one. */
record Diagnostic(boolean isError, @Nullable Place place, String cause) {
    private static final int CONSOLE_ERRORS = 100;

    /** The message, under a program's prefix such as U9A. */
    String message(String prefix) {
        return prefix + (isError ? "100 ERROR" : "900 WARNING") + (place == null ? "" : " AT " + place) + ": " + cause;
    }

    static int errors(List<Diagnostic> diagnostics) {
        int errors = 0;
        for (Diagnostic diagnostic : diagnostics) {
            errors += diagnostic.isError ? 1 : 0;
        }
        return errors;
    }

    static String summary(List<Diagnostic> diagnostics) {
        int errors = errors(diagnostics);
        return count(errors, "ERROR") + ", " + count(diagnostics.size() - errors, "WARNING") + ".";
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "NO" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "S");
    }

    /** Shows a step's diagnostics on the console, where they are sure to be seen, and gives its severity. */
    static Severity tell(List<Diagnostic> diagnostics, String prefix, Step step) {
        if (diagnostics.isEmpty()) {
            return Severity.NONE;
        }
        diagnostics.stream()
                .sorted(Comparator.comparing(diagnostic -> !diagnostic.isError))
                .limit(CONSOLE_ERRORS)
                .forEach(diagnostic -> step.console(diagnostic.message(prefix)));
        step.console(prefix + "000 " + summary(diagnostics) + " SEE THE LISTING.");
        return errors(diagnostics) > 0 ? Severity.SERIOUS : Severity.WARNING;
    }
}
