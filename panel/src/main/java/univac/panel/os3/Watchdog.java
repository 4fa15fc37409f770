package univac.panel.os3;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.devices.Form;
import univac.devices.TapeDrive;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.panel.exhibit.Exhibit;

/**
 * Holds visitors' jobs to an exhibit's limits, which no JOB card can raise. It also bounds what one visit can put on the
 * host's disc: packs have a fixed size, so that is the tape and the spool.
 */
final class Watchdog {
    private static final int PAGE = Form.STANDARD.length();
    private static final int MOST_QUEUED = 6;
    private static final int MOST_JOBS = 500;
    private static final long MOST_SPOOL_BYTES = 100_000_000;

    /** About 230 MB. */
    private static final int MOST_FEET = 5 * TapeDrive.FULL_REEL_FEET;

    private final Exhibit.Limits limits;
    private final Map<Integer, Duration> times = new HashMap<>();
    private final Map<Integer, Long> linesOfJob = new HashMap<>();
    private final Map<Integer, Long> linesOfSlot = new HashMap<>();
    private final Map<String, Integer> feet = new HashMap<>();
    private final Set<Integer> stopped = new HashSet<>();

    /** Those that were at work at the last check. No other is charged with the time since. */
    private final Set<Integer> working = new HashSet<>();

    private @Nullable LocalDateTime lastCheck;
    private long spoolBytes;
    private int jobsEnded;

    Watchdog(Exhibit.Limits limits) {
        this.limits = limits;
    }

    /** Counts an event, and gives false for output beyond a job's limit. Any thread may call it. */
    synchronized boolean allows(Event event) {
        if (event instanceof Event.Spooled text) {
            long count = StringUtils.countMatches(text.text(), '\n')
                    + StringUtils.countMatches(text.text(), '\r')
                    + (long) PAGE / 2 * StringUtils.countMatches(text.text(), '\f');

            return linesOfJob.merge(text.number(), count, Long::sum) <= mostLines();
        }
        if (event instanceof Event.Message message) {

            linesOfSlot.merge(Character.digit(message.id().charAt(0), 10), 1L, Long::sum);
        } else if (event instanceof Event.Ended end) {
            jobsEnded++;
            spoolBytes += sizeOf(end.folder());
        }
        return true;
    }

    /** Has each job that is beyond a limit stopped, once, with the name of that limit. */
    void check(Status status, BiConsumer<Status.JobStatus, String> stop) {
        overruns(status).forEach(stop);
    }

    /** Refuses another deck if too many wait, or if the visit has used all that it may. */
    synchronized void requireRoom(int jobs) {
        if (isFull()) {
            throw new Refusal("The machine is full. Press Demo to get a fresh one.");
        }
        if (jobs >= MOST_QUEUED) {
            throw new Refusal("Enough jobs are waiting. Let some end first.");
        }
    }

    private synchronized Map<Status.JobStatus, String> overruns(Status status) {
        Duration passed = lastCheck == null ? Duration.ZERO : Duration.between(lastCheck, status.clock());
        lastCheck = status.clock();
        status.units().stream()
                .filter(Status.Unit::tape)
                .forEach(reel -> feet.merge(reel.serial(), reel.position(), Math::max));
        Map<Status.JobStatus, String> overruns = new HashMap<>();
        for (Status.JobStatus job : status.jobs()) {
            linesOfJob.merge(job.number(), linesOfSlot.getOrDefault(job.slot(), 0L), Long::sum);
            boolean throughout = working.contains(job.number()) && isWorking(job, status);
            String limit = limitPassed(job, throughout ? passed : Duration.ZERO);
            if (!limit.isEmpty() && stopped.add(job.number())) {
                overruns.put(job, limit);
            }
        }
        linesOfSlot.clear();
        working.clear();
        status.jobs().stream().filter(job -> isWorking(job, status)).forEach(job -> working.add(job.number()));
        return overruns;
    }

    private String limitPassed(Status.JobStatus job, Duration worked) {
        if (linesOfJob.getOrDefault(job.number(), 0L) > mostLines()) {
            return limits.pages() + " PAGES";
        }
        if (times.merge(job.number(), worked, Duration::plus).compareTo(limits.time()) > 0) {
            return limits.time().toSeconds() + " SECONDS";
        }

        return isFull() ? "SHARE OF THE MACHINE" : "";
    }

    /** A job that waits for the reader is not to blame if the one that holds it waits for the operator. */
    private static boolean isWorking(Status.JobStatus job, Status status) {
        return job.state() == Status.State.RUNNING
                || (job.state() == Status.State.WAITING
                        && (status.requests().isEmpty() || !job.reason().equals(Status.JobStatus.FOR_READER)));
    }

    /** The folder is measured, since a file that the job has held back is never told of. */
    private static long sizeOf(Path folder) {
        return Stream.of(ArrayUtils.nullToEmpty(folder.toFile().listFiles(), File[].class))
                .mapToLong(File::length)
                .sum();
    }

    long mostLines() {
        return (long) PAGE * limits.pages();
    }

    private boolean isFull() {
        return jobsEnded > MOST_JOBS
                || spoolBytes > MOST_SPOOL_BYTES
                || feet.values().stream().mapToLong(Integer::longValue).sum() > MOST_FEET;
    }
}
