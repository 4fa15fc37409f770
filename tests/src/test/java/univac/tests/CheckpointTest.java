package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
    @TempDir
    Path folder;

    private Run run(String place, String deck, Object... options) throws IOException {
        Path own = Files.createDirectories(folder.resolve(place));
        Object[] all = Stream.concat(Stream.of("--site", own.resolve("site")), Stream.of(options))
                .toArray();
        return Run.deck(own, deck, all);
    }

    @Test
    void aRestartedJobGivesTheOutputOfAnUnbrokenOne() throws IOException {
        String deck = Files.readString(Path.of("../examples/checkpoint.jcl"));
        Run unbroken = run("whole", deck, "--reply", "GO").endedWith(0);

        assertThat(run("broken", deck).endedWith(1).console())
                .contains("U9K14 THE JOB CAN BE RESTARTED FROM CHECKPOINT 2");
        run("broken", deck, "--restart").endedWith(1);
        Run restarted = run("broken", deck, "--restart", "--reply", "GO").endedWith(0);

        assertThat(restarted.console()).contains("RESTARTED FROM CHECKPOINT 2").doesNotContain("STEP COBL85");
        for (String file : List.of("PRNTR.txt", "LISTING.txt", "SYSLST.txt", "CARDS.cards")) {
            assertThat(restarted.file("LONGRUN/" + file)).as(file).isEqualTo(unbroken.file("LONGRUN/" + file));
        }
        assertThat(restarted.file("LONGRUN/SYSLST.txt")).contains("JOURNAL TOTAL");
        assertThat(folder.resolve("broken/site/volumes/TAP001.aws"))
                .hasSameBinaryContentAs(folder.resolve("whole/site/volumes/TAP001.aws"));
        assertThat(run("broken", deck, "--restart").endedWith(1).console()).contains("LEFT NO CHECKPOINT");
    }

    @Test
    void anAssemblerProgramLearnsThatItWasRestartedAndFindsItsNextCard() throws IOException {
        String deck = """
                // JOB A
                // ASMLG
                /$
                PROG     START 0
                         BALR  12,0
                         USING *,12
                         BAL   11,ECHO
                         CHKPT
                         LR    5,0
                         BAL   11,ECHO
                         LTR   0,5
                         BNZ   DONE
                         SVC   28
                DONE     SVC   26
                ECHO     LA    1,CARD
                         LA    0,5
                         SVC   130
                         LA    1,CARD
                         LA    0,5
                         SVC   129
                         BR    11
                CARD     DS    CL5
                         END
                /*
                /$
                ONE
                TWO
                /*
                /&
                """;
        run("a", deck).endedWith(1);

        Run restarted = run("a", deck.replace("// ASMLG", "// RST\n// ASMLG")).endedWith(0);

        assertThat(restarted.lines("A/SYSLST.txt")).containsExactly("ONE", "TWO");
    }

    @Test
    void updatesAfterTheCheckpointAreUndoneAndAnExtendedFileKeepsItsOldRecords() throws IOException {
        String files = Stream.of("S", "R", "E")
                .map(name -> "// DVC RES\n// EXT SQ,,1,CYL,1\n// LBL " + name + "\n// LFD " + name
                        + (name.equals("E") ? ",,EXTEND\n" : "\n"))
                .collect(Collectors.joining());
        String deck = Script.cobolJob("U", files, """
                IDENTIFICATION DIVISION.
                PROGRAM-ID. P.
                ENVIRONMENT DIVISION.
                INPUT-OUTPUT SECTION.
                FILE-CONTROL. SELECT S ASSIGN S. SELECT E ASSIGN E.
                    SELECT R ASSIGN R ORGANIZATION RELATIVE.
                I-O-CONTROL. RERUN ON E EVERY 4 RECORDS OF R.
                DATA DIVISION.
                FILE SECTION.
                FD S. 01 SR PIC 999.
                FD R. 01 RR PIC 999.
                FD E. 01 ER PIC 999.
                WORKING-STORAGE SECTION.
                77 N PIC 9 VALUE 0.
                77 A PIC X.
                PROCEDURE DIVISION.
                OPEN OUTPUT S R E. MOVE 10 TO SR RR ER.
                PERFORM 3 TIMES WRITE SR WRITE RR END-PERFORM.
                WRITE ER. CLOSE S R E. OPEN I-O S R OUTPUT E.
                PERFORM 3 TIMES ADD 1 TO N READ S READ R
                    ADD N TO SR RR REWRITE SR REWRITE RR WRITE ER FROM SR
                END-PERFORM.
                ACCEPT A FROM CONSOLE. CLOSE S R E. OPEN INPUT S R E.
                PERFORM 3 TIMES READ S READ R READ E
                    DISPLAY SR RR ER END-PERFORM.
                READ E. DISPLAY ER. READ E AT END DISPLAY "END".
                """);
        run("u", deck).endedWith(1);

        Run restarted = run("u", deck, "--restart", "--reply", "Y").endedWith(0);

        assertThat(restarted.lines("U/SYSLST.txt"))
                .containsExactly("011011010", "012012011", "013013012", "013", "END");
    }

    @Test
    void aDamagedCheckpointIsRefused() throws IOException {
        Run.write(Files.createDirectories(folder.resolve("d/out/J")).resolve("checkpoint"), "rubbish");

        assertThat(run("d", "// JOB J\n/&\n", "--restart").endedWith(1).console())
                .contains("U9K12 THE CHECKPOINT CANNOT BE READ");
    }
}
