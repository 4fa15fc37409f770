package univac.console.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import univac.os3.supervisor.JobReport;

/** Prints ended jobs on standard output, where each file of the spool starts a page. */
public final class SpoolPrinter {
    private final PrintWriter printer;
    private final PrintWriter screen;
    private final Set<String> routine;
    private boolean used;

    public SpoolPrinter(PrintWriter printer, PrintWriter screen) {
        this(printer, screen, Set.of());
    }

    /** @param routine the spool's files that are printed only when their job has failed */
    public SpoolPrinter(PrintWriter printer, PrintWriter screen, Set<String> routine) {
        this.printer = printer;
        this.screen = screen;
        this.routine = routine;
    }

    public void print(JobReport report) throws IOException {
        for (Path file : report.printed()) {
            if (report.failure().isPresent() || !routine.contains(String.valueOf(file.getFileName()))) {
                print(file);
            }
        }
        printer.flush();
        for (Path cards : report.punched()) {
            screen.println("u9400: " + cards.getFileName() + " was punched but not kept; --out DIR keeps it");
        }
        // The console's own words are by now far up the screen.
        report.failure().ifPresent(cause -> screen.println("u9400: the job failed: " + cause));
    }

    private void print(Path file) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            text.mark(1);
            if (text.read() != '\f') {
                text.reset();
            }
            printer.print(used ? "\f" : "");
            used = true;
            text.transferTo(printer);
        }
    }
}
