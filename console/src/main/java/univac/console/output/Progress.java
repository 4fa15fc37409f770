package univac.console.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.jspecify.annotations.Nullable;
import univac.console.process.Launcher;
import univac.os3.supervisor.Status;
import univac.system.Machine;

/** The line at the foot of a terminal that shows a long step to be alive. */
public final class Progress implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** The looks after the last message before the line appears. */
    private static final int PATIENCE = 2;

    private final PrintWriter screen;
    private @Nullable Timer timer;
    private int looks;
    private boolean closed;

    public Progress(PrintWriter screen) {
        this.screen = screen;
    }

    public void follow(Machine machine) {
        if (Launcher.errorsGoToTerminal()) {
            timer = new Timer(true);
            TimerTask look = new TimerTask() {
                @Override
                public void run() {
                    show(machine.activeJobs());
                }
            };
            timer.schedule(look, INTERVAL.toMillis(), INTERVAL.toMillis());
        }
    }

    /** Makes way for a message. */
    public synchronized void erase() {
        if (looks >= PATIENCE) {
            screen.print(Meter.CLEAR);
            screen.flush();
        }
        looks = 0;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
    }

    private static String line(Status.JobStatus job) {
        return String.format(
                Locale.ROOT,
                "%s #%03d %s: CPU %s, %,d instructions",
                job.name(),
                job.step(),
                job.program(),
                DurationFormatUtils.formatDuration(job.processorTime().toMillis(), "HH:mm:ss"),
                job.instructions());
    }

    private synchronized void show(List<Status.JobStatus> jobs) {
        jobs.stream().filter(job -> job.step() > 0).findFirst().ifPresent(job -> {
            if (!closed && ++looks >= PATIENCE) {
                screen.print(Meter.CLEAR + line(job));
                screen.flush();
            }
        });
    }
}
