package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.run;
import static univac.tests.Assemblies.typed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorMacrosTest {
    @TempDir
    Path folder;

    @Test
    void islandCodeMendsADataExceptionAndTheProgramGoesOn() {
        Run run = run(folder, "", """
                 STXIT PC,MEND,SAVE
                 LA 5,7
                 AP N,=P'1'
                 STC 5,TEXT
                 OI TEXT,C'0'
                 OPR TEXT
                 STXIT PC
                 AP N,=P'1'
                 EOJ
                MEND MVC TEXT+1(1),SAVE+3
                 OI TEXT+1,C'0'
                 SR 5,5
                 EXIT PC
                SAVE DS 18F
                N DC X'FF'
                TEXT DS CL2
                """);

        assertThat(typed(run.endedWith(1))).startsWith("77").anyMatch(line -> line.contains("U910 DATA EXCEPTION"));
    }

    @Test
    void theTimerEndsALoopAndWaitingMovesTheClock() {
        Run run = run(folder, "", """
                 STXIT IT,RING,SAVE
                 SETIME 250
                LOOP B LOOP
                RING MVC SAVE+5(3),=AL3(OUT)
                 EXIT IT
                OUT STXIT IT,WAKE,SAVE
                 SETIME 3600,,S
                 TYIELD
                 SETIME 7200,WAIT,S
                 GETIME S
                 ST 1,SAVE
                 UNPK TEXT,SAVE(4)
                 OPR TEXT,4
                 EOJ
                WAKE OPR =C'AWAKE'
                 EXIT IT
                SAVE DS 18F
                TEXT DS CL6
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("AWAKE", "1230");
    }

    @Test
    void theOperatorsMessageWakesItsIslandCode() {
        String program = Assemblies.program("P", """
                 STXIT OC,HEAR,SAVE,TEXT,8
                 TYIELD
                 OPR HEARD,14
                 EOJ
                HEAR EXIT OC
                SAVE DS 18F
                HEARD DC C'HEARD '
                TEXT DS CL8
                """);
        Run.write(folder.resolve("listen.jcl"), Jobs.job("J", program, "// EXEC P"));

        Run run = Script.run(folder, "RUN @/listen.jcl\n10 STOP\n");

        assertThat(run.endedWith(0).console()).contains("HEARD STOP");
    }

    @Test
    void abnormalEndIslandCodeHasTheLastWordOnce() {
        String program = " STXIT AB,LAST,SAVE\n CANCEL 5\nLAST OPR =C'TIDIED'\n %s\nSAVE DS 18F\n";

        assertThat(typed(run(folder, "", program.formatted("EOJ")).endedWith(0)))
                .endsWith("TIDIED");
        assertThat(run(folder, "", program.formatted("CANCEL 6")).endedWith(1).console())
                .containsSubsequence("CODE 5", "TIDIED", "CODE 6");
    }

    @Test
    void endlessWaitingMeetsTheTimeLimitEvenWithIslandCode() {
        Run run = run(folder, "", " STXIT AB,LAST,SAVE\nMORE SETIME 86400,WAIT,S\n B MORE\nLAST EOJ\nSAVE DS 18F\n");

        assertThat(run.endedWith(1).console()).contains("U915");
    }

    @Test
    void aProgramReadsItsPreambleAndAsksForDumps() {
        Run run = run(folder, "", """
                 GETINF PRE,TEXT,2,0
                 GETINF PRE,TEXT+2,6,X'6C'
                 WTLD TEXT
                 SNAP TEXT,TEXT+7
                 DUMP 9
                 CANCEL
                 DS 0D
                TEXT DS CL8
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("J  75153");
        assertThat(run.file("J/PRNTR.txt"))
                .containsSubsequence("SNAP OF P", "D14040F7 F5F1F5F3", "DUMP OF P", "CODE 9");
    }

    @Test
    void theSystemsLibrariesShowTheMacrosAndThePrintersModule() {
        Run run = Run.jobs(
                folder,
                Jobs.job(
                        "J",
                        Assemblies.program("P", " EOJ\n DC V(PR$IOE)\n"),
                        "// DVC RES // LBL $Y$MAC // LFD MAC",
                        "// EXEC LIBS",
                        Jobs.data(" FIL D0=MAC", " COP D0", " COP.D D0,P,GET")));

        assertThat(run.endedWith(0).file("J/PRNTR.txt")).contains("DTFIA", "Reads the next record.");
    }

    @Test
    void overlaysAreLoadedInTurnAndElsewhere() {
        String overlay =
                "// ASM\n/$\n%1$s START\n USING *,15\n L 1,=A(TEXT)\n OPR (1),3\n %2$s\nTEXT DC C'%1$s'\n END\n/*";
        Run run = Run.jobs(
                folder,
                Jobs.job(
                        "J",
                        """
                        // ASM
                        /$
                        ROOT START
                         BALR 12,0
                         USING *,12
                         LOAD PAY00001
                         LR 15,0
                         BALR 14,15
                         LOADR FIRST,SPARE
                         LR 15,0
                         BALR 14,15
                         LOADI PAY00002,SPARE,8
                         OPR SPARE,8
                         LOAD PAY00003,,NONE
                         CANCEL
                        NONE FETCH PAY00002
                        FIRST DC C'PAY00001'
                        SPARE DS 10D
                         END
                        /*""",
                        overlay.formatted("ONE", "BR 14"),
                        overlay.formatted("TWO", "DC H'0'"),
                        "// EXEC LNKEDT",
                        Jobs.data(
                                " LOADM PAY",
                                " INCLUDE ROOT",
                                " OVERLAY A",
                                " INCLUDE ONE",
                                " OVERLAY A",
                                " INCLUDE TWO"),
                        "// EXEC PAY"));

        assertThat(typed(run.endedWith(1))).startsWith("ONE", "ONE", "PAY00002", "TWO");
        assertThat(run.console()).contains("OPERATION EXCEPTION", "(TWO+");
    }

    @Test
    void aParamThatIsLongerThanACardComesAsSeveral() {
        String program =
                Assemblies.program("P", "MORE GETCS W\n LTR 0,0\n BZ DONE\n OPR W\n B MORE\nDONE EOJ\nW DS CL80\n");
        String param = "// PARAM " + "A".repeat(50) + ",\n//1 " + "B".repeat(50);

        assertThat(Assemblies.typed(Run.jobs(folder, Jobs.job("J", program, "// EXEC P", param))))
                .containsExactly("// PARAM " + "A".repeat(50) + "," + "B".repeat(20), "// PARAM " + "B".repeat(30));
    }
}
