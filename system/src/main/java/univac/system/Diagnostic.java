package univac.system;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.message.Message;
import univac.os3.program.Finding;

/**
 * An error or a warning from job control, the compiler, the assembler or the linkage editor, or the failure that cancelled
 * a job. Of a sort or a utility that found errors there is one, which sends the reader to its listing.
 */
public final class Diagnostic {
    /** How bad it is. */
    public enum Severity {
        /** The job goes on as usual. */
        WARNING,
        /** The step does not do its work, and the steps that need that work are held back. */
        ERROR,
        /** The job is cancelled, or is not run because of its job control. */
        FATAL
    }

    private final Finding finding;

    Diagnostic(Finding finding) {
        this.finding = finding;
    }

    /** The number of its message, such as U9C401, which keeps its meaning in every release. */
    public String number() {
        return finding.number();
    }

    /** How bad it is. */
    public Severity severity() {
        return switch (finding.severity()) {
            case NONE, WARNING -> Severity.WARNING;
            case SERIOUS -> Severity.ERROR;
            case FATAL -> Severity.FATAL;
        };
    }

    /** What is wrong, without the number and the place. It may have several lines, and its words may change. */
    public String text() {
        return finding.text();
    }

    /** The name of the deck or of the library's module in which the fault lies. */
    public Optional<String> file() {
        return finding.place().map(Finding.Place::origin);
    }

    /** The line of that file, from 1. For a program that failed, it is the line of the statement. */
    public OptionalInt line() {
        return finding.place().stream().mapToInt(Finding.Place::card).findFirst();
    }

    /** The column of that line, from 1. */
    public OptionalInt column() {
        return finding.place().stream()
                .mapToInt(Finding.Place::column)
                .filter(column -> column > 0)
                .findFirst();
    }

    /** Its file, line and column with colons between them, as far as they are known. */
    public Optional<String> place() {
        return finding.place()
                .map(place -> place.origin() + ":" + place.card() + (place.column() > 0 ? ":" + place.column() : ""));
    }

    /** Whether it has this very wording, and not just its number. */
    @API(status = API.Status.INTERNAL)
    public boolean isWordedAs(Message wording) {
        return finding.wording().equals(Optional.of(wording));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic diagnostic && finding.equals(diagnostic.finding);
    }

    @Override
    public int hashCode() {
        return finding.hashCode();
    }

    /** The form that editors follow: {@code deck.jcl:7:21: error: text [U9C401]}. */
    @Override
    public String toString() {
        return place().map(place -> place + ": ").orElse("")
                + severity().name().toLowerCase(Locale.ROOT) + ": " + text()
                + (number().isEmpty() ? "" : " [" + number() + "]");
    }
}
