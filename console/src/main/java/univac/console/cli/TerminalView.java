package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import univac.codes.text.Plural;
import univac.console.output.SpoolPrinter;
import univac.system.Diagnostic;
import univac.system.EndedJob;
import univac.system.Ending;
import univac.system.Machine;

/** Shows a run of decks to a person, and ends with a line for each job that says how it went and where its output is. */
final class TerminalView implements RunView {
    private final PrintWriter screen;
    private final @Nullable SpoolPrinter printer;
    private final Destinations destinations;
    private final List<String> closingLines = new ArrayList<>();

    /**
     * Where the print goes.
     *
     * @param screen whether standard output is the terminal too
     * @param whole whether a job that ends normally has its log and its listings printed
     */
    record Destinations(Optional<Path> folder, Optional<Path> pdf, boolean screen, boolean whole) {}

    /** @param printer null if standard output is not to have the print */
    TerminalView(PrintWriter screen, @Nullable SpoolPrinter printer, Destinations destinations) {
        this.screen = screen;
        this.printer = printer;
        this.destinations = destinations;
    }

    @Override
    public boolean isWatched() {
        return true;
    }

    @Override
    public void consoleLine(String line) {
        screen.println(line);
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        List<String> places = new ArrayList<>();
        String remark = "";
        if (printer != null && (destinations.whole() || job.ending() != Ending.NORMAL)) {
            printer.print(job.report().printed(), false);
            places.add(destinations.screen() ? "above" : "on standard output");
        } else if (printer != null) {
            // A warning sends its reader to the listing.
            boolean any = printer.printResults(job.report(), job.diagnostics().isEmpty() ? job.listingLength() : 0);
            remark = any ? " --listing adds its log and listings." : " It printed only what --listing shows.";
            places.addAll(any ? List.of("above") : List.of());
        }
        destinations.folder().ifPresent(folder -> places.add("in " + folder.resolve(job.name())));
        destinations.pdf().ifPresent(pdf -> places.add("in " + pdf));
        if (destinations.folder().isEmpty() && !job.report().punched().isEmpty()) {
            remark += " Its punched cards were not kept; --out DIR keeps them.";
        }
        String where =
                places.isEmpty() ? "" : places.stream().collect(Collectors.joining(" and ", " Its output is ", "."));
        closingLines.add("u9400: " + job.name() + " " + outcome(job).replaceFirst("(?<![.?])$", ".") + where + remark);
    }

    @Override
    public void finish(Machine machine, boolean succeeded) {
        closingLines.forEach(screen::println);
    }

    private static String outcome(EndedJob job) {
        List<Diagnostic> errors = job.diagnostics().stream()
                .filter(found -> found.severity() != Diagnostic.Severity.WARNING)
                .toList();
        int warnings = job.diagnostics().size() - errors.size();
        if (job.ending() == Ending.NORMAL) {
            return "ended normally" + (warnings == 0 ? "" : ", with " + Plural.count(warnings, "warning"));
        }
        if (errors.isEmpty()) {
            return "failed";
        }
        Diagnostic first = errors.get(0);
        return "failed" + (errors.size() == 1 ? "" : " with " + Plural.count(errors.size(), "error") + ", the first")
                + first.place().map(place -> " at " + place).orElse("") + ": " + first.number() + " "
                + first.text().lines().findFirst().orElse("");
    }
}
