package univac.system;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import univac.os3.supervisor.JobReport;

/** All that came of one job. It never changes, and needs no file or machine. */
public final class JobResult {
    private final String name;
    private final Ending ending;
    private final Optional<String> failure;
    private final List<Diagnostic> diagnostics;
    private final List<JobReport.StepUsage> steps;
    private final Map<String, String> printouts;
    private final Map<String, List<String>> punched;
    private final List<String> console;
    private final String log;

    JobResult(
            EndedJob job,
            Map<String, String> printouts,
            Map<String, List<String>> punched,
            List<String> console,
            String log) {
        name = job.name();
        ending = job.ending();
        failure = job.report().failure();
        diagnostics = job.diagnostics();
        steps = List.copyOf(job.report().steps());
        this.printouts = Collections.unmodifiableMap(printouts);
        this.punched = Collections.unmodifiableMap(punched);
        this.console = console;
        this.log = log;
    }

    /** The name on its JOB card. */
    public String name() {
        return name;
    }

    /** How it ended. */
    public Ending ending() {
        return ending;
    }

    /** The message about the first thing that went wrong, unless it ended normally. */
    public Optional<String> failure() {
        return failure;
    }

    /** Its errors and warnings, in the order that they were found. A job that failed has at least one error. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The steps that ran, each with its program and its count of instructions. */
    public List<JobReport.StepUsage> steps() {
        return steps;
    }

    /** The text of each printer file by its LFD name, in the order that they were first written. */
    public Map<String, String> printouts() {
        return printouts;
    }

    /**
     * The text of a printer file, from all steps. Each line ends with a line feed, and a form feed starts a new page.
     *
     * @param lfd the file's name on its LFD card
     * @throws NoSuchElementException if nothing was printed on it
     */
    public String printout(String lfd) {
        return named(printouts, lfd, "printed");
    }

    /** The lines that its programs wrote with DISPLAY, which are the printout SYSLST. */
    public List<String> displayed() {
        return printouts.getOrDefault("SYSLST", "").lines().toList();
    }

    /** The cards of each punch file by its LFD name. */
    public Map<String, List<String>> punched() {
        return punched;
    }

    /**
     * The cards of a punch file.
     *
     * @param lfd the file's name on its LFD card
     * @throws NoSuchElementException if nothing was punched on it
     */
    public List<String> cards(String lfd) {
        return named(punched, lfd, "punched");
    }

    /** Its lines on the operator's console: messages, questions and replies. */
    public List<String> console() {
        return console;
    }

    /** The job log: control cards, steps, messages and accounting. */
    public String log() {
        return log;
    }

    @Override
    public String toString() {
        return name + ": " + ending + failure.map(cause -> ", " + cause).orElse("");
    }

    private <T> T named(Map<String, T> files, String lfd, String verb) {
        T file = files.get(lfd);
        if (file == null) {
            throw new NoSuchElementException(
                    "job %s %s no file %s; it has %s (%s)".formatted(name, verb, lfd, files.keySet(), this));
        }
        return file;
    }
}
