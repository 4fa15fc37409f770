package univac.console.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.JobReport;

/** Prints ended jobs on standard output, where each file of the spool starts a page. */
public final class SpoolPrinter {

    private final PrintWriter printer;
    private final PrintWriter screen;
    private boolean used;

    public SpoolPrinter(PrintWriter printer, PrintWriter screen) {
        this.printer = printer;
        this.screen = screen;
    }

    /** Whether a file of the spool is the job log, or the printer file that has the listings. */
    public static boolean isRoutine(Path printout) {
        return printout.endsWith(SpoolFiles.LOG) || printout.endsWith(SpoolFiles.LISTINGS);
    }

    /** Prints these files, on paper that may have other text already. */
    public void print(List<Path> printouts, boolean followsText) throws IOException {
        used |= followsText;
        for (Path file : printouts) {
            print(file, 0);
        }
        printer.flush();
    }

    /** Prints a job without its log, and without so many characters of PRNTR. Gives whether anything was left. */
    public boolean printResults(JobReport report, long listingLength) throws IOException {
        boolean any = false;
        for (Path file : report.printed()) {
            any |= !file.endsWith(SpoolFiles.LOG)
                    && print(file, file.endsWith(SpoolFiles.LISTINGS) ? listingLength : 0);
        }
        printer.flush();
        return any;
    }

    public void print(JobReport report) throws IOException {
        print(report.printed(), false);
        for (Path cards : report.punched()) {
            screen.println("u9400: " + cards.getFileName() + " was punched but not kept; --out DIR keeps it");
        }
        // The console's own words are by now far up the screen.
        report.failure().ifPresent(cause -> screen.println("u9400: the job failed: " + cause));
    }

    private boolean print(Path file, long skipped) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            long passed = text.skip(skipped);
            text.mark(1);
            int first = text.read();
            if (first < 0 && passed > 0) {
                return false;
            }
            if (first != '\f') {
                text.reset();
            }
            printer.print(used ? "\f" : "");
            used = true;
            text.transferTo(printer);
            return true;
        }
    }
}
