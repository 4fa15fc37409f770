package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
    @TempDir
    Path folder;

    private Run assembleLinkAndGo(String source, Object... options) {
        return Run.jobs(folder, "// JOB J\n// ASMLG\n/$\n" + source + "/*\n/&\n", options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void aProgramTalksWithTheOperator(String model) {
        Run run = assembleLinkAndGo("""
                GREET    START 0
                         SAVE  (14,12),COVER=12
                         OPR   ASK,,REPLY,NAME
                         OPR   HELLO,L'HELLO+L'NAME
                         GETIME S
                         ST    0,DATE
                         UNPK  NAME,DATE
                         OI    NAME+5,X'F0'
                         WTL   NAME
                         RETURN (14,12)
                ASK      DC    C'WHO IS THERE?'
                HELLO    DC    C'HELLO, '
                NAME     DS    CL6
                DATE     DS    F
                         END
                """, "--model", model, "--reply", "GRACE").endedWith(0);

        assertThat(run.file("J/console.txt")).contains("WHO IS THERE?", "HELLO, GRACE");
        assertThat(run.file("J/log.txt")).contains("750602");
        assertThat(run.file("J/PRNTR.txt")).contains("ASSEMBLER FOR THE " + model, "LINKAGE EDITOR");
    }

    @Test
    void stepsShareTheControlStreamAndTheCommunicationRegion() {
        Run run = Run.jobs(folder, """
                // JOB J
                // ASM
                /$
                KEEP     START 0
                         USING *,15
                         GETCOM REGION
                         OPR   REGION,4
                         GETCS CARD
                         GETCS CARD
                         MVC   REGION(4),CARD
                         PUTCOM REGION
                         EOJ
                REGION   DS    CL12
                CARD     DS    CL80
                         END
                /*
                //KEEP LINK KEEP
                // EXEC KEEP,$Y$RUN
                /$
                NOTE
                /*
                // EXEC KEEP,$Y$RUN
                /&
                """).endedWith(0);

        assertThat(run.file("J/console.txt")).containsOnlyOnce("NOTE");
    }

    @Test
    void aProgramExceptionGivesTheLineAndTheItem() {
        Run run = assembleLinkAndGo("""
                BAD      START 0
                         USING *,15
                         AP    TOTAL,=P'1'
                         EOJ
                TOTAL    DC    C'  '
                         END
                """).endedWith(1);

        assertThat(run.console()).contains("DATA EXCEPTION", "LINE 3", "TOTAL", "4040");
    }

    @Test
    void anInstructionThatTheModelLacksStopsTheJobBeforeItRuns() {
        Run run = assembleLinkAndGo(" MR 2,4\n EOJ\n END\n", "--model", "9400").endedWith(1);

        assertThat(run.console()).contains("CARD 4 COLUMN 2", "The 9400 has no MR instruction.");
        assertThat(run.file("J/PRNTR.txt")).doesNotContain("LINKAGE EDITOR");
    }

    @Test
    void aMissingRoutineStopsTheJobBeforeItRuns() {
        Run run =
                assembleLinkAndGo("MAIN START\n USING *,15\n CALL GONE\n END\n").endedWith(1);

        assertThat(run.console()).contains("Module MAIN refers to GONE").doesNotContain("EXCEPTION");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void cobolCallsAssemblerWhichCallsCobol(String model) {
        Run run = Run.jobs(folder, """
                // JOB J
                // COBL74
                /$
                       IDENTIFICATION DIVISION.
                       PROGRAM-ID. OUTER.
                       DATA DIVISION.
                       WORKING-STORAGE SECTION.
                       77  AMOUNT PIC S9(5) COMP-3 VALUE 21.
                       77  SHOWN PIC 9(5).
                       PROCEDURE DIVISION.
                       BEGIN.
                           CALL "DOUBLE" USING AMOUNT.
                           MOVE AMOUNT TO SHOWN.
                           DISPLAY "BACK WITH " SHOWN.
                           STOP RUN.
                /*
                // ASM
                /$
                TWICE    CSECT
                         RGEQU
                         ENTRY DOUBLE
                DOUBLE   SAVE  (R14,R12),COVER=R12
                         ST    R13,AREA+4
                         LA    R13,AREA
                         L     R2,0(,R1)
                         AP    0(3,R2),0(3,R2)
                         CALL  INNER,(FIRST,SECOND)
                         AP    0(3,R2),SECOND
                         L     R13,AREA+4
                         SR    R15,R15
                         ST    R15,16(,R13)
                         RETURN (R14,R12)
                AREA     DS    18F
                FIRST    DC    C'HELLO'
                SECOND   DC    PL2'0'
                         END
                /*
                // COBL74
                /$
                       IDENTIFICATION DIVISION.
                       PROGRAM-ID. INNER.
                       DATA DIVISION.
                       LINKAGE SECTION.
                       77  WORD PIC X(5).
                       77  BONUS PIC S999 COMP-3.
                       PROCEDURE DIVISION USING WORD BONUS.
                       BEGIN.
                           DISPLAY WORD.
                           MOVE 100 TO BONUS.
                       FINISH.
                           EXIT PROGRAM.
                /*
                //PROG LINKG OUTER
                /&
                """, "--model", model).endedWith(0);

        assertThat(run.lines("J/SYSLST.txt")).containsExactly("HELLO", "BACK WITH 00142");
    }
}
