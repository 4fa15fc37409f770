package univac.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Gathers a run's output in memory, and cancels the run if the thread that waits for it is interrupted. */
final class ResultCollector implements RunListener {
    private final List<JobResult> jobs = new ArrayList<>();
    private final List<String> deckMessages = new ArrayList<>();
    private volatile boolean cancelled;

    /** Java closes a file that an interrupted thread uses, so the run has a thread of its own. */
    RunResult collect(Predicate<RunListener> run) {
        FutureTask<Boolean> task = new FutureTask<>(() -> run.test(this));
        new Thread(task, "u9400 run").start();
        try {
            return new RunResult(await(task), jobs, deckMessages);
        } finally {
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void deckMessage(String line) {
        deckMessages.add(line);
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        jobs.add(job.read());
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    private boolean await(FutureTask<Boolean> task) {
        while (true) {
            try {
                return task.get();
            } catch (InterruptedException interrupt) {
                cancelled = true;
            } catch (ExecutionException failed) {
                throw ExceptionUtils.<RuntimeException>asRuntimeException(Objects.requireNonNull(failed.getCause()));
            }
        }
    }
}
