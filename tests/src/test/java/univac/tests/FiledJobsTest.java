package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** $Y$JCS, CR and the check command. */
class FiledJobsTest {
    private static final String GREETING = """
                     PROC  &P,1
            HELLO    NAME  HELLO
            BYE      NAME  GOODBYE
            // OPR '&P(0) &P(1)'
                     END
            """;

    @TempDir
    Path folder;

    @Test
    void aJobUsesTheJprocThatTheJobBeforeItFiled() {
        String deck = job("FILER", librarian(" ELE D0,P,HELLO\n" + GREETING + " EOD")) + job("USER", "// BYE WORLD");

        assertThat(Run.deck(folder, deck, "--slots", 3).endedWith(0).lines("USER/console.txt"))
                .contains("GOODBYE WORLD");
    }

    @Test
    void aFiledJobTakesSymbolsAndTheReadersCards() {
        String filed = job(
                "KEEP", "// GBL M=USUAL", "// OPTION SCAN,SUB", librarian(" ELE D0,S,&M\n// CR\n EOD\n COP.D D0,S,&M"));
        Path cards = Run.write(folder.resolve("cards.txt"), "FIRST &M\n// FIN\nSECOND\n// FIN\n");

        Run run = Run.deck(
                        folder,
                        job("FILER", librarian(" ELE D0,S,KEEP\n" + filed + " EOD")),
                        "--rv",
                        "keep(ONE),,m=mine",
                        "--rv",
                        "KEEP",
                        "--cards",
                        cards)
                .endedWith(0);

        assertThat(run.file("ONE/PRNTR.txt")).contains("MINE", "FIRST &M").doesNotContain("SECOND");
        assertThat(run.file("KEEP/PRNTR.txt")).contains("USUAL", "SECOND");
    }

    @Test
    void filingLastsAndAMissingJobIsNamed() {
        Path site = folder.resolve("site");
        Path deck = Run.write(folder.resolve("keep.jcl"), GREETING + job("GREET", "// HELLO &WHO"));

        assertThat(Run.command("run", "--file", deck, "--site", site)
                        .endedWith(0)
                        .console())
                .contains("JPROC BYE IS FILED", "JOB GREET IS FILED")
                .doesNotContain("JC02");
        assertThat(Run.command("run", "--rv", "GREET", "--set", "WHO=ALL", "--site", site)
                        .endedWith(0)
                        .console())
                .contains("HELLO ALL");
        assertThat(Run.command("run", "--rv", "GRET", "--site", site)
                        .endedWith(1)
                        .console())
                .contains("U906 JOB GRET NOT FOUND IN $Y$JCS, WHICH HOLDS GREET");
    }

    @Test
    void checkReportsEveryJobAndChangesNothing() throws IOException {
        Path site = folder.resolve("site");
        Run.command("run", "--file", Run.write(folder.resolve("keep.jcl"), GREETING), "--site", site)
                .endedWith(0);
        Path deck = Run.write(
                folder.resolve("d.jcl"),
                job("A", "// HELLO YOU", "// DVC RES // EXT SQ,,,CYL,1 // LBL NEW // LFD N // CAT N", "// COBL74LG")
                        + job("B", "// LBL NEW // LFD N", "// CR")
                        + job("C", "// DVC 999 // LFD X", "// WROK1"));
        Path pack;
        try (var files = Files.walk(site)) {
            pack = files.filter(file -> file.toString().endsWith(".ckd"))
                    .findFirst()
                    .orElseThrow();
        }
        var before = Files.getLastModifiedTime(pack);

        Run run = Run.command("check", deck, "--site", site, "--list").endedWith(1);

        assertThat(run.output())
                .contains("+ // OPR 'HELLO YOU'", "JOB A: NO ERRORS, 3 STEPS", "JOB B: NO ERRORS", "JOB C: 2 ERRORS");
        assertThat(run.console()).contains("d.jcl CARD 11 COLUMN 8", "WROK1");
        assertThat(Files.getLastModifiedTime(pack)).isEqualTo(before);
    }

    @Test
    void aMacroFiledAsSourceServesAndThePrinterModuleLinks() {
        String deck = job(
                "REAL",
                librarian(" ELE D0,S,SAY\n MACRO\n SAY\n OPR WORD,2\n MEND\n EOD"),
                "// ASM LIN=(RES,$Y$JCS)",
                Jobs.data("HI START 0", " BALR 12,0", " USING *,12", " SAY", " EOJ", "WORD DC C'HI'", " END"),
                "// LINKG HI,PR$IOE");

        assertThat(Run.deck(folder, deck).endedWith(0).lines("REAL/console.txt"))
                .contains("HI");
    }

    private static String librarian(String statements) {
        return "// DVC RES // LBL $Y$JCS // LFD D0\n// EXEC LIBS\n/$\n FIL D0=D0\n" + statements + "\n/*";
    }
}
