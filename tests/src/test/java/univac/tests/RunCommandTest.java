package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.program;
import static univac.tests.Jobs.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of {@code u9400 run}. */
class RunCommandTest {
    private static final String HELLO = job("J", program("P", "DISPLAY 'HELLO'."), "// EXEC P");
    private static final String READER = "// DVC 30";
    private static final String WRITES_BOTH = job(
            "J",
            copier(),
            write("// DVC 90 // VOL TAP001 // LBL T // LFD INTO", "ON TAPE"),
            write("// DVC 50 // VOL DSP001 // EXT SQ,,,CYL,1 // LBL D // LFD INTO", "ON DISC"));
    private static final String READS_BOTH =
            job("K", copier(), print("// DVC 90 // VOL TAP001"), print("// DVC 50 // VOL DSP001 // LBL D"));

    @TempDir
    private Path folder;

    @Test
    void standardOutputIsThePrinterAndStandardErrorTheConsole() {
        Run run = Run.command("run", file("a.jcl", HELLO), "--stats", "--model", "9400")
                .endedWith(0);

        assertThat(run.output())
                .startsWith("JOB J  UNIVAC 9400")
                .contains("// EXEC P", "FOR THE 9400")
                .endsWith("\n\fHELLO\n");
        assertThat(run.console())
                .doesNotContain("HELLO")
                .containsPattern("(?m)^STATS job=J step=3 program=P instructions=[1-9]\\d* seconds=\\d+\\.\\d+$");
    }

    @Test
    void theNewestRunIsInTheJobsFolderAndEarlierOnesAreKept() {
        Run.deck(folder, job("J", "// OPR 'FIRST'"));

        Run run = Run.deck(folder, job("J", "// OPR 'SECOND'") + job("J", "// OPR 'THIRD'"));

        assertThat(run.output()).isEmpty();
        assertThat(List.of("J.1", "J.2", "J"))
                .map(name -> run.lines(name + "/console.txt").get(0))
                .containsExactly("FIRST", "SECOND", "THIRD");
    }

    @Test
    void twoRunsWithOneDateAndTimeGiveTheSameBytes() {
        Run.deck(folder, WRITES_BOTH);

        Path out = Run.deck(folder, WRITES_BOTH).endedWith(0).filed();

        String[] names = out.resolve("J").toFile().list();
        assertThat(names).containsExactlyInAnyOrder("log.txt", "console.txt", "PRNTR.txt", "TAP001.aws", "DSP001.ckd");
        for (String name : names) {
            assertThat(out.resolve("J/" + name)).hasSameBinaryContentAs(out.resolve("J.1/" + name));
        }
    }

    @Test
    void bothEnginesGiveTheSameLog() {
        String counting = job(
                "J",
                program("P", "MOVE 0 TO N. PERFORM ONCE 300000 TIMES. STOP RUN.", "ONCE. ADD 1 TO N."),
                "// EXEC P");
        Run.deck(folder, counting, "--engine", "interpreter").endedWith(0);

        Run run = Run.deck(folder, counting, "--engine", "translator").endedWith(0);

        assertThat(run.file("J/log.txt")).isEqualTo(run.file("J.1/log.txt"));
    }

    @Test
    void aTemporarySitesImagesAreFiledOnlyWithTheJobThatWroteThem() {
        Run run = Run.deck(folder, WRITES_BOTH + READS_BOTH).endedWith(0);

        assertThat(run.filed().resolve("K")).isDirectoryNotContaining("glob:**.{aws,ckd}");
        Run.deck(folder, READS_BOTH).endedWith(1);
    }

    @Test
    void aSiteLastsBetweenRunsAndMakesItsVolumesWhenTheyAreNamed() {
        Path site = folder.resolve("new/site");
        Run.deck(folder, HELLO, "--site", site).endedWith(0);
        assertThat(site.resolve("volumes").toFile().list()).containsExactlyInAnyOrder("REL042.ckd", ".REL042.ckd.undo");

        Run.deck(folder, WRITES_BOTH, "--site", site).endedWith(0);

        assertThat(Run.deck(folder, READS_BOTH, "--site", site).endedWith(0).lines("K/INTO.txt"))
                .containsExactly("ON TAPE", "ON DISC");
    }

    @Test
    void aSiteSetsTheModelTheLimitsAndTheUnits() {
        file("site.yaml", "version: 1\nmodel: 9400\nlimits: {pages: 1}\ndevices: {99: punch}\n");

        Run punch = Run.deck(folder, job("J", "// DVC 99 // LFD A"), "--site", folder)
                .endedWith(0);

        assertThat(punch.file("J/log.txt")).contains("UNIVAC 9400", "USING PUNCH");
        assertThat(Run.deck(folder, HELLO, "--site", folder).endedWith(1).console())
                .contains("LIMIT OF 1 PAGES");
    }

    @ParameterizedTest
    @CsvSource({"in.aws, tape, 90", "in.ckd, 8411, 50"})
    void aMountedImageChangesOnlyWhenItIsWritten(String name, String type, int unit) throws IOException {
        Path image = new Images(folder).withData(name, type);
        byte[] before = Files.readAllBytes(image);
        String set = "// DVC " + unit + " // VOL VOL001 // LBL DATA";
        String overwrite = job("J", copier(), write(set + " // LFD INTO", "NEW"));

        Run read = Run.deck(folder, job("J", copier(), print(set.replace(" // VOL VOL001", ""))), "--mount", image);
        assertThat(read.endedWith(0).file("J/INTO.txt")).isEqualTo(Images.TEXT);
        Run.deck(folder, overwrite, "--mount", image + ",ro").endedWith(1);
        assertThat(Arrays.mismatch(Files.readAllBytes(image), before)).isEqualTo(-1);

        Run.deck(folder, overwrite, "--mount", image).endedWith(0);
        assertThat(new Images(folder).get(name + " DATA")).isEqualTo("NEW\n");
    }

    @Test
    void aVolumeMountedUnderAnotherSerialNeedsNov() {
        String mount = "OTHER=" + new Images(folder).withData("in.ckd", "8411");

        Run checked = Run.deck(folder, job("J", "// DVC 50 // VOL OTHER // LFD A"), "--mount", mount);

        assertThat(checked.endedWith(1).console()).contains("IS LABELLED VOL001");
        Run.deck(folder, job("J", "// DVC 50 // VOL OTHER(NOV) // LFD A"), "--mount", mount)
                .endedWith(0);
    }

    @Test
    void aDecksOwnCardsComeFirstAndGoWithIt() {
        Path failing = file("a.jcl", job("A", "// EXEC NONE") + "// FIN\nUNREAD\n");
        Path reading = file("b.jcl", job("B", copier(), print(READER), print(READER)) + "// FIN\nOWN\n/*\n\n");

        Run run = Run.command(
                "run", failing, reading, "--out", folder, "--cards", file("1", "ONE"), "--cards", file("2", "TWO"));

        assertThat(run.endedWith(1).lines("B/INTO.txt")).containsExactly("OWN", "ONE", "TWO");
    }

    @Test
    void aDeckCopiedFromAWebPageRuns() {
        String pasted = "\uFEFF" + HELLO.replace(' ', '\u00A0').replace("\n", "\r\n");

        assertThat(Run.deck(folder, pasted).endedWith(0).lines("J/SYSLST.txt")).containsExactly("HELLO");
    }

    @Test
    void aProgramWithNoJobRoundItIsExplained() {
        assertThat(Run.deck(folder, "       PROGRAM-ID. P.").endedWith(1).console())
                .contains("u9400 cobol " + folder.resolve("test.jcl"));
    }

    @Test
    void aJobAfterFinIsPointedOut() {
        assertThat(Run.deck(folder, job("A") + "// FIN\n" + job("B")).console()).contains("U917 test.jcl CARD 5");
    }

    @ParameterizedTest
    @CsvSource({
        "--pdf, ., it is a folder",
        "--date, 1975-02-30, not a date",
        "--time, 25:00:00, not a time",
        "--model, 9300, the models are",
        "--reply, €, EBCDIC lacks",
        "--cards, @none, no such file",
        "--cards, @wide, 'card 1, column 81'",
        "--mount, @none, no such file",
        "--mount, @wide, not an AWS or SIMH reel",
        "--mount, @empty.aws, it has no volume label",
        "--site, @wide, in the way",
        "--site, @, 'site.yaml, line 2: model must be'",
        "--out, @wide, in the way",
        "--out, '', the name is empty",
        "@none, --stats, no such file",
        "@, --stats, a directory"
    })
    void aRunThatCannotStartRunsNoJob(String option, String value, String cause) {
        file("wide", "X".repeat(81));
        file("empty.aws", "");
        file("site.yaml", "version: 1\nmodel: 1108\n");

        Run run = Run.command("run", file("a.jcl", job("J")), inFolder(option), inFolder(value));

        assertThat(run.endedWith(2).console())
                .startsWith("u9400: ")
                .contains(cause)
                .doesNotContain("JC02");
        assertThat(run.output()).isEmpty();
    }

    private Object inFolder(String word) {
        return word.startsWith("@") ? folder.resolve(word.substring(1)) : word;
    }

    private Path file(String name, String text) {
        return Run.write(folder.resolve(name), text);
    }
}
