package univac.os3.supervisor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import univac.disks.Image;
import univac.jcl.Action;
import univac.jcl.Deck;
import univac.jcl.Job;
import univac.os3.control.Order;
import univac.os3.control.RunProcessor;
import univac.os3.program.StepFailure;
import univac.os3.spool.CheckpointFile;
import univac.os3.spool.QueuedFile;
import univac.os3.spool.Spool;

/**
 * One machine with its operating system. Jobs run while some thread is in {@link #run} or {@link #serve}, and any thread
 * may submit more or use the {@link #controls} meanwhile. No job's failure harms another. A failure of the host, as when
 * the spool is full, cancels them all and is then thrown from the method that ran them.
 */
public final class Supervisor implements AutoCloseable {
    /** As much as a Java program's first thread has, since the translators recurse. */
    private static final long STACK_BYTES = 8L << 20;

    private static final long IDLE_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Installation shared;
    private final Dispatcher dispatcher;
    private final Software software;
    private final Controls controls;
    private int groups;

    /** How jobs are to start. */
    public enum Start {
        PLAIN,
        /** From the last checkpoint of each job's last run. */
        RESTART,
        /** Each linked program halts before its first instruction. */
        DEBUG
    }

    public Supervisor(Setup setup, Software software, VolumeStore volumes, Operator operator) {
        this.software = software;
        shared = new Installation(setup, volumes, operator, this::startThread);
        dispatcher = shared.dispatcher;
        controls = new Controls(shared);
    }

    public Controls controls() {
        return controls;
    }

    /**
     * Queues the jobs of some decks, and gives their numbers. Where these jobs may depend on one another, they behave as
     * if they ran one at a time: by priority, and then in this order.
     */
    public List<Integer> submit(List<Batch> decks, Start start) {
        return controls.locked(() -> {
            List<Integer> numbers = new ArrayList<>();
            groups++;
            for (Batch deck : decks) {
                for (Order order : deck.orders()) {
                    JobEntry job = shared.enter(order, deck, groups);
                    if (start == Start.RESTART) {
                        job.restartFromCheckpoint();
                    } else if (start == Start.DEBUG) {
                        job.debugger.attach();
                    }
                    numbers.add(job.number);
                }
            }
            dispatcher.stir();
            return numbers;
        });
    }

    /** The operator's FILE: files a deck's jobs and jprocs in $Y$JCS, and gives a message for each. */
    public List<String> file(Deck deck) {
        return consult(processor -> {
            Image sysres = shared.drives.image(shared.volumes.systemSerial());
            shared.undoRecords.enter(deck, "FILE", sysres);
            try {
                return processor.file(deck);
            } finally {
                shared.undoRecords.leave(deck, "FILE", sysres);
            }
        });
    }

    /** The names that RV knows. */
    public List<String> filedJobs() {
        return consult(RunProcessor::filedNames);
    }

    private List<String> consult(Function<RunProcessor, List<String>> request) {
        try {
            return controls.locked(() -> request.apply(shared.runProcessor()));
        } catch (StepFailure failure) {
            throw new Refusal(String.valueOf(failure.getMessage()));
        }
    }

    /** Runs jobs until each has ended or waits for the operator. */
    public void run() {
        run(() -> false);
    }

    /** The same, but no longer than until a goal is reached. The goal may use the {@link #controls} to look. */
    public void run(BooleanSupplier goal) {
        controls.change(() -> drive(goal, Long.MAX_VALUE / 2));
    }

    /** The same, but for no longer than this on the emulated clock. */
    public void run(Duration most) {
        controls.change(() -> drive(() -> false, shared.clock.microseconds() + most.toMillis() * 1000));
    }

    /** Runs jobs as they come, until told to finish. While nothing can run, the emulated clock follows real time. */
    public void serve(BooleanSupplier finished) {
        controls.change(() -> {
            dispatcher.live = true;
            while (!finished.getAsBoolean()) {
                drive(
                        () -> finished.getAsBoolean() || shared.jobs.awaitsOnlyTheClock(shared.clock.microseconds()),
                        Long.MAX_VALUE / 2);
                long before = System.nanoTime();
                dispatcher.sleep(IDLE_NANOSECONDS);
                long idle = dispatcher.isStopped() ? 0 : (System.nanoTime() - before) / 1000;
                Speed speed = dispatcher.pace.speed();
                shared.clock.advanceTo(shared.clock.microseconds() + idle * Math.max(1, speed.factor()));
                dispatcher.pace.set(speed, shared.clock.microseconds());
            }
        });
    }

    /** Empties the queue, cancels the active jobs, and waits until they have closed their files. */
    @Override
    public void close() {
        controls.change(() -> {
            shared.jobs.cancelAll();
            try {
                drive(() -> false, Long.MAX_VALUE / 2);
            } finally {
                shared.undoRecords.close();
            }
        });
    }

    private void drive(BooleanSupplier goal, long deadline) {
        dispatcher.drive(goal, deadline);
        Throwable fault = shared.fault;
        if (fault != null) {
            shared.fault = null;
            throw ExceptionUtils.<RuntimeException>asRuntimeException(fault);
        }
    }

    private void startThread(JobEntry job) {
        Thread thread = new Thread(null, () -> live(job), "job " + job.name(), STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    private void live(JobEntry job) {
        dispatcher.lock.lock();
        try {
            dispatcher.awaitTurn(job);
            try {
                perform(job);
            } catch (IOException | RuntimeException | Error fault) {
                shared.fault = shared.fault == null ? fault : shared.fault;
            }
            shared.hopper.takeFrom(job);
            dispatcher.leave(job);
        } finally {
            dispatcher.lock.unlock();
        }
    }

    private void perform(JobEntry job) throws IOException {
        Limits limits = shared.setup.limits();
        Job plan = job.plan();
        Path folder = shared.operator.spoolFolder(job.name());
        if (plan.actions().stream().anyMatch(Action.Restart.class::isInstance)) {
            job.restartFromCheckpoint();
        }
        Optional<Path> earlier = job.isRestarting() ? shared.operator.earlierFolder(job.name()) : Optional.empty();
        if (earlier.isPresent()) {
            new CheckpointFile(shared.operator.spoolHost(), folder).inherit(earlier.get());
        }
        JobReport report;
        List<QueuedFile> queued;
        try (Spool spool = new Spool(folder, plan.pages().orElse(limits.pages()))) {
            spool.watch((file, text) -> shared.report(new Event.Spooled(job.number, job.name(), file, text)));
            JobContext context = new JobContext(job.name(), new JobHandle(shared, job), software, spool);
            report = new JobRun(plan, context, plan.minutes().orElse(limits.minutes())).run();
            queued = spool.queued();
        }
        shared.clock.charge(job);
        shared.hopper.takeFrom(job);
        queued.forEach(file -> shared.report(new Event.Queued(job.number, job.name(), file)));
        shared.report(new Event.Ended(job.number, job.name(), folder, report));
    }
}
