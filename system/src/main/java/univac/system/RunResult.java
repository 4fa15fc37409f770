package univac.system;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** All that came of one run. It never changes, and needs no file or machine. */
public final class RunResult {
    private final boolean succeeded;
    private final List<JobResult> jobs;
    private final List<String> deckMessages;

    RunResult(boolean succeeded, List<JobResult> jobs, List<String> deckMessages) {
        this.succeeded = succeeded;
        this.jobs = List.copyOf(jobs);
        this.deckMessages = List.copyOf(deckMessages);
    }

    /** Whether every deck was sound and every job ended normally, as exit status 0 of the command says. */
    public boolean succeeded() {
        return succeeded;
    }

    /** The jobs, in the order of the decks. */
    public List<JobResult> jobs() {
        return jobs;
    }

    /**
     * The job of this name, or the last of them if there are several.
     *
     * @throws NoSuchElementException if there is none
     */
    public JobResult job(String name) {
        return jobs.stream()
                .filter(job -> job.name().equals(name))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new NoSuchElementException("there is no job " + name + " in " + this));
    }

    /** The lines about the decks that belong to no job, such as warnings and cards outside any job. */
    public List<String> deckMessages() {
        return deckMessages;
    }

    @Override
    public String toString() {
        return Stream.concat(jobs.stream(), deckMessages.stream()).toList().toString();
    }
}
