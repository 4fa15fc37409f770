package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.console.output.Progress;
import univac.console.output.SpoolPrinter;
import univac.console.pdf.Fanfold;
import univac.console.process.Interrupt;
import univac.os3.supervisor.JobReport;
import univac.system.EndedJob;
import univac.system.RunListener;

/** Shows a run to the person at the command line: the console, the print, the PDF and the figures. */
final class RunReporter implements RunListener {
    private final PrintWriter screen;
    private final Progress progress;
    private final Interrupt interrupt;
    private final Replies keyboard;
    private final @Nullable SpoolPrinter printer;
    private final @Nullable Fanfold paper;
    private final boolean stats;

    /** @param printer null if the output is filed, and not printed */
    RunReporter(
            PrintWriter screen,
            Progress progress,
            Interrupt interrupt,
            @Nullable SpoolPrinter printer,
            @Nullable Fanfold paper,
            boolean stats) {
        this.screen = screen;
        this.progress = progress;
        this.interrupt = interrupt;
        this.printer = printer;
        this.paper = paper;
        this.stats = stats;
        keyboard = new Replies(screen, List.of(), interrupt);
    }

    @Override
    public void deckMessage(String line) {
        consoleLine(line);
    }

    @Override
    public void consoleLine(String line) {
        progress.erase();
        screen.println(line);
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        progress.erase();
        if (paper != null) {
            paper.printJob(job.name(), job.number(), job.report().printed());
        }
        if (printer != null) {
            printer.print(job.report());
        }
        if (stats) {
            job.report().steps().forEach(step -> showFigures(job.name(), step));
        }
    }

    @Override
    public Optional<String> reply() {
        return keyboard.next();
    }

    @Override
    public boolean isCancelled() {
        return interrupt.hasCome();
    }

    private void showFigures(String job, JobReport.StepUsage step) {
        screen.printf(
                Locale.ROOT,
                "STATS job=%s step=%d program=%s instructions=%d seconds=%.6f%n",
                job,
                step.number(),
                step.program(),
                step.instructions(),
                step.hostTime().toNanos() / 1e9);
    }
}
