package univac.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Gathers a run's output in memory, for the thread that made it. */
final class ResultCollector implements RunListener, AutoCloseable {
    private final Thread caller = Thread.currentThread();
    private final List<JobResult> jobs = new ArrayList<>();
    private final List<String> deckMessages = new ArrayList<>();

    /** Java closes a file that an interrupted thread uses, so the interrupt is held here until the run is over. */
    private volatile boolean interrupted = Thread.interrupted();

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
        return interrupted || caller.isInterrupted();
    }

    RunResult result(boolean succeeded) {
        return new RunResult(succeeded, jobs, deckMessages);
    }

    @Override
    public void close() {
        if (interrupted) {
            caller.interrupt();
        }
    }
}
