package univac.tests.nist;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import univac.cpu.Model;
import univac.system.Ending;
import univac.system.JobResult;
import univac.system.Machine;
import univac.system.Submission;

/** Runs a copy of the NIST COBOL-85 suite, and judges each program by its own report. tests/nist starts it. */
final class NistRunner {
    private static final Pattern FAILURE = Pattern.compile("FAIL\\*|\\b0*[1-9]\\d* +TEST\\(S\\) FAILED");
    private static final Pattern SUCCESSES =
            Pattern.compile("\\b0*[1-9]\\d* OF \\d+ +TESTS WERE EXECUTED SUCCESSFULLY");

    /** Enough for the STOP statements with a literal that any program has. */
    private static final int REPLIES = 20;

    enum Verdict {
        PASSED,
        /** The program ran to its end, but only writes files for another, or prints what must be judged by eye. */
        NOT_JUDGED,
        FAILED
    }

    private final NistSuite suite;
    private final Model model;
    private final PrintStream out;
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);

    NistRunner(NistSuite suite, Model model, PrintStream out) {
        this.suite = suite;
        this.model = model;
        this.out = out;
    }

    /** The arguments are the folder, the model, and the start of the names of the programs to run. */
    public static void main(String[] arguments) {
        try {
            Model model =
                    Model.titled(arguments[1]).orElseThrow(() -> new IOException("the models are 9400 and 90/30"));
            boolean sound = new NistRunner(new NistSuite(Path.of(arguments[0])), model, System.out).run(arguments[2]);
            System.exit(sound ? 0 : 1);
        } catch (IOException fault) {
            System.err.println("nist: " + fault.getMessage());
            System.exit(2);
        }
    }

    /** Gives whether some program passed and none failed. */
    boolean run(String prefix) {
        for (List<NistProgram> chain : suite.chains()) {
            if (chain.stream().anyMatch(program -> program.name().startsWith(prefix))) {
                try (Machine machine = Machine.builder().model(model).open()) {
                    chain.forEach(program -> run(program, machine));
                }
            }
        }
        out.printf(
                "%d passed, %d failed, and %d ran with no verdict of their own%n",
                count(Verdict.PASSED), count(Verdict.FAILED), count(Verdict.NOT_JUDGED));
        return count(Verdict.PASSED) > 0 && count(Verdict.FAILED) == 0;
    }

    private void run(NistProgram program, Machine machine) {
        Submission submission = new Submission().deck(program.name(), NistDeck.of(suite, program));
        for (int reply = 0; reply < REPLIES; reply++) {
            submission.reply("GO");
        }
        JobResult job = machine.run(submission).job(program.name());
        Verdict verdict = judge(job);
        counts.merge(verdict, 1, Integer::sum);
        if (verdict != Verdict.PASSED) {
            out.println(program.name() + " " + verdict
                    + job.failure().map(": "::concat).orElse(""));
        }
    }

    private static Verdict judge(JobResult job) {
        String report = job.printouts().getOrDefault("REPORT", "");
        if (job.ending() != Ending.NORMAL || FAILURE.matcher(report).find()) {
            return Verdict.FAILED;
        }
        return SUCCESSES.matcher(report).find() ? Verdict.PASSED : Verdict.NOT_JUDGED;
    }

    private int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }
}
