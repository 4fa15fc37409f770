package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.program;
import static univac.tests.Jobs.source;

import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job that goes wrong says where and why, and the next job runs. */
class FailuresTest {
    @TempDir
    private Path folder;

    @Test
    void everyErrorOfJobControlIsReportedAndNoStepRuns() {
        Run run = failing(
                job("BAD", "// OPR 'STARTED'", "// DVC 999 // LFD A", "// EXCE PAY", "// SKIP NOWHERE", "// OPR '€'"));

        assertThat(run.lines("BAD/console.txt"))
                .map(line -> line.replaceAll(":.*", ""))
                .startsWith(
                        "U901 test.jcl CARD 3 COLUMN 8",
                        "U905 test.jcl CARD 4 COLUMN 4",
                        "U901 test.jcl CARD 5 COLUMN 9",
                        "U901 test.jcl CARD 6 COLUMN 9")
                .doesNotContain("STARTED");
    }

    @Test
    void anOlderProgramIsNotRunInPlaceOfOneThatDidNotCompile() {
        String kept = job("OLD", "// COBL74", source("P", "", "DISPLAY 'OLD'."), "//P LINK P,OUT=(RES)");

        Run run = failing(kept + job("BAD", "// EXEC COBL74", source("P", "", "MOVE 1 TO NOTHING."), "// EXEC P"));

        assertThat(run.console()).contains("NOTHING", "U913 STEP #002 P IS NOT RUN");
        assertThat(run.filed().resolve("BAD/SYSLST.txt")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void aDataExceptionNamesTheLineTheItemAndItsBytes(String model) {
        String bad = program("P", "DISPLAY 'BEFORE'. MOVE SPACES TO W.", "ADD 1 TO N.");

        Run run = failing(job("BAD", bad, "// OPTION JOBDUMP", "// EXEC P", "// OPR 'AFTER'"), "--model", model);

        assertThat(run.file("BAD/console.txt"))
                .contains("U910 DATA EXCEPTION AT LINE 8, ADD, IN P", "N HOLDS X'4040'", "ADDRESS 00")
                .doesNotContain("AFTER");
        assertThat(run.lines("BAD/SYSLST.txt")).containsExactly("BEFORE");
        assertThat(run.file("BAD/PRNTR.txt")).contains("DUMP OF P", "R8-R15");
    }

    @Test
    void aLoopMeetsTheLimitOfTime() {
        Run run = failing(job("BAD,,,,,1", program("P", "SPIN. GO TO SPIN."), "// EXEC P"));

        assertThat(run.console()).contains("U915 THE JOB HAS USED UP ITS PROCESSOR TIME", "AT LINE 7");
        assertThat(run.file("BAD/log.txt")).contains("CPU=00:01:00.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISPLAY 'X'", "DISPLAY 'X' UPON SYSCONSOLE", "DISPLAY 'X' WITH NO ADVANCING"})
    void aLoopThatPrintsMeetsALimit(String statement) {
        Run run = failing(job("BAD,,,,,1,PAGES=9", program("P", "SPIN. " + statement + ". GO TO SPIN."), "// EXEC P"));

        assertThat(run.console()).contains("U915 THE JOB HAS PASSED ITS LIMIT OF 9 PAGES");
    }

    @Test
    void aQuestionWithNoReplyIsQuoted() {
        String asking = program(
                "P", "DISPLAY 'WHICH WEEK?' UPON SYSCONSOLE.", "ACCEPT T FROM SYSCONSOLE. DISPLAY T.", "GO TO BEGIN.");

        Run run = failing(job("BAD", asking, "// EXEC P"), "--reply", "22", "--reply", "-1");

        assertThat(run.lines("BAD/SYSLST.txt")).containsExactly("22", "-1");
        assertThat(run.file("BAD/console.txt")).contains("REPLY: 22", "U907 NO REPLY FOR: WHICH WEEK?");
    }

    @Test
    void aFileWithNoAssignmentIsNamed() {
        assertThat(failing(job("BAD", copier(), "// EXEC COPIER")).console()).contains("no // LFD FROM", "OPEN");
    }

    @Test
    void aReelIsNotAPack() {
        assertThat(failing(job("BAD", copier(), print("// DVC 50 // VOL TAP001")))
                        .console())
                .contains("TAP001", "IT IS A REEL");
    }

    @Test
    void aProgramThatIsNotLinkedIsExplained() {
        assertThat(failing(job("BAD", "// COBL74", source("P", "", "STOP RUN."), "// EXEC P"))
                        .console())
                .contains("U903 PROGRAM P NOT FOUND IN $Y$LOD, $Y$RUN", "COMPILED BUT NOT LINKED");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void aStatementThatRunsPastColumn71IsNotMisread(int further) {
        String card = StringUtils.rightPad("// DVC 20", 62 + further) + "// LFD LIS";

        Run run = failing(job("BAD", StringUtils.left(card, 80), "// EXEC P"));

        assertThat(run.console()).contains("CARD 2 COLUMN 7", "TEXT ENDS IN COLUMN 71");
    }

    @Test
    void dataWithNoEndDoesNotSwallowTheNextJob() {
        assertThat(failing(job("BAD", "// EXEC P", "/$", "CARD")).console()).contains("CARD 3 COLUMN 1", "NO /*");
    }

    private Run failing(String deck, Object... options) {
        Run run = Run.deck(folder, deck + job("NEXT", "// OPR 'ALL WELL'"), options)
                .endedWith(1);
        assertThat(run.file("NEXT/console.txt")).contains("ALL WELL", "TERMINATED NORMALLY");
        assertThat(run.console()).doesNotContain("U919", "internal error");
        return run;
    }
}
