package univac.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;

/** A job that has just ended, whose output is still in files. */
public final class EndedJob {
    private static final String TRANSLATORS = "COB.*|ASM|LNKEDT";

    private final Event.Ended end;
    private final List<Diagnostic> diagnostics;
    private final long listedBeforeProgram;

    EndedJob(Event.Ended end, List<Diagnostic> diagnostics, long listedBeforeProgram) {
        this.listedBeforeProgram = listedBeforeProgram;
        this.end = end;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The name on its JOB card. */
    public String name() {
        return end.job();
    }

    /** Its place in the run, from 1. */
    public int number() {
        return end.number();
    }

    /** How it ended. */
    public Ending ending() {
        return Ending.of(end.report());
    }

    /** Its errors and warnings, in the order that they were found. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Its first failure, what its steps used, and the files that it printed and punched. */
    public JobReport report() {
        return end.report();
    }

    /** How many characters at the start of PRNTR are only the listings of a program that the job went on to run. */
    @API(status = API.Status.INTERNAL)
    public long listingLength() {
        Set<String> supplied = SystemSoftware.all().programs().keySet();
        boolean onlyTranslated = end.report().steps().stream()
                .map(JobReport.StepUsage::program)
                .takeWhile(supplied::contains)
                .allMatch(program -> program.matches(TRANSLATORS));
        return onlyTranslated ? listedBeforeProgram : 0;
    }

    /** Reads all its output into memory. */
    public JobResult read() throws IOException {
        JobReport report = end.report();
        Map<String, String> printouts = new LinkedHashMap<>();
        for (Path file : report.printed()) {
            if (!file.endsWith(SpoolFiles.LOG)) {
                printouts.put(SpoolFiles.lfdOf(file), Files.readString(file));
            }
        }
        Map<String, List<String>> punched = new LinkedHashMap<>();
        for (Path file : report.punched()) {
            punched.put(SpoolFiles.lfdOf(file), List.copyOf(Files.readAllLines(file)));
        }
        List<String> console = List.copyOf(Files.readAllLines(end.folder().resolve(SpoolFiles.CONSOLE)));
        return new JobResult(
                this, printouts, punched, console, Files.readString(end.folder().resolve(SpoolFiles.LOG)));
    }
}
