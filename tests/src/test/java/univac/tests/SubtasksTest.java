package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ATTACH, DETACH, AWAKE, TYIELD and WAIT on event control blocks. */
class SubtasksTest {
    @TempDir
    Path folder;

    private Run run(String statements) {
        return Assemblies.run(folder, "", statements + "A ECB\nB ECB\n");
    }

    @Test
    void aWorkerYieldsIsWokenAndIsDetached() {
        Run run = run("""
                 LA 5,C'1'
                 ATTACH A,WORKER
                 LA 5,C'M'
                 OPR =C'ATTACHED'
                 WAIT A
                 AWAKE A
                 WAIT A
                 DETACH A
                 STC 5,N
                 OPR N
                 DETACH A,GONE
                 CANCEL
                GONE STC 0,N
                 OI N,C'0'
                 OPR N
                 EOJ
                WORKER STC 5,N
                 OPR N
                 LA 5,1(,5)
                 TYIELD
                 B WORKER
                N DS C
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("ATTACHED", "1", "2", "M", "3");
    }

    @Test
    void sleepingTasksWakeInTheOrderOfTheClockAndOverlap() {
        Run run = run("""
                 ATTACH A,SLOW
                 ATTACH B,QUICK
                 WAIT A
                 WAIT B
                 EOJ
                SLOW SETIME 600,WAIT,S
                 OPR =C'SLOW'
                 DETACH
                QUICK LR 9,14
                 SETIME 300,WAIT,S
                 OPR =C'QUICK'
                 BR 9
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("QUICK", "SLOW");
        assertThat(run.console()).contains("TERMINATED NORMALLY 09:40");
    }

    @Test
    void aTaskThatSpinsDoesNotStarveAnother() {
        Run run = run("""
                 ATTACH A,SETTER
                SPIN CLI FLAG,1
                 BNE SPIN
                 OPR =C'SEEN'
                 TYIELD
                 OPR =C'WOKEN'
                 EOJ
                SETTER MVI FLAG,1
                 SETIME 5,WAIT,S
                 AWAKE
                 B *
                FLAG DC X'00'
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("SEEN", "WOKEN");
    }

    @Test
    void theTimerEndsThePrimaryTasksYield() {
        Run run = run("""
                 ATTACH A,IDLE
                 STXIT IT,RING,AREA
                 SETIME 2,,S
                 TYIELD
                 OPR =C'AFTER'
                 EOJ
                IDLE TYIELD
                 CANCEL
                RING OPR =C'RING'
                 EXIT IT
                AREA DS 18F
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("RING", "AFTER");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ATTACH A,T| ATTACH A,T|T EOJ                  ; HAS A SUBTASK ALREADY
            ATTACH T,T|T EOJ                              ; THERE IS NO ECB
            WAIT A                                        ; HAS NO SUBTASK
            DETACH                                        ; HAS NO SUBTASK
            ATTACH A,T| ATTACH B,U| WAIT A|T WAIT B|U WAIT A ; EVERY TASK IS WAITING
            ATTACH A,T| TYIELD|T TYIELD                   ; TYIELD WOULD NEVER END
            ATTACH A,T| CHKPT| CANCEL (0)|T EOJ           ; WITH CODE 2
            ATTACH A,T| WAIT A|T DC H'0'                  ; OPERATION EXCEPTION
            ATTACH A,T| WAIT A|T SETIME 9999,WAIT,S| B T  ; U915
            """)
    void whatCannotBeDoneCancelsTheJobWithItsCause(String statements, String cause) {
        assertThat(run(" " + statements.replace('|', '\n') + "\n").endedWith(1).console())
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ZM#DPIB| MVC ZA#PSIND,ZA#IMSG       ; IMS (ZM#DPIB), WHICH IS
            NETREQ NET| CYIELD| L 1,TN#MCBFA    ; ICAM (NETREQ), WHICH IS
            SUPEQU| LH 1,SB$SLA| L 2,JT$ECB     ; THE INSIDE OF SPERRY'S SUPERVISOR (SB$SLA)
            GETINF PUB,A,8,0| MCPCALL A         ; ICAM (MCPCALL) AND THE INSIDE OF SPERRY'S SUPERVISOR (GETINF PUB), WHICH ARE
            """)
    void aProgramThatNeedsWhatIsNotHereGetsOneMessage(String statements, String needs) {
        Run run = run(" " + statements.replace('|', '\n') + "\n").endedWith(1);

        assertThat(typed(run)).first().asString().startsWith("U908 THE PROGRAM NEEDS " + needs);
        assertThat(run.console()).doesNotContain("U9A");
    }

    @Test
    void aProgramMayUseSuchNamesForItself() {
        assertThat(run(" L 1,SB$MINE+TYPO\nSB$MINE DS F\n").endedWith(1).console())
                .contains("TYPO is not defined")
                .doesNotContain("U908");
    }
}
