package univac.asm.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.text.Plural;

/** An error or a warning, with its place if it has one. */
public record Diagnostic(boolean isError, @Nullable Place place, String cause) {
    public static int errors(List<Diagnostic> diagnostics) {
        int errors = 0;
        for (Diagnostic diagnostic : diagnostics) {
            errors += diagnostic.isError ? 1 : 0;
        }
        return errors;
    }

    public static String summary(List<Diagnostic> diagnostics) {
        int errors = errors(diagnostics);
        return count(errors, "ERROR") + ", " + count(diagnostics.size() - errors, "WARNING") + ".";
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "NO" : Integer.toString(number)) + " " + Plural.noun(number, noun);
    }
}
