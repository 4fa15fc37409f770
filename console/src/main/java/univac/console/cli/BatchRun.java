package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import univac.console.output.Progress;
import univac.console.pdf.Fanfold;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.system.Machine;
import univac.system.Submission;

/** Opens a machine as the options say, and puts a submission through it with no operator. */
public final class BatchRun {
    private BatchRun() {}

    /** Gives the exit status. */
    public static int run(Submission submission, RunOptions options, RunView view, PrintWriter screen)
            throws IOException {
        options.replies.forEach(submission::reply);
        if (options.restart) {
            submission.restart();
        }
        try (Interrupt interrupt = new Interrupt();
                Machine machine = options.machine.open(screen);
                Fanfold paper = options.openPdf();
                Progress progress = new Progress(screen)) {
            RunReporter reporter = new RunReporter(view, screen, progress, interrupt, paper, options.stats);
            view.start(machine, progress, interrupt);
            progress.follow(machine);
            boolean succeeded = machine.run(submission, reporter);
            if (paper != null) {
                paper.save();
            }
            view.finish(machine, succeeded);
            return ExitStatus.of(succeeded);
        }
    }
}
