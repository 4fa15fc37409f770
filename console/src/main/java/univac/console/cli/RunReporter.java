package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.console.output.Progress;
import univac.console.pdf.Fanfold;
import univac.console.process.Interrupt;
import univac.os3.program.Terminal;
import univac.os3.supervisor.JobReport;
import univac.system.Diagnostic;
import univac.system.EndedJob;
import univac.system.RunListener;

/** Adds to a command's view of a run what all such commands have: the PDF, the figures, typed replies and Ctrl-C. */
final class RunReporter implements RunListener {
    private final RunView view;
    private final PrintWriter screen;
    private final Progress progress;
    private final Interrupt interrupt;
    private final Replies keyboard;
    private final @Nullable Fanfold paper;
    private final boolean stats;

    RunReporter(
            RunView view,
            PrintWriter screen,
            Progress progress,
            Interrupt interrupt,
            @Nullable Fanfold paper,
            boolean stats) {
        this.view = view;
        this.screen = screen;
        this.progress = progress;
        this.interrupt = interrupt;
        this.paper = paper;
        this.stats = stats;
        keyboard = new Replies(screen, List.of(), interrupt);
    }

    @Override
    public void deckMessage(String line) {
        progress.erase();
        screen.println(line);
    }

    @Override
    public void consoleLine(String line) {
        progress.erase();
        view.consoleLine(line);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        progress.erase();
        view.diagnostic(diagnostic);
    }

    @Override
    public boolean isWatched() {
        return view.isWatched();
    }

    @Override
    public void programStarted() {
        view.programStarted();
    }

    @Override
    public void programStopped() {
        view.programStopped();
    }

    @Override
    public void displayed(String text, boolean endsLine) {
        view.displayed(text, endsLine);
    }

    @Override
    public Optional<Terminal> terminal(Terminal.Use use) {
        return view.terminal(use);
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        progress.erase();
        if (paper != null) {
            paper.printJob(job.name(), job.number(), job.report().printed());
        }
        view.jobEnded(job);
        if (stats) {
            job.report().steps().forEach(step -> showFigures(job.name(), step));
        }
    }

    @Override
    public Optional<String> reply() {
        return view.reply().or(keyboard::next);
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
