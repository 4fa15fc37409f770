package univac.console.cobol;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import univac.cobol.source.Problem;
import univac.console.cobol.source.Source;
import univac.console.cobol.source.SourcePath;
import univac.os3.message.ProgramMessage;
import univac.system.Diagnostic;
import univac.system.Diagnostic.Severity;

/** Prints errors and warnings as compilers do: the place, the cause, and then the line with a caret under it. */
final class DiagnosticPrinter {
    private static final int MOST_OF_A_KIND = 100;

    private final PrintWriter screen;
    private final SourcePath path;
    private final List<Source> sources;
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    DiagnosticPrinter(PrintWriter screen, SourcePath path, List<Source> sources) {
        this.screen = screen;
        this.path = path;
        this.sources = sources;
    }

    void print(Diagnostic diagnostic) {
        if (counts.merge(diagnostic.severity(), 1, Integer::sum) > MOST_OF_A_KIND) {
            return;
        }
        Optional<String> line = diagnostic
                .file()
                .flatMap(file -> path.line(file, diagnostic.line().orElseThrow()));
        List<String> text = textOf(diagnostic, line.orElse("")).lines().toList();
        screen.printf(
                "%s: %s: %s [%s]%n",
                line.flatMap(known -> diagnostic.place()).orElse("u9400"),
                diagnostic.severity() == Severity.WARNING ? "warning" : "error",
                text.isEmpty() ? "" : text.get(0),
                diagnostic.number());
        if (line.isPresent()) {
            screen.printf(Locale.ROOT, "%5d | %s%n", diagnostic.line().orElseThrow(), line.get());
            diagnostic.column().ifPresent(column -> screen.println("      | " + " ".repeat(column - 1) + "^"));
        }
        text.stream().skip(1).forEach(more -> screen.println("      " + more));
    }

    /** Counts those that were too many to print. */
    void finish() {
        counts.forEach((severity, count) -> {
            if (count > MOST_OF_A_KIND) {
                screen.printf(
                        Locale.ROOT,
                        "u9400: and %,d more %ss; --listing has them all%n",
                        count - MOST_OF_A_KIND,
                        severity.name().toLowerCase(Locale.ROOT));
            }
        });
    }

    /** Where the system's cure is a card of job control, the command's is an option. */
    private String textOf(Diagnostic diagnostic, String line) {
        if (diagnostic.number().equals(Problem.COPY_NOT_FOUND.number())) {
            return missingCopybook(line).orElse(diagnostic.text());
        }
        if (diagnostic.number().equals(ProgramMessage.TIME_LIMIT.number())
                && !diagnostic.isWordedAs(ProgramMessage.ENDLESS_LOOP)) {
            return diagnostic.text() + "\nIf it is not looping, --minutes and --pages raise a job's limits.";
        }
        return diagnostic.text();
    }

    /** Of the names that a line holds, the longest cannot be just a part of another. */
    private Optional<String> missingCopybook(String line) {
        Optional<String> description = Optional.empty();
        int longest = 0;
        for (Source source : sources) {
            for (String name : source.missing()) {
                if (name.length() > longest && Strings.CI.contains(line, name)) {
                    longest = name.length();
                    description = Optional.of(path.describeMissing(source.file(), name));
                }
            }
        }
        return description;
    }
}
