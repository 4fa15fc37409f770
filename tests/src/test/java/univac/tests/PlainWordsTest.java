package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What the command line says to someone who is new to it. */
@Isolated("it sets the properties that the launcher would")
class PlainWordsTest {
    private static final String BAD_JOB =
            Script.cobolJob("BAD", "", Script.program("01 N PIC 9.", "ADD 1 TO M. ADD 1 TO K."));

    @TempDir
    Path folder;

    /** As the launcher starts it when standard output and standard error are a terminal. */
    private static Run atTerminal(Object... arguments) {
        System.setProperty("u9400.watched", "true");
        System.setProperty("u9400.paper", "true");
        try {
            return Run.command(arguments);
        } finally {
            System.clearProperty("u9400.watched");
            System.clearProperty("u9400.paper");
        }
    }

    @Test
    void aTerminalGetsTheResultsAndALineForEachJob() {
        Path bad = Run.write(folder.resolve("bad.jcl"), BAD_JOB);

        Run run = atTerminal("run", "../examples/payroll.jcl", bad).endedWith(1);

        assertThat(run.output()).contains("CEDAR", "JOB BAD").doesNotContain("JOB PAYROLL", "LINKAGE EDITOR");
        assertThat(run.console())
                .contains("U9K43 JOB BAD HAS FAILED, BECAUSE COBL85 FOUND ERRORS")
                .doesNotContain("WITH ERRORS")
                .endsWith("""
                        u9400: PAYROLL ended normally. Its output is above. --listing adds its log and listings.
                        u9400: BAD failed with 2 errors, the first at bad.jcl:10:17: U9C401 M is not defined. Did you mean N?\
                         Its output is above.
                        """);
    }

    @Test
    void theClosingLineNamesTheFolderAndListingKeepsThePaper() {
        assertThat(atTerminal("run", "../examples/primes.jcl", "--out", folder).console())
                .endsWith("PRIMES ended normally. Its output is in " + folder.resolve("PRIMES") + ".\n");
        assertThat(atTerminal("run", "../examples/primes.jcl", "--listing", "--date", "1975-06-02")
                        .output())
                .isEqualTo(Run.command("run", "../examples/primes.jcl", "--date", "1975-06-02")
                        .output());
    }

    @Test
    void aScriptStillGetsTheLineThatItKnows() {
        assertThat(Run.deck(folder, BAD_JOB).endedWith(1).console())
                .contains("U9K43")
                .endsWith("TERMINATED NORMALLY 09:30:00, WITH ERRORS\n");
    }

    @Test
    void aMissingCommandIsExplained() {
        assertThat(Run.command().endedWith(2).console()).contains("Usage: u9400", "u9400 run examples/payroll.jcl");
        assertThat(Run.command("deck.jcl", "--out", "x").endedWith(2).console()).contains("u9400 run deck.jcl --out x");
        assertThat(Run.command("prog.cbl").endedWith(2).console()).contains("u9400 cobol prog.cbl");
    }

    @Test
    void helpExplainsAMessage() {
        assertThat(Run.command("help", "u9c203").endedWith(0).output())
                .startsWith("U9C203\nCause: ")
                .contains("(docs/reference/cobol.md)", "\nCure:  ")
                .doesNotContain("](", "`");
    }

    @Test
    void checkFindsAProgramThatNothingCouldHaveMade() {
        Path deck = folder.resolve("d.jcl");

        Run misspelt = Run.command("check", Run.write(deck, "// JOB J\n// EXEC COBOL85\n/&\n"))
                .endedWith(1);
        Run unknown = Run.command("check", Run.write(deck, "// JOB J\n// EXEC PAYROLL\n/&\n"))
                .endedWith(0);
        Run linked = Run.command("check", Run.write(deck, "// JOB J\n// EXEC LNKEDT\n// EXEC PAYROLL\n/&\n"));

        assertThat(misspelt.output() + misspelt.console()).contains("JOB J: 1 ERROR", "U903", "IS COBL85 MEANT?");
        assertThat(unknown.output() + unknown.console()).contains("1 WARNING", "PAYROLL", "--site");
        assertThat(linked.endedWith(0).console()).isEmpty();
    }
}
