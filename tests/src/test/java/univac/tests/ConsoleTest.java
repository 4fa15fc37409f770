package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleTest {
    private static final String LOOP = Script.program("", "AGAIN. GO TO AGAIN.");
    private static final String ASKS = Script.program("77 A PIC X(6).", """
            ACCEPT A FROM CONSOLE. DISPLAY A.
            ACCEPT A FROM CONSOLE. DISPLAY A.""");

    @TempDir
    Path folder;

    private void deck(String name, String cards) {
        Run.write(folder.resolve(name), cards);
    }

    @Test
    void aMountAQuestionAndACancel() {
        Run.command("image", "create", folder.resolve("reel.aws"), "--serial", "PAY001")
                .endedWith(0);
        deck("pay.jcl", Script.cobolJob("PAY", "// DVC 90\n// VOL PAY001\n// LFD TAPE\n", ASKS));
        deck("loop.jcl", Script.cobolJob("LOOP", "", LOOP));

        Run run = Script.run(folder, """
                RUN @/pay.jcl
                RUN @/loop.jcl
                MIX
                MOUNT @/reel.aws
                1 R FIRST
                QUESTIONS
                CANCEL LOOP
                1G second
                DISMOUNT PAY001
                SHUTDOWN
                """);

        assertThat(run.endedWith(0).console())
                .containsSubsequence(
                        "1A* JC08 MOUNT VSN=PAY001",
                        "WAITING FOR VOLUME PAY001",
                        "RUNNING",
                        "VOLUME PAY001 IS MOUNTED",
                        "1E? U920",
                        "> QUESTIONS\n1G? U920",
                        "U929 THE OPERATOR HAS CANCELLED THE JOB",
                        "JC03 JOB LOOP",
                        "JC02 JOB PAY",
                        "VOLUME PAY001 IS DISMOUNTED");
        assertThat(run.lines("PAY/SYSLST.txt")).containsExactly("FIRST", "second");
        Run.command("image", "check", folder.resolve("reel.aws")).endedWith(0);
    }

    @Test
    void aReplyWaitsForItsQuestionHoweverLongThatTakes() {
        String slow = Script.program(
                "77 A PIC X.", "PERFORM 99999999 TIMES CONTINUE END-PERFORM.\nACCEPT A FROM CONSOLE. DISPLAY A.");
        deck("slow.jcl", Script.cobolJob("SLOW", "", slow));

        Run run = Script.run(folder, "RUN @/slow.jcl\nREPLY Y\n");

        assertThat(run.endedWith(0).console()).containsSubsequence("> REPLY Y", "? U920", "REPLY: Y");
    }

    @Test
    void theQueueIsHeldReorderedAndReleased() {
        deck("abc.jcl", "// JOB A\n// OPR 'A RAN'\n/&\n// JOB B\n// OPR 'B RAN'\n/&\n// JOB C\n// PAUSE 'C RAN'\n/&\n");

        Run run = Script.run(folder, "HO\nRU @/abc.jcl\nSW C,H\nDE B\nDI JBQ\nBE\nGO C\n", "--slots", 1);

        assertThat(run.endedWith(0).console())
                .containsSubsequence("#3 C ", "HELD", "#1 A ", "1A* U926 PAUSE: C RAN", "> GO C", "JC02 JOB C", "A RAN")
                .doesNotContain("B RAN");
    }

    @Test
    void filedJobsRunByNameAndTakeCardsFromTheHopper() {
        String reads = Script.program("77 A PIC X(5).", "ACCEPT A. DISPLAY A.");
        deck("job.jcl", Script.cobolJob("READS", "// OPR 'WEEK &WEEK'\n// DVC 30\n// LFD CARDS\n", reads));
        deck("cards", "HELLO\n");

        Run run = Script.run(
                folder, "LOAD @/job.jcl\nFILE\nSET DATE,69/07/20\nRV READS(MONDAY),,WEEK=22\nLOAD @/cards\n");

        assertThat(run.endedWith(0).console()).containsSubsequence("IS FILED", "WEEK 22", "* U9K01 LOAD THE CARDS");
        assertThat(run.lines("MONDAY/SYSLST.txt")).containsExactly("HELLO");
        assertThat(run.file("MONDAY/log.txt")).contains("1969-07-20");
    }

    @Test
    void theOperatorDecidesWhetherAJobMayPassItsLimits() {
        deck("time.jcl", Script.cobolJob("TIME,,,,,1", "", LOOP));
        deck("pages.jcl", Script.cobolJob("PAGES,PAGES=9", "", Script.program("", "AGAIN. DISPLAY 1. GO TO AGAIN.")));

        Run run = Script.run(folder, "RUN @/time.jcl\n1 R G\n1 R C\nRUN @/pages.jcl\n1R G\n1R C\n");

        assertThat(run.endedWith(0).console())
                .containsSubsequence("ITS 1 MINUTES", "ITS 2 MINUTES", "U915", "ITS 9 PAGES", "ITS 18 PAGES", "U915");
    }

    @Test
    void aJobIsPausedStoppedOrDumped() {
        deck("two.jcl", "// JOB TWO\n// PAUSE 'WAIT'\n// OPR 'TOO FAR'\n/&\n");
        deck("loop.jcl", Script.cobolJob("LOOP", "", LOOP));

        Run run = Script.run(folder, "RUN @/two.jcl\nSTOP TWO\nGO 1\nRUN @/loop.jcl\nPAUSE LOOP\nMIX\nDUMP LOOP\n");

        assertThat(run.endedWith(0).console())
                .containsSubsequence("U9K02", "PAUSED", "U929")
                .doesNotContain("TOO FAR");
        assertThat(run.file("LOOP/PRNTR.txt")).contains("DUMP OF LNKLOD", "PSW");
    }

    @Test
    void unsolicitedInputWaitsForTheIslandCodeThatTakesIt() {
        deck("oc.jcl", """
                // JOB OC
                // ASMLG
                /$
                LISTEN   START 0
                         BALR  12,0
                         USING *,12
                         STXIT OC,HEARD,SAVE,TEXT,5
                IDLE     B     IDLE
                HEARD    OPR   TEXT,5
                         EOJ
                SAVE     DS    9D
                TEXT     DS    CL5
                         END
                /*
                /&
                """);

        assertThat(Script.run(folder, "RUN @/oc.jcl\n10 HELLO\n").endedWith(0).console())
                .containsSubsequence("  HELLO", "JC02");
    }

    @Test
    void aDeckInTheReaderFolderRunsOnce() throws IOException {
        Path reader = Files.createDirectories(folder.resolve("site/reader"));
        Run.write(reader.resolve("hello.jcl"), "// JOB HELLO\n// OPR 'FROM THE FOLDER'\n/&\n");

        assertThat(Script.run(folder, "", "--site", folder.resolve("site"))
                        .endedWith(0)
                        .console())
                .contains("FROM THE FOLDER");
        assertThat(reader.resolve("stacker/hello.jcl")).exists();
        assertThat(reader.resolve("hello.jcl")).doesNotExist();
    }

    @Test
    void mistakesAreRefusedAndTheEndOfTheScriptCancelsWhatWaits() {
        deck("asks.jcl", Script.cobolJob("ASKS", "", ASKS));

        Run run = Script.run(
                folder,
                "FLY\nCANCEL\nCANCEL NOBODY\nRUN @/none.jcl\nDISMOUNT REL042\n2 R NO\nRUN @/asks.jcl\n10 HELLO\nHELP\n");

        assertThat(run.endedWith(1).console())
                .containsSubsequence(
                        "FLY IS NOT A COMMAND",
                        "THE FORM IS CANCEL job",
                        "NO JOB NOBODY",
                        "none.jcl: no such file",
                        "CANNOT BE DISMOUNTED",
                        "NO QUESTION 2 IS OUTSTANDING",
                        "HAS NO ISLAND CODE",
                        "Two letters",
                        "U9K32 JOB ASKS IS CANCELLED AT SHUTDOWN",
                        "JC03 JOB ASKS");
    }
}
