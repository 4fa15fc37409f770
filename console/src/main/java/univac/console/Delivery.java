package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.console.pdf.Fanfold;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Operator;

/** The operator of a run. Jobs may end in any order, and their output is handed over in the order of the decks. */
final class Delivery implements Operator {
    private final RunOptions options;
    private final Output output;
    private final @Nullable Fanfold paper;
    private final Premises premises;
    private final PrintWriter screen;
    private final Replies replies;
    private final Progress progress;
    private final Map<Integer, Event.Ended> early = new HashMap<>();
    private int delivered;
    private boolean failed;

    Delivery(
            RunOptions options,
            Output output,
            @Nullable Fanfold paper,
            Premises premises,
            PrintWriter screen,
            Progress progress) {
        this.options = options;
        this.output = output;
        this.paper = paper;
        this.premises = premises;
        this.screen = screen;
        this.progress = progress;
        replies = new Replies(screen, options.replies, premises.interrupt());
    }

    @Override
    public void notice(Event event) throws IOException {
        if (event instanceof Event.Message message) {
            progress.erase();
            screen.println(options.machine.slots(premises.configuration(), 1) == 1 ? message.text() : message.line());
        } else if (event instanceof Event.Ended ended) {
            output.keep(ended.folder(), premises.imagesToKeep(ended.report()));
            early.put(ended.number(), ended);
            while (early.containsKey(delivered + 1)) {
                deliverNext();
            }
        }
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        return output.folder(job);
    }

    @Override
    public Optional<Path> earlierFolder(String job) throws IOException {
        return output.earlierFolder(job);
    }

    @Override
    public Optional<String> reply() {
        return replies.next();
    }

    @Override
    public boolean hasCancelled() {
        return premises.interrupt().hasCome();
    }

    /** Hands over what was waiting for a job that never ran, and gives whether all of so many jobs succeeded. */
    boolean finish(int jobs) throws IOException {
        failed |= delivered < jobs;
        while (!early.isEmpty()) {
            deliverNext();
        }
        return !failed;
    }

    private void deliverNext() throws IOException {
        Event.Ended ended = early.remove(++delivered);
        if (ended == null) {
            return;
        }
        progress.erase();
        JobReport report = ended.report();
        if (paper != null) {
            paper.printJob(ended.job(), ended.number(), report.printed());
        }
        output.deliver(ended.folder(), report);
        failed |= report.failure().isPresent();
        if (options.stats) {
            for (JobReport.StepUsage step : report.steps()) {
                screen.printf(
                        Locale.ROOT,
                        "STATS job=%s step=%d program=%s instructions=%d seconds=%.6f%n",
                        ended.job(),
                        step.number(),
                        step.program(),
                        step.instructions(),
                        step.hostTime().toNanos() / 1e9);
            }
        }
    }
}
