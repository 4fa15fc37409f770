package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.copier;
import static univac.tests.Jobs.data;
import static univac.tests.Jobs.job;
import static univac.tests.Jobs.print;
import static univac.tests.Jobs.program;
import static univac.tests.Jobs.source;
import static univac.tests.Jobs.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each statement does to a running job. */
class JobControlTest {
    private static final String PACK = "// DVC 50 // VOL DSP001";
    private static final String NEW_FILE = PACK + " // EXT SQ,C,1,TRK,1 // LBL MY.FILE";
    private static final String OLD_FILE = PACK + " // LBL MY.FILE";

    @TempDir
    private Path folder;

    @Test
    void aDiscFileIsWrittenExtendedAndStartedAfresh() {
        Run run = run(
                copier(),
                write(NEW_FILE + " // LFD INTO", "ONE"),
                write(OLD_FILE + " // LFD INTO,,EXTEND", "TWO"),
                print(OLD_FILE),
                write(OLD_FILE + " // LFD INTO,,INIT", "THREE"),
                print(OLD_FILE));

        assertThat(run.endedWith(0).lines("J/INTO.txt")).containsExactly("ONE", "TWO", "THREE");
    }

    @Test
    void aFileThatIsScratchedIsGone() {
        Run run = run(copier(), write(NEW_FILE + " // LFD INTO", "ONE"), "// SCR INTO", print(OLD_FILE));

        assertThat(run.endedWith(1).console()).contains("U904 FILE MY.FILE NOT FOUND ON DSP001", "AT LINE");
    }

    @ParameterizedTest
    @ValueSource(strings = {OLD_FILE + " // LFD *INTO", OLD_FILE + " // LFD INTO"})
    void aReadOnlyOrUnexpiredFileIsNotWrittenOver(String set) {
        String expiry = set.contains("*") ? "" : ",,R30";
        String first = job("A", copier(), write(NEW_FILE + expiry + "\n// LFD INTO", "ONE"), write(set, "TWO"));

        Run run = Run.deck(folder, first + job("B", copier(), print(OLD_FILE)));

        assertThat(run.file("A/console.txt")).contains(expiry.isEmpty() ? "read-only" : "expiry date");
        assertThat(run.endedWith(1).lines("B/INTO.txt")).containsExactly("ONE");
    }

    @Test
    void aReelHoldsSeveralFilesAndATapeWithNoVolumeGetsABlankOne() {
        String reel = "// DVC 90 // VOL TAP002";
        Run run = run(
                copier(),
                write(reel + " // LBL FIRST // LFD INTO", "ONE"),
                write(reel + " // LBL SECOND,,,,2 // LFD INTO", "TWO"),
                write("// DVC 5 // LFD INTO", "THREE"),
                print(reel + " // LBL SECOND"),
                print("// DVC 90 // VOL S00001"),
                print(reel + " // LBL FIRST"));

        assertThat(run.endedWith(0).lines("J/INTO.txt")).containsExactly("TWO", "THREE", "ONE");
    }

    @Test
    void cardsArePunchedAndEachSetOfDataIsAFile() {
        String twice = source(
                "TWICE",
                """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT A ASSIGN TO CARDREADER-CARDS-F.
                SELECT B ASSIGN TO CARDPUNCH-HOLES-F.
                DATA DIVISION. FILE SECTION.
                FD A. 01 RA PIC X(80). FD B. 01 RB PIC X(80).""",
                "OPEN OUTPUT B. ACCEPT RB. WRITE RB.",
                "PERFORM ONE-FILE THRU DONE 2 TIMES. STOP RUN.",
                "ONE-FILE. OPEN INPUT A. MOVE '--' TO RB. WRITE RB.",
                "MORE. READ A AT END GO TO DONE. WRITE RB FROM RA. GO TO MORE.",
                "DONE. CLOSE A.");

        Run run = run("// DVC 40 // LFD HOLES", "// COBL74LG", twice, data("TITLE"), data("A", "", "B"), data("C"));

        assertThat(run.endedWith(0).lines("J/HOLES.cards")).containsExactly("TITLE", "--", "A", "", "B", "--", "C");
    }

    @Test
    void aMissingVolumeCancelsTheJobUnlessItIsOptional() {
        Run run = run(
                "// DVC 50,OPT // VOL NONE1 // LFD A",
                "// OPR 'ON'",
                "// DVC 90 // VOL NONE2 // LFD B",
                "// OPR 'PAST'");

        assertThat(run.endedWith(1).lines("J/console.txt")).contains("ON").doesNotContain("PAST");
        assertThat(run.console()).contains("U902 VOLUME NONE2 IS NOT MOUNTED", "TAP001", "--mount");
    }

    @Test
    void switchesSymbolsAndJumpsChooseTheStatements() {
        Run run = run(
                "// GBL WHO=ME",
                "//N JSET 10",
                "// IF (&N GT 9)BIG",
                "// OPR 'SMALL'",
                "//BIG OPR 'HELLO &WHO'",
                "// GO ON",
                "// OPR 'NEVER'",
                "//ON SET UPSI,1X1",
                "// SKIP A,11,ALL",
                "// PAUSE 'NOT ALL'",
                "//A SKIP B,011",
                "// OPR 'NONE'",
                "//B NOP");

        assertThat(run.endedWith(0).lines("J/console.txt"))
                .startsWith("HELLO ME", "U926 PAUSE: NOT ALL")
                .hasSize(3);
    }

    @Test
    void aProgramSeesTheJobsDateAndItsSubstitutedData() {
        Run run = run(
                program("P", "ACCEPT T FROM DATE. DISPLAY T. ACCEPT T. DISPLAY T."),
                "//WEEK JSET 22",
                "// SET DATE,69/07/20",
                "// OPTION SUB",
                "// EXEC P",
                data("WEEK &WEEK"));

        assertThat(run.endedWith(0).lines("J/SYSLST.txt")).containsExactly("690720", "WEEK 22");
    }

    @Test
    void aFormGivesItsSkipCodesTheirLines() {
        String skipper = source(
                "SKIPS",
                """
                ENVIRONMENT DIVISION. CONFIGURATION SECTION.
                SPECIAL-NAMES. SYSCHAN-2 IS TOTALS.
                INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT A ASSIGN TO PRINTER-BILLS-F.
                DATA DIVISION. FILE SECTION. FD A. 01 R PIC X.""",
                "OPEN OUTPUT A. MOVE 'X' TO R.",
                "WRITE R AFTER TOTALS. MOVE 'Y' TO R. WRITE R AFTER TOTALS.");

        Run run = run("// DVC 20 // VFB LENGTH=12,CD2=(3) // LFD BILLS", "// COBL85LG", skipper);

        assertThat(run.endedWith(0).file("J/BILLS.txt")).isEqualTo("\n\nX\n\f\n\nY\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"COBOLBLG", "COBOLLG", "COBL74LG", "COBL85LG"})
    void aJprocCompilesLinksAndGoes(String jproc) {
        assertThat(run("// " + jproc, source("HELLO", "", "DISPLAY 'HELLO'. STOP RUN."))
                        .endedWith(0)
                        .lines("J/SYSLST.txt"))
                .containsExactly("HELLO");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// ASMLG\n%s",
                "// ASM\n%s\n// LINKG",
                "//X ASML OUT=(RES)\n%s\n// EXEC X",
                "// ASM\n%s\n//X LINK HI\n// EXEC X00000,$Y$RUN"
            })
    void theAssemblersJprocsDoLikewise(String statements) {
        String program = data(
                "HI       START 0",
                "         USING *,15",
                "         LA    1,TEXT",
                "         LA    0,2",
                "         SVC   129",
                "         BR    14",
                "TEXT     DC    C'HI'",
                "         END");

        assertThat(run(statements.formatted(program)).endedWith(0).lines("J/SYSLST.txt"))
                .containsExactly("HI");
    }

    @Test
    void aProgramIsKeptInALibraryForALaterJob() {
        String build = job(
                "BUILD",
                PACK + " // EXT ST,,1,CYL,2 // LBL MYLIB // LFD LIB",
                "// COBL74",
                source("PAYROLL", "", "DISPLAY 'KEPT'."),
                "//PAYROLL LINK PAYROLL,OUT=(DSP001,MYLIB)");
        String use = job("USE", PACK + " // LBL MYLIB // LFD LIB", "// EXEC PAYROL,LIB", "// EXEC OTHER,LIB");

        Run run = Run.deck(folder, build + use);

        assertThat(run.endedWith(1).lines("USE/SYSLST.txt")).containsExactly("KEPT");
        assertThat(run.console()).contains("U903 PROGRAM OTHER NOT FOUND IN MYLIB");
    }

    private Run run(String... cards) {
        return Run.deck(folder, job("J", cards));
    }
}
