package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of the system macros that real programs and the sort manuals use. */
class RealMacroFormsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                " SUPEQU",
                " SUPEQU REGS=YES,TCB=NO,PRE=YES,SIB=NO,IO=NO,TRN=NO",
                " RGEQU\n SUPEQU TCB=YES,SIB=YES"
            })
    void supequNamesTheRegistersAndThePreamble(String call) {
        Run run = Assemblies.run(folder, "", call + """

                 USING JP$PRE,R4
                 LA R4,AREA
                 GETINF PRE,AREA,JP$LNGTH,0
                 OPR JP$ROOT
                 OI JP$JSN,C'0'
                 OPR JP$JSN
                 EOJ
                AREA DS XL(JP$LNGTH)
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("P", "3");
    }

    @Test
    void supequMayComeBeforeStartAndNamesTheSupervisorCalls() {
        String source = Assemblies.cards(
                " SUPEQU\n SA$DSECT\nP START 0\n BALR R2,0\n USING *,R2\n OPR =C'RUNS'\n SVC SV$EOJ\n END");
        Run run = Run.jobs(folder, Jobs.job("J", "//P ASMLG", "/$\n" + source + "/*"));

        assertThat(typed(run.endedWith(0))).containsExactly("RUNS");
    }

    @Test
    void saveChainsTheRoutinesOwnAreaAndKeepsItsRegisters() {
        Run run = Assemblies.run(folder, "", """
                 SA$DSECT
                 LA 13,OUTER
                 LA 1,=C'GIVEN'
                 BAL 14,SUB
                 LR 1,0
                 OPR (1),8
                 CLC OUTER+8(4),=A(INNER)
                 BNE *+6
                 EOJ
                 CANCEL
                 LTORG
                 USING SA$DSECT,13
                SUB SAVE (14,12),COVER=2,SA=INNER
                 OPR (1),5
                 L 13,SA$BLNK
                 C 14,SA$R14
                 BNE 1
                 MVC SA$R0,=A(RESULT)
                 RETURN (14,12)
                RESULT DC C'RETURNED'
                OUTER DS 18F
                INNER DS 18F
                """);

        assertThat(typed(run.endedWith(0))).containsExactly("GIVEN", "RETURNED");
    }

    /** Notes 2,000 records of a file of several tracks, and comes back to some of them. */
    @ParameterizedTest
    @ValueSource(strings = {"", ",AFTER=YES"})
    void pointReturnsToARecordThatWasNoted(String direct) {
        Run run = Assemblies.run(
                folder,
                "// DVC RES // EXT NI,,1,CYL,1 // LBL NUMBERS // LFD OUT\n// DVC RES // LBL NUMBERS // LFD IN",
                """
                 OPEN OUT
                 LA 5,2000
                WRITE AP N,=P'1'
                 UNPK REC(4),N
                 OI REC+3,C'0'
                 PUT OUT,REC
                 BCT 5,WRITE
                 CLOSE OUT
                 OPEN IN
                READ GET IN,REC
                 NOTE IN
                 CLC REC(4),=C'0002'
                 BNE *+10
                 MVC EARLY,INB
                 CLC REC(4),=C'1500'
                 BNE READ
                 MVC LATE,INB
                 B READ
                END POINT IN,EARLY
                 BAL 9,SHOW
                 BAL 9,SHOW
                 POINT IN,LATE
                 BAL 9,SHOW
                 POINTS IN
                 BAL 9,SHOW
                 CLC LATE,=X'000005DC0000'
                 BNE 1
                 EOJ
                SHOW GET IN,REC
                 OPR REC,4
                 BR 9
                OUT DTFNI TYPEFLE=OUTPUT,RECFORM=FIXBLK,RECSIZE=20,BLKSIZE=200,IOAREA1=OUTB%s
                IN DTFNI RECFORM=FIXBLK,RECSIZE=20,BLKSIZE=200,IOAREA1=OUTB,EOFADDR=END
                N DC PL3'0'
                EARLY DS CL6
                LATE DS CL6
                REC DC CL20' '
                OUTB DS CL200
                """.formatted(direct));

        assertThat(typed(run.endedWith(0))).containsExactly("0002", "0003", "1500", "0001");
    }

    @Test
    void novolHoldsForTheSetsOfItsStepWhereverItStands() {
        Path reel = folder.resolve("reel.aws");
        Run.command("image", "create", reel, "--serial", "REAL").endedWith(0);
        String set = "// DVC 90 // VOL OTHER // LFD TAPE";
        String step = "// EXEC P";
        String program = Assemblies.program("P", " EOJ\n");

        Run.jobs(folder, Jobs.job("J", program, set, "// OPTION NOVOL", step), "--mount", "OTHER=" + reel)
                .endedWith(0);
        Run later = Run.jobs(
                folder, Jobs.job("J", program, set, step, "// OPTION NOVOL", step), "--mount", "OTHER=" + reel);
        assertThat(later.endedWith(1).console()).contains("U902", "IS LABELLED REAL");
    }
}
