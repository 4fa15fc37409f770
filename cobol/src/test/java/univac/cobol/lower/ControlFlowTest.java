package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.TestProgram;

/** PERFORM, EXIT and EVALUATE. */
class ControlFlowTest {
    @Test
    void exitPerformLeavesOrRepeatsTheInnermostLoop() {
        assertThat(TestProgram.of("77 I PIC 9. 77 J PIC 9.", """
                PERFORM VARYING I FROM 1 UNTIL I > 3
                    IF I = 2 EXIT PERFORM CYCLE END-IF
                    MOVE 0 TO J
                    PERFORM FOREVER
                        ADD 1 TO J
                        IF J > I EXIT PERFORM END-IF
                    END-PERFORM
                    DISPLAY I J
                END-PERFORM
                PERFORM UNTIL EXIT EXIT PERFORM END-PERFORM
                DISPLAY I.
                """).run()).containsExactly("12", "34", "4");
    }

    @Test
    void exitParagraphAndSectionGoToTheirEnds() {
        assertThat(TestProgram.of("", """
                MAIN SECTION.
                    PERFORM WORK. PERFORM ONE. STOP RUN.
                WORK SECTION.
                ONE. DISPLAY "1" EXIT PARAGRAPH. DISPLAY "NO".
                TWO. DISPLAY "2". EXIT SECTION. DISPLAY "NO".
                THREE. DISPLAY "NO".
                """).run()).containsExactly("1", "2", "1");
    }

    @Test
    void aWhenMayLeaveOutItsSubject() {
        assertThat(TestProgram.of("77 N PIC S99. 77 T PIC X VALUE '7'.", """
                PERFORM VARYING N FROM -5 BY 5 UNTIL N > 20
                    EVALUATE N
                        WHEN NEGATIVE DISPLAY "MINUS"
                        WHEN 0 OR 20 DISPLAY "EDGE"
                        WHEN > 4 AND <= 10 DISPLAY "LOW"
                        WHEN NOT < 15 DISPLAY "HIGH"
                    END-EVALUATE
                END-PERFORM
                EVALUATE T WHEN NOT NUMERIC DISPLAY "NO" WHEN NUMERIC DISPLAY "DIGIT".
                """).run())
                .containsExactly("MINUS", "EDGE", "LOW", "LOW", "HIGH", "EDGE", "DIGIT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DOWN-ONE. ADD 1 TO N. IF N < 4 PERFORM DOWN-ONE.",
                "DOWN-ONE. ADD 1 TO N. IF N < 4 PERFORM OTHER-ONE. OTHER-ONE. PERFORM DOWN-ONE.",
                "DOWN-ONE SECTION. A. ADD 1 TO N. B. IF N < 4 PERFORM DOWN-ONE. C. EXIT."
            })
    void aPerformThatLosesItsWayBackFails(String procedures) {
        assertThat(TestProgram.of("77 N PIC 9.", "PERFORM DOWN-ONE. STOP RUN.\n" + procedures)
                        .run())
                .singleElement()
                .asString()
                .startsWith("FAILED: THIS PERFORM WAS ENTERED AGAIN");
    }

    @Test
    void aPerformMayBeEnteredAgainIfItNeverHasToReturn() {
        assertThat(TestProgram.of("77 N PIC 9.", """
                MENU. ADD 1 TO N. IF N = 5 DISPLAY N STOP RUN. PERFORM MENU.
                """).run()).containsExactly("5");
        assertThat(TestProgram.of("77 N PIC 9.", """
                AGAIN. PERFORM TRY. DISPLAY N. STOP RUN.
                TRY. ADD 1 TO N. IF N < 4 GO TO AGAIN.
                """).run()).containsExactly("4");
    }

    @Test
    void aNameInAreaAStartsAParagraph() {
        TestProgram program = TestProgram.of("77 A PIC X. 77 B PIC X.", """
                ONE. PERFORM TWO. STOP RUN.
                TWO. MOVE "X" TO A
                B. DISPLAY A B
                THREE. DISPLAY "NO".
                """);

        assertThat(program.run()).containsExactly("XX");
        assertThat(program.diagnostics())
                .containsExactly("U9C902 9 A period is missing before THREE, and has been assumed.");
    }

    @Test
    void aReturnCodeThatIsSetGoesToTheConsole() {
        assertThat(TestProgram.of("", "STOP RUN RETURNING 8.").run())
                .containsExactly("CONSOLE: U990 TRIAL ENDS WITH RETURN-CODE 8");
        assertThat(TestProgram.of("", "MOVE 4 TO RETURN-CODE. GOBACK.").run())
                .containsExactly("CONSOLE: U990 TRIAL ENDS WITH RETURN-CODE 4");
        assertThat(TestProgram.of("", "MOVE 0 TO RETURN-CODE. STOP RUN.").run()).isEmpty();
    }
}
