package univac.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.jspecify.annotations.Nullable;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Status;

/** The line at the foot of a terminal that shows a long step to be alive. It is used only while the machine is still. */
final class Progress implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** The looks after the last message before the line appears. */
    private static final int PATIENCE = 2;

    private static final String CLEAR = "\r" + " ".repeat(79) + "\r";

    private final PrintWriter screen;
    private @Nullable Timer timer;
    private int looks;

    Progress(PrintWriter screen) {
        this.screen = screen;
    }

    void follow(Controls controls) {
        if (Launcher.errorsGoToTerminal()) {
            timer = new Timer(true);
            TimerTask look = new TimerTask() {
                @Override
                public void run() {
                    controls.whileStill(() -> show(controls.status()));
                }
            };
            timer.schedule(look, INTERVAL.toMillis(), INTERVAL.toMillis());
        }
    }

    /** Makes way for a message. */
    void erase() {
        if (looks >= PATIENCE) {
            screen.print(CLEAR);
            screen.flush();
        }
        looks = 0;
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.cancel();
        }
    }

    static String line(Status.JobStatus job) {
        return String.format(
                Locale.ROOT,
                "%s #%03d %s: CPU %s, %,d instructions",
                job.name(),
                job.step(),
                job.program(),
                DurationFormatUtils.formatDuration(job.processorTime().toMillis(), "HH:mm:ss"),
                job.instructions());
    }

    private void show(Status status) {
        status.jobs().stream().filter(job -> job.step() > 0).findFirst().ifPresent(job -> {
            if (++looks >= PATIENCE) {
                screen.print(CLEAR + line(job));
                screen.flush();
            }
        });
    }
}
