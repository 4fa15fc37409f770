package univac.os3.supervisor;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares the processor among the active jobs. Each job has a host thread, which is how a system program written in Java
 * can be suspended, but only the holder of the lock runs, and the emulated clock alone decides who is next. The
 * operator's commands take the same lock, which the running job releases briefly at its next {@link #pause}.
 */
final class Dispatcher {
    private static final long QUANTUM_MICROSECONDS = 1_000_000;

    /** A job that runs alone is interrupted less often, so that translated code runs in long stretches. */
    private static final long LONE_QUANTUM_MICROSECONDS = 16 * QUANTUM_MICROSECONDS;

    final ReentrantLock lock = new ReentrantLock(true);
    final Pace pace = new Pace();

    /** Whether an operator may give a command at any moment, and should not wait long for its effect. */
    boolean live;

    private final Condition changed = lock.newCondition();
    private final JobQueue jobs;
    private final Clock clock;
    private final BooleanSupplier cancelsAll;
    private final Consumer<JobEntry> starter;

    private @Nullable JobEntry running;
    private @Nullable JobEntry last;
    private long turns;
    private boolean driving;
    private BooleanSupplier goal = () -> false;
    private long deadline;
    private boolean stopped;
    private int singleSteps;

    /** @param starter makes the thread of a job that has been given a slot */
    Dispatcher(JobQueue jobs, Clock clock, BooleanSupplier cancelsAll, Consumer<JobEntry> starter) {
        this.jobs = jobs;
        this.clock = clock;
        this.cancelsAll = cancelsAll;
        this.starter = starter;
    }

    /** Lets jobs run until none can, or the goal is reached, or the clock reaches the deadline. */
    void drive(BooleanSupplier wanted, long latest) {
        while (driving) {
            changed.awaitUninterruptibly();
        }
        goal = wanted;
        deadline = latest;
        driving = true;
        handOn();
        while (driving) {
            changed.awaitUninterruptibly();
        }
    }

    /** Wakes whatever waits for the operator to change something. */
    void stir() {
        changed.signalAll();
    }

    /** Releases the lock for so long, or until the operator's next command. */
    @SuppressWarnings("WaitNotInLoop") // every caller loops
    void sleep(long nanoseconds) {
        try {
            changed.awaitNanos(nanoseconds);
        } catch (InterruptedException interrupt) {
            jobs.active.forEach(job -> job.cancel());
        }
    }

    void stop(boolean stopping) {
        stopped = stopping;
        singleSteps = 0;
    }

    void step() {
        stopped = true;
        singleSteps++;
    }

    boolean isStopped() {
        return stopped;
    }

    /** The job that has the processor, or had it last and is still active. */
    Optional<JobEntry> lastRun() {
        return Optional.ofNullable(last).filter(jobs.active::contains);
    }

    boolean isRunning(JobEntry job) {
        return job.equals(running);
    }

    /** The microseconds by which the running job is ahead of the clock. */
    long lead() {
        return running == null ? 0 : clock.used(running);
    }

    /** The microseconds that the running job may compute before its next pause. Zero still allows one instruction. */
    long slice(JobEntry job) {
        if (stopped) {
            singleSteps = Math.max(0, singleSteps - 1);
            return 0;
        }
        return Math.min(quantum() - clock.used(job), pace.tick());
    }

    /** The running job calls this often. It lets in the operator's commands, keeps to the speed, and ends the job's turn when due. */
    void pause(JobEntry job) {
        if (lock.hasQueuedThreads()) {
            lock.unlock();
            lock.lock();
        }
        if (cancelsAll.getAsBoolean()) {
            job.cancel();
        }
        if (job.isCancelled()) {
            return;
        }
        long used = clock.used(job);
        if (used >= quantum() || job.isHeld() || isFrozen()) {
            giveUp(job);
        } else {
            keepPace(clock.microseconds() + used, job);
        }
    }

    /** Suspends the running job until the wait is over, or the job is cancelled. */
    void await(JobEntry job, JobEntry.Wait wait) {
        job.beginWait(wait);
        if (!job.isFree()) {
            giveUp(job);
        }
        job.endWait();
    }

    /** Lets the others run, and comes back when the job's transfers are done and it is next. */
    void giveUp(JobEntry job) {
        clock.charge(job);
        handOn();
        awaitTurn(job);
    }

    void awaitTurn(JobEntry job) {
        while (!job.equals(running)) {
            job.turn.awaitUninterruptibly();
        }
    }

    /** The running job has ended. */
    void leave(JobEntry job) {
        jobs.active.remove(job);
        handOn();
    }

    private long quantum() {
        long quantum = live || jobs.active.size() > 1 ? QUANTUM_MICROSECONDS : LONE_QUANTUM_MICROSECONDS;
        return Math.min(quantum, deadline - clock.microseconds());
    }

    private boolean isFrozen() {
        return stopped && singleSteps == 0;
    }

    private void keepPace(long time, @Nullable JobEntry job) {
        while (!cancelsAll.getAsBoolean() && (job == null || !job.isCancelled()) && !stopped && pace.lead(time) > 0) {
            sleep(pace.lead(time));
        }
    }

    private void handOn() {
        running = null;
        JobEntry next = choose();
        if (next == null) {
            driving = false;
            changed.signalAll();
            return;
        }
        running = next;
        last = next;
        clock.meter(next);
        next.takeTurn(++turns);
    }

    /** A cancelled job goes first, whatever else holds. The clock runs on while all wait for their devices. */
    private @Nullable JobEntry choose() {
        while (true) {
            if (cancelsAll.getAsBoolean()) {
                jobs.cancelAll();
            }
            Optional<JobEntry> cancelled =
                    jobs.active.stream().filter(job -> job.isCancelled()).findFirst();
            if (cancelled.isPresent()) {
                return cancelled.get();
            }
            if (isFrozen() || goal.getAsBoolean() || clock.microseconds() >= deadline) {
                return null;
            }
            long now = clock.microseconds();
            for (Optional<JobEntry> job = jobs.startNext(now); job.isPresent(); job = jobs.startNext(now)) {
                starter.accept(job.get());
            }
            JobEntry next = jobs.active.stream()
                    .filter(JobEntry::isFree)
                    .min(Comparator.<JobEntry>comparingLong(job -> Math.max(job.readyAt(), now))
                            .thenComparing(job -> job.priority())
                            .thenComparingLong(job -> job.lastTurn()))
                    .orElse(null);
            long due = Math.min(
                    next == null ? Long.MAX_VALUE : next.readyAt(),
                    jobs.nextDue(now).orElse(Long.MAX_VALUE));
            if (due <= now || due == Long.MAX_VALUE) {
                return next;
            }
            clock.advanceTo(Math.min(Math.min(due, deadline), now + pace.tick()));
            keepPace(clock.microseconds(), null);
        }
    }
}
