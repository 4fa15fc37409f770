package univac.os3.supervisor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.jcl.Job;

/** The jobs that wait to start and those that are active. Jobs start by priority, and first come within each. */
final class JobQueue {
    private static final String EARLIER_JOB = "AN EARLIER JOB OF ITS DECK";
    private static final String ITS_TIME = "ITS TIME";
    static final int MOST_FOLLOWERS = 100;
    private static final Comparator<JobEntry> ORDER =
            Comparator.comparing((JobEntry job) -> job.priority()).thenComparingInt(job -> job.number);

    /** In the order that they started. */
    final List<JobEntry> active = new ArrayList<>();

    /** Whether jobs are held as they arrive. */
    boolean holding;

    private final int slots;

    /** A deck may have many thousands of jobs, so no turn of the processor looks at them all. */
    private final Set<JobEntry> queued = new LinkedHashSet<>();

    private final Map<Integer, Integer> groupSizes = new HashMap<>();
    private final Set<JobEntry> timed = new HashSet<>();
    private boolean sorted;

    /** What kept each job from starting at the last look, as far as that went. */
    private Map<JobEntry, String> obstacles = Map.of();

    private int newest;
    private int newestAtLook;
    private boolean fullAtLook;
    private final Map<Integer, Integer> followers = new HashMap<>();

    JobQueue(int slots) {
        this.slots = slots;
    }

    void add(JobEntry job) {
        job.hold(holding);
        queued.add(job);
        groupSizes.merge(job.group, 1, Integer::sum);
        newest = job.number;
        sorted = false;
    }

    List<JobEntry> queued() {
        return List.copyOf(queued);
    }

    boolean hasQueued() {
        return !queued.isEmpty();
    }

    void remove(JobEntry job) {
        if (queued.remove(job)) {
            timed.remove(job);
            groupSizes.computeIfPresent(job.group, (group, size) -> size == 1 ? null : size - 1);
        }
    }

    /** Empties the queue, and has the active jobs end. */
    void cancelAll() {
        queued().forEach(this::remove);
        active.forEach(job -> job.cancel());
    }

    /** Keeps a queued job from starting until the clock has this reading. */
    void postpone(JobEntry job, long until) {
        job.delayUntil(until);
        timed.add(job);
    }

    void setPriority(JobEntry job, Job.Priority priority) {
        job.setPriority(priority);
        sorted = false;
    }

    /** Gives a slot to the first job that can start. A job is never passed by one that may depend on it. */
    Optional<JobEntry> startNext(long clock) {
        obstacles = new HashMap<>();
        newestAtLook = newest;
        fullAtLook = active.size() == slots;
        Optional<JobEntry> next = fullAtLook ? Optional.empty() : firstFree(clock);
        next.ifPresent(job -> {
            remove(job);
            job.start(freeSlot());
            active.add(job);
        });
        return next;
    }

    /** Why a queued job did not start when that was last tried. */
    String obstacleOf(JobEntry job, long clock) {
        if (job.number > newestAtLook) {
            return "";
        }
        return fullAtLook ? "A JOB SLOT" : obstacles.getOrDefault(job, job.readyAt() > clock ? ITS_TIME : EARLIER_JOB);
    }

    /** When the first job that is queued for a later time is due. */
    OptionalLong nextDue(long clock) {
        return timed.stream()
                .filter(job -> !job.isHeld() && job.readyAt() > clock)
                .mapToLong(job -> job.readyAt())
                .min();
    }

    /** Whether all that could happen next is that a job's time comes. */
    boolean awaitsOnlyTheClock(long clock) {
        return active.stream().noneMatch(JobEntry::isFree)
                && nextDue(clock).isPresent()
                && queued.stream().allMatch(job -> job.isHeld() || job.readyAt() > clock);
    }

    /** Counts a job that another has asked for, so that one which runs itself comes to an end. */
    boolean mayAddFollower(int group) {
        return followers.merge(group, 1, Integer::sum) <= MOST_FOLLOWERS;
    }

    /** Whether every job of its group that started before it has ended. */
    boolean isOldestOfGroup(JobEntry job) {
        return active.stream().takeWhile(other -> !other.equals(job)).noneMatch(other -> other.group == job.group);
    }

    Stream<JobEntry> all() {
        return Stream.concat(
                active.stream().sorted(Comparator.comparingInt(job -> job.slot())),
                queued.stream().sorted(ORDER));
    }

    private Optional<JobEntry> firstFree(long clock) {
        if (!sorted) {
            List<JobEntry> inOrder = queued.stream().sorted(ORDER).toList();
            queued.clear();
            queued.addAll(inOrder);
            sorted = true;
        }
        List<JobEntry> ahead = new ArrayList<>(active);
        Set<Integer> blockedGroups = new HashSet<>();
        for (JobEntry job : queued) {
            if (blockedGroups.size() == groupSizes.size()) {
                break;
            }
            if (job.isHeld() || job.readyAt() > clock) {
                obstacles.put(job, ITS_TIME);
                continue;
            }
            Job.Priority drafted = job.priority();
            String obstacle = blockedGroups.contains(job.group) ? EARLIER_JOB : obstacle(job, ahead);
            if (obstacle.isEmpty()) {
                return Optional.of(job);
            }
            sorted &= job.priority() == drafted;
            obstacles.put(job, obstacle);
            blockedGroups.add(job.group);
            ahead.add(job);
        }
        return Optional.empty();
    }

    /** A plan that depends on the site is made only when the earlier jobs of its group have ended. */
    private static String obstacle(JobEntry job, List<JobEntry> ahead) {
        if (job.isDraft() && ahead.stream().anyMatch(other -> other.group == job.group)) {
            return EARLIER_JOB;
        }
        if (!job.completePlan()) {
            return Status.JobStatus.FOR_READER;
        }
        return ahead.stream()
                .flatMap(other -> conflict(job, other).stream())
                .findFirst()
                .orElse("");
    }

    private static Optional<String> conflict(JobEntry job, JobEntry other) {
        if (job.name().equals(other.name())) {
            return Optional.of("THE OTHER JOB OF THIS NAME");
        }
        boolean ordered = job.group == other.group
                && (job.claims().namesSystemFile() || other.claims().namesSystemFile());
        return job.claims()
                .conflict(other.claims())
                .or(() -> ordered ? Optional.of("THE SYSTEM LIBRARIES") : Optional.empty())
                .map(what -> what + ", AFTER JOB " + other.name());
    }

    private int freeSlot() {
        return IntStream.rangeClosed(1, slots)
                .filter(slot -> active.stream().noneMatch(job -> job.slot() == slot))
                .findFirst()
                .orElseThrow();
    }
}
