package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerTest {
    /** The procedure division's first statement is on line 14. */
    private static final String PROGRAM = Script.program("""
            77 N PIC 99 VALUE 0.
            01 SUMS.
               05 TOTAL PIC S9(5)V99 COMP-3 VALUE -1.5.
               05 SQUARE PIC S9(4) COMP OCCURS 10 INDEXED BY I.
            01 OTHER-ONE.
               05 TOTAL PIC X(4) VALUE "NONE".
            77 RATE COMP-2 VALUE 0.25.
            77 SIGNED PIC S99 SIGN LEADING SEPARATE VALUE -7.""", """
            PERFORM 10 TIMES
                ADD 1 TO N
                COMPUTE SQUARE (N) = N * N
                ADD SQUARE (N) TO TOTAL OF SUMS
            END-PERFORM.
            DISPLAY N " " TOTAL OF OTHER-ONE " " SIGNED.
            STOP RUN.""");

    @TempDir
    Path folder;

    private Run debug(String program, String commands) {
        Run.write(folder.resolve("d.jcl"), Script.cobolJob("D", "", program));
        return Script.run(folder, "DEBUG @/d.jcl\n" + commands);
    }

    @Test
    void breaksAtALineAndShowsAndAltersItems() {
        Run run = debug(PROGRAM, """
                BREAK LINE 17 IF N = 3
                CONTINUE
                SHOW SQUARE (N)
                SHOW SUMS
                SHOW RATE; SHOW SIGNED
                ALTER TOTAL OF OTHER-ONE 'Some'
                ALTER SIGNED 42
                NEXT 2
                POINTS
                CONTINUE
                """);

        assertThat(run.endedWith(0).console())
                .containsSubsequence(
                        "HALTED FOR THE START AT LINE 14",
                        "HALTED FOR POINT 1 AT LINE 17, ADD, IN P",
                        "SQUARE(N) = 9  X'0009'",
                        "  TOTAL = 3.50  X'0000350C'",
                        "  SQUARE(1) = 1",
                        "RATE = 0.25",
                        "SIGNED = -7",
                        "HALTED FOR NEXT",
                        "REACHED 3 TIMES",
                        "JC02");
        assertThat(run.file("D/SYSLST.txt")).startsWith("10 Some ").contains("42");
    }

    @Test
    void watchesStepsTracesAndDisassembles() {
        Run run = debug(PROGRAM, """
                WATCH SQUARE(4) IF SQUARE(4) > 0
                CONTINUE
                CLEAR 1
                LIST LINE 15,2
                ALTER R3 X'0000BEEF'; SHOW R3; SHOW
                TRACE INSTRUCTIONS
                STEP 2
                TRACE OFF
                SHOW P+0,8
                EXIT
                """);

        assertThat(run.endedWith(0).console())
                .containsSubsequence(
                        "STORED BY LINE 16, COMPUTE",
                        "SQUARE(4) = 16",
                        "LINE 15, ADD, IN P",
                        "R3 = 48879",
                        "R3  0000BEEF",
                        "HALTED FOR STEP",
                        "001000  ",
                        "JC02");
        assertThat(folder.resolve("out/D/SYSLST.txt")).doesNotExist();
    }

    @Test
    void commandsGoToTheJobThatIsHaltedWhileAnotherWaits() {
        Run run =
                Script.run(folder, "DEBUG ../examples/operator.jcl\nBREAK LINE 9 IF N = 1000\nCONTINUE\nSHOW TOTAL\n");

        assertThat(run.console()).contains("TOTAL = 332833500  X'0000000000332833500F'");
    }

    @Test
    void aWrongCommandChangesNothing() {
        Run run = debug(PROGRAM, """
                SHOW TOTAL
                SHOW SQUARE (11)
                SHOW NOTHING
                BREAK LINE 5
                BREAK 1001
                ALTER N 100
                ALTER 0,4 X'00000000'
                WATCH R1
                DETACH
                """);

        assertThat(run.endedWith(1).console())
                .containsSubsequence(
                        "SAY WHICH: TOTAL OF SUMS OF P; TOTAL OF OTHER-ONE OF P",
                        "OCCURS 10 TIMES",
                        "HAS NO NOTHING",
                        "THE NEXT IS ON LINE 14",
                        "NO INSTRUCTION CAN BE AT 001001",
                        "100 DOES NOT FIT",
                        "OUTSIDE THE PROGRAM'S STORAGE",
                        "ONLY STORAGE",
                        "JC02");
    }

    @Test
    void aFailedProgramWaitsToBeLookedAt() {
        String bad = Script.program("01 G VALUE \"AB\".\n02 N PIC S999 COMP-3.", "ADD 1 TO N.");

        assertThat(debug(bad, "CONTINUE\nSHOW N\nCONTINUE\n").endedWith(0).console())
                .containsSubsequence("U910 DATA EXCEPTION", "A LAST LOOK", "N = NOT A NUMBER  X'C1C2'", "JC03");
    }

    @Test
    void aDeckGivesTheSameCommandsWithNoOperator() {
        String statements = """
                // DEBUG 'BREAK LINE 16 AFTER 7 DO FLAG A ON'
                // DEBUG 'BREAK LINE 17 IF FLAG A DO SHOW N; TRACE LINES'
                // DEBUG 'BREAK LINE 19 DO ALTER N 77'
                """;

        Run run = Run.deck(folder, Script.cobolJob("D", statements, PROGRAM)).endedWith(0);

        assertThat(run.file("D/PRNTR.txt"))
                .containsSubsequence("N = 8 ", "LINE 17, ADD", "N = 10 ")
                .doesNotContain("N = 7 ");
        assertThat(run.file("D/SYSLST.txt")).startsWith("77 ");
    }

    @Test
    void alterPatchesAProgramAndOptionTraceFollowsIt() {
        Run run = Run.deck(folder, """
                // JOB A
                // ASM
                /$
                PATCHED  START 0
                         LA    0,1
                         SVC   28
                         END
                /*
                //PATCHED LINK PATCHED
                // ALTER PATCHED+5,X'1A'
                // OPTION TRACE
                // EXEC PATCHED
                /&
                """);

        assertThat(run.endedWith(0).file("A/PRNTR.txt"))
                .containsSubsequence("U9K20 ALTER", ", LA, IN PATCHED", ", SVC, IN PATCHED");
    }

    @Test
    void haltsAtAParagraphAndShowsItsSource() {
        Run run = debug(Script.program("01 N PIC 9 VALUE 0.", """
                ONE SECTION. 100. PERFORM AGAIN 2 TIMES. GO TO TWO.
                AGAIN.
                    ADD 1 TO N.
                TWO SECTION. AGAIN. DISPLAY N."""), """
                BREAK AGAIN
                BREAK AGAIN IN ONE AFTER 1
                BREAK TWO
                BREAK PARAGRAPH NOWHERE
                CONTINUE
                SHOW N
                CONTINUE
                CONTINUE
                """);

        assertThat(run.console())
                .containsSubsequence(
                        "SAY WHICH IS MEANT: AGAIN IN ONE IN P, AGAIN IN TWO IN P",
                        "NO PARAGRAPH OR SECTION NOWHERE",
                        "HALTED FOR POINT 1 AT LINE 9, ADD",
                        "   ADD 1 TO N.\n",
                        "N = 1",
                        "HALTED FOR POINT 2 AT LINE 10, DISPLAY",
                        "JC02");
    }

    @Test
    void aFailedStatementIsMendedAndTriedAgainOrJumpedOver() {
        String far = "ADD 1 TO M.\n".repeat(400);
        Run run = debug(
                Script.program(
                        "01 W PIC XX. 01 HOURS REDEFINES W PIC 99.\n01 D PIC 9 VALUE 0. 01 M PIC 9(4) VALUE 0.",
                        "ADD 1 TO HOURS.\nCOMPUTE M = FUNCTION SQRT (HOURS + 3) / D.\nDIVIDE 0 INTO M.\n" + far
                                + "FINISH. DISPLAY HOURS ' ' M."),
                """
                RETRY
                CONTINUE
                RETRY
                ALTER HOURS 5
                CONTINUE
                ALTER D 1; RETRY
                JUMP FINISH
                CONTINUE
                """);

        assertThat(run.console())
                .containsSubsequence(
                        "NO STATEMENT HAS FAILED", "U910", "   ADD 1 TO HOURS.", "U910", "LINE 9", "LINE 10")
                .contains("JC02")
                .doesNotContain("JC03");
        assertThat(run.lines("D/SYSLST.txt")).containsExactly("06 0003");
    }
}
