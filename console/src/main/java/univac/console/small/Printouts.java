package univac.console.small;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.Strings;
import univac.console.pdf.Fanfold;
import univac.console.site.Configuration;
import univac.devices.Paper;
import univac.os3.spool.Spool;

/** The paper of a command's passes. Each has a file in the spool, and some are also shown as they are printed. */
final class Printouts {
    private final Path folder;
    private final Optional<PrintWriter> output;
    private final List<Path> shown = new ArrayList<>();
    private List<Path> hidden = List.of();
    private boolean atTop = true;

    /** @param output standard output, unless the print is only to be filed */
    Printouts(Path folder, Optional<PrintWriter> output) {
        this.folder = folder;
        this.output = output;
    }

    /**
     * Does some work on fresh paper.
     *
     * @throws StepFailure if it prints more pages than a job may
     */
    <T> T print(String name, boolean showing, Function<Paper, T> work) {
        Spool spool = new Spool(folder, Configuration.USUAL.limits().pages());
        try (spool) {
            spool.enforceLimit(true);
            if (showing) {
                atTop = true;
                spool.watch((file, text) -> show(text));
            }
            return work.apply(spool.paper(name));
        } finally {
            shown.addAll(showing ? spool.printed() : List.of());
            hidden = showing ? List.of() : spool.printed();
            output.ifPresent(PrintWriter::flush);
        }
    }

    /** Shows the last printout after all. */
    void showLast() throws IOException {
        for (Path file : hidden) {
            atTop = true;
            show(Files.readString(file));
            shown.add(file);
        }
        hidden = List.of();
    }

    void printOn(Fanfold pdf) throws IOException {
        for (Path file : shown) {
            try (Reader text = Files.newBufferedReader(file)) {
                pdf.printText(text);
            }
        }
    }

    /** Each printout starts a page, and the first needs no form feed for that. */
    private void show(String text) {
        if (text.isEmpty() || output.isEmpty()) {
            return;
        }
        output.get().print(atTop ? (shown.isEmpty() ? "" : "\f") + Strings.CS.removeStart(text, "\f") : text);
        output.get().flush();
        atTop = false;
    }
}
