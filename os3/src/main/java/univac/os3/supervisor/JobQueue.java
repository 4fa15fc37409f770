package univac.os3.supervisor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The jobs that wait to start and those that are active. Jobs start by priority, and first come within each. */
final class JobQueue {
    private static final String EARLIER_JOB = "AN EARLIER JOB OF ITS DECK";
    private static final int MOST_FOLLOWERS = 100;
    private static final Comparator<JobEntry> ORDER =
            Comparator.comparing((JobEntry job) -> job.priority).thenComparingInt(job -> job.number);

    /** In the order that they started. */
    final List<JobEntry> active = new ArrayList<>();

    final List<JobEntry> queued = new ArrayList<>();

    /** Whether jobs are held as they arrive. */
    boolean holding;

    private final int slots;
    private final Map<Integer, Integer> followers = new HashMap<>();

    JobQueue(int slots) {
        this.slots = slots;
    }

    void add(JobEntry job) {
        job.held = holding;
        queued.add(job);
    }

    /** Gives a slot to the first job that can start. A job is never passed by one that may depend on it. */
    Optional<JobEntry> startNext(long clock) {
        if (active.size() == slots) {
            queued.forEach(job -> job.obstacle = "A JOB SLOT");
            return Optional.empty();
        }
        queued.sort(ORDER);
        List<JobEntry> ahead = new ArrayList<>(active);
        Set<Integer> blockedGroups = new HashSet<>();
        for (JobEntry job : queued) {
            if (job.held || job.readyAt > clock) {
                job.obstacle = "ITS TIME";
                continue;
            }
            job.obstacle = blockedGroups.contains(job.group) ? EARLIER_JOB : obstacle(job, ahead);
            if (job.obstacle.isEmpty()) {
                queued.remove(job);
                job.slot = freeSlot();
                active.add(job);
                return Optional.of(job);
            }
            blockedGroups.add(job.group);
            ahead.add(job);
        }
        return Optional.empty();
    }

    /** When the first job that is queued for a later time is due. */
    OptionalLong nextDue(long clock) {
        return queued.stream()
                .filter(job -> !job.held && job.readyAt > clock)
                .mapToLong(job -> job.readyAt)
                .min();
    }

    /** Whether all that could happen next is that a job's time comes. */
    boolean awaitsOnlyTheClock(long clock) {
        return active.stream().noneMatch(JobEntry::isFree)
                && nextDue(clock).isPresent()
                && queued.stream().allMatch(job -> job.held || job.readyAt > clock);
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
                active.stream().sorted(Comparator.comparingInt(job -> job.slot)),
                queued.stream().sorted(ORDER));
    }

    /** A plan that depends on the site is made only when the earlier jobs of its group have ended. */
    private static String obstacle(JobEntry job, List<JobEntry> ahead) {
        if (job.completion != null && ahead.stream().anyMatch(other -> other.group == job.group)) {
            return EARLIER_JOB;
        }
        if (job.completion != null && !job.completion.getAsBoolean()) {
            return "THE CARD READER";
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
        boolean ordered = job.group == other.group && (job.claims.namesSystemFile() || other.claims.namesSystemFile());
        return job.claims
                .conflict(other.claims)
                .or(() -> ordered ? Optional.of("THE SYSTEM LIBRARIES") : Optional.empty())
                .map(what -> what + ", AFTER JOB " + other.name());
    }

    private int freeSlot() {
        return IntStream.rangeClosed(1, slots)
                .filter(slot -> active.stream().noneMatch(job -> job.slot == slot))
                .findFirst()
                .orElseThrow();
    }
}
