package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;

/** What COBOL's files do that needs a supervisor: labels, lines, merges, and a report's last page. */
class CobolFilesTest {
    private static final String REELS = "// DVC 90 // VOL ONE,TWO // LBL LEDGER // LFD FILEA\n";

    private static final String DISCS = """
            // DVC RES // EXT SQ,C,1,CYL,1 // LBL FA // LFD FILEA
            // DVC RES // EXT SQ,C,1,CYL,1 // LBL FB // LFD FILEB
            // DVC 20 // LFD REPORT
            """;

    private static final String LABELLED = """
            PROGRAM-ID. TRIAL.
            ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT LEDGER ASSIGN TO FILEA.
            DATA DIVISION. FILE SECTION.
            FD LEDGER LABEL RECORDS ARE MARK.
            1 MARK. 2 NAME PIC X(4). 2 WORD PIC X(5). 2 TOTAL PIC 9.
            1 ENTRY-LINE PIC X(3).
            WORKING-STORAGE SECTION.
            77 N PIC 9 VALUE 0.
            PROCEDURE DIVISION. DECLARATIVES.
            A SECTION. USE AFTER BEGINNING FILE LABEL PROCEDURE ON OUTPUT.
                %s
                IF NAME = "UHL1" GO TO MORE-LABELS.
            B SECTION. USE BEFORE STANDARD REEL LABEL PROCEDURE ON OUTPUT.
                MOVE SPACES TO MARK. MOVE "REEL" TO WORD. MOVE N TO TOTAL.
            C SECTION. USE AFTER ENDING FILE LABEL PROCEDURE ON OUTPUT.
                MOVE "END" TO WORD. MOVE N TO TOTAL.
            D SECTION. USE AFTER STANDARD LABEL PROCEDURE ON INPUT.
                DISPLAY MARK. GO TO MORE-LABELS.
            END DECLARATIVES.
            MAIN SECTION.
                OPEN OUTPUT LEDGER.
                WRITE ENTRY-LINE FROM "ONE". ADD 1 TO N. CLOSE LEDGER REEL.
                WRITE ENTRY-LINE FROM "TWO". ADD 1 TO N. CLOSE LEDGER.
                OPEN INPUT LEDGER.
            MORE. READ LEDGER AT END GO TO DONE. DISPLAY ENTRY-LINE. GO TO MORE.
            DONE. DISPLAY "AT END". CLOSE LEDGER.
            """;

    @TempDir
    Path folder;

    private Run run(String assignments, String jproc, String source, Object... options) {
        return Run.jobs(folder, CobolJob.deck(assignments, jproc, source.indent(1)), options);
    }

    private Run onReels(String source, String model) {
        for (String serial : new String[] {"ONE", "TWO"}) {
            Run.command("image", "create", folder.resolve(serial + ".aws"), "--serial", serial)
                    .endedWith(0);
        }
        return run(
                REELS,
                "COBOLLG",
                source,
                "--model",
                model,
                "--mount",
                folder.resolve("ONE.aws"),
                "--mount",
                folder.resolve("TWO.aws"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void writesAndReadsItsOwnLabelsOnEachReel(String model) {
        Run run = onReels(LABELLED.formatted("MOVE \"START\" TO WORD."), model).endedWith(0);

        assertThat(run.file("T/SYSLST.txt").lines())
                .containsExactly(
                        "UHL1START", "UHL2START", "ONE", "UTL1REEL 1", "UHL1REEL 1", "TWO", "AT END", "UTL1END  2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"STOP RUN.", "GOBACK."})
    void writesTheTrailerLabelOfAFileThatIsLeftOpen(String ending) throws IOException {
        String source = LABELLED.formatted("MOVE \"START\" TO WORD.").replace("CLOSE LEDGER REEL.", ending);
        onReels(source, "9400").endedWith(0);

        assertThat(Ebcdic.decode(Files.readAllBytes(folder.resolve("ONE.aws")))).contains("UTL1END  1");
    }

    @Test
    void performsReelProceduresForTheSystemsLabelsToo() {
        Run run = onReels("""
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                    SELECT LEDGER ASSIGN TO FILEA.
                DATA DIVISION. FILE SECTION.
                FD LEDGER LABEL RECORDS ARE STANDARD. 1 R PIC X.
                PROCEDURE DIVISION. DECLARATIVES.
                A SECTION. USE AFTER BEGINNING LABEL PROCEDURE ON LEDGER.
                    DISPLAY "BEGUN".
                B SECTION. USE AFTER ENDING UNIT LABEL PROCEDURE ON LEDGER.
                    DISPLAY "REEL ENDED".
                END DECLARATIVES.
                MAIN SECTION.
                    OPEN OUTPUT LEDGER. WRITE R. CLOSE LEDGER REEL. CLOSE LEDGER.
                """, "90/30").endedWith(0);

        assertThat(run.file("T/SYSLST.txt").lines()).containsExactly("BEGUN", "REEL ENDED", "BEGUN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MOVE \"MINE\" TO MARK.", "CLOSE LEDGER."})
    void cancelsALabelProcedureThatCannotWork(String statement) {
        assertThat(onReels(LABELLED.formatted(statement), "90/30").endedWith(1).console())
                .contains("U991 FILE FILEA");
    }

    @Test
    void refusesItsOwnLabelsOnDisc() {
        assertThat(run(DISCS, "COBOLLG", LABELLED.formatted("")).endedWith(1).console())
                .contains("U991", "ONLY A TAPE FILE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void linesArePaddedOrCutToTheRecordThatReadsThem(String model) {
        Run run = run(DISCS, "COBL85LG", """
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                    SELECT WIDE ASSIGN TO WHICH LINE SEQUENTIAL.
                    SELECT NARROW ASSIGN TO FILEB LINE SEQUENTIAL STATUS S.
                DATA DIVISION. FILE SECTION.
                FD WIDE. 1 LONG PIC X(9). 1 SHORT PIC XX.
                FD NARROW RECORD VARYING 1 TO 5 DEPENDING N. 1 R PIC X(5).
                WORKING-STORAGE SECTION.
                77 N PIC 9. 77 S PIC XX. 77 WHICH PIC X(8).
                PROCEDURE DIVISION.
                    MOVE "fileb" TO WHICH. OPEN OUTPUT WIDE.
                    WRITE LONG FROM "ABCDEFG". WRITE SHORT FROM "X".
                    WRITE LONG FROM SPACES. CLOSE WIDE.
                    OPEN INPUT NARROW.
                    PERFORM 3 TIMES READ NARROW DISPLAY S N R "." END-PERFORM.
                """, "--model", model).endedWith(0);

        assertThat(run.file("T/SYSLST.txt").lines()).containsExactly("005ABCDE.", "001X    .", "000     .");
    }

    @Test
    void aMergeNamesTheRecordThatIsOutOfOrder() {
        Run run = run(DISCS, "COBL74LG", """
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                    SELECT A ASSIGN TO FILEA. SELECT B ASSIGN TO FILEB.
                    SELECT P ASSIGN TO PRINTER-REPORT. SELECT M ASSIGN TO SORTWK.
                DATA DIVISION. FILE SECTION.
                FD A. 1 RA PIC XX. FD B. 1 RB PIC XX. FD P. 1 RP PIC XX.
                SD M. 1 RM. 2 MAJOR PIC X. 2 MINOR PIC 9.
                PROCEDURE DIVISION.
                    OPEN OUTPUT A B.
                    WRITE RA FROM "A9". WRITE RA FROM "A9". WRITE RA FROM "B9".
                    WRITE RB FROM "A2". WRITE RB FROM "B3". WRITE RB FROM "B4".
                    CLOSE A B.
                    MERGE M ASCENDING MAJOR DESCENDING MINOR USING A B GIVING P.
                """).endedWith(1);

        assertThat(run.console()).contains("MERGE NEEDS B IN THE ORDER OF ITS KEYS, BUT RECORD 3 IS OUT OF ORDER");
    }

    @Test
    void aFootingWhoseLineIsPassedStartsAPageAndIn1968HasTheFinalSum() {
        String source = """
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                    SELECT P ASSIGN TO PRINTER-REPORT.
                DATA DIVISION. FILE SECTION. FD P REPORT IS R.
                WORKING-STORAGE SECTION. 77 N PIC 9 VALUE 3.
                REPORT SECTION. RD R CONTROL FINAL PAGE 9 FOOTING 6.
                1 ROW TYPE DE LINE PLUS 1 COLUMN 1 PIC 9 SOURCE N.
                1 TYPE CF FINAL LINE PLUS 1. 2 ALL-N COLUMN 2 PIC 9 SUM N.
                1 TYPE RF LINE 2. 2 COLUMN 1 PIC 9 SOURCE PAGE-COUNTER.
                    2 COLUMN 3 PIC 9 SOURCE ALL-N.
                PROCEDURE DIVISION.
                    OPEN OUTPUT P. INITIATE R. GENERATE ROW. GENERATE ROW.
                    TERMINATE R. CLOSE P.
                """;

        assertThat(run(DISCS, "COBOLLG", source).endedWith(0).file("T/REPORT.txt"))
                .isEqualTo("3\n3\n 6\n\f\n2 6\n");
        Run later = run(DISCS, "COBL74LG", source).endedWith(0);
        assertThat(later.file("T/REPORT.txt")).endsWith("2 0\n");
        assertThat(later.file("T/PRNTR.txt")).contains("U9C918");
    }

    @Test
    void theParamStatementsOfTheStepAreItsParm() {
        String deck = CobolJob.deck(
                        "",
                        "COBL85L",
                        CobolJob.program("77 T PIC X(20).\n", "ACCEPT T FROM COMMAND-LINE. DISPLAY T.\n"))
                .replace("/&", "// EXEC LNKLOD\n// PARAM 'it''s a '\n// PARAM b\n/&");

        assertThat(Run.jobs(folder, deck).endedWith(0).file("T/SYSLST.txt")).isEqualTo("it's a B\n");
    }
}
