package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ALLOC, EXTEND, SCRTCH and OBTAIN. */
class SpaceMacrosTest {
    private static final String SET = "// DVC RES // LBL ROOM // LFD F";

    /** TELL types the error code, and goes on. */
    private static final String ENDING = """
         EOJ
        TELL STC 0,N
         OI N,C'0'
         OPR N
         BR 14
        N DS C
        F PIOCB
        G PIOCB
         DS 0F
        LIST DC CL8'F',X'81',AL3(BUFFER)
        BUFFER DS CL140
         VTOC VOL1=YES,F1=YES,F3=YES,F4=YES
        """;

    @TempDir
    Path folder;

    @Test
    void aProgramAllocatesExtendsAndScratchesItsFile() {
        Run run = Assemblies.run(folder, SET, """
         ALLOC G,TELL
         OBTAIN LIST,TELL
         ALLOC F,TELL,CYL=4000
         ALLOC F,CYL=2
         ALLOC F,TELL
         EXTEND F
         OBTAIN LIST
         LA 9,BUFFER
         USING DL$F1,9
         OPR DL$KEY1,4
         OPR DL$ID1,1
         MVC LIST(2),DL$XT1+6
         MVC LIST+2(2),DL$XT1+2
         LH 0,LIST
         SH 0,LIST+2
         BAL 14,TELL
         SCRTCH F
         SCRTCH F,TELL
        """ + ENDING);

        assertThat(typed(run.endedWith(0))).containsExactly("1", "2", "4", "3", "ROOM", "1", "2", "2");
    }

    @Test
    void theVolumeLabelLeadsToTheVtoc() {
        Run run = Assemblies.run(folder, SET, """
         MVI LIST+8,X'80'
         OBTAIN LIST,TELL,1,FCBCORE
         OPR BUFFER+4,4
         MVC BUFFER(5),BUFFER+DL$VTC-DL$VL
         MVI LIST+8,X'87'
         OBTAIN LIST
         OPR BUFFER+44,1
         MVI LIST+8,5
         OBTAIN LIST
         MVI LIST+8,X'87'
         OBTAIN LIST
         OPR BUFFER+44,1
         OBTAIN LIST,TELL,2
         EXTEND F
        """ + ENDING);

        assertThat(typed(run.endedWith(1))).startsWith("VOL1", "4", "5", "1");
        assertThat(run.console()).contains("EXTEND OF F CANNOT BE DONE: ROOM on");
    }

    @Test
    void anOpenFileIsNotScratched() {
        Run run = Assemblies.run(folder, "// DVC RES // EXT SQ,,1,TRK,1 // LBL ROOM // LFD OUT", """
         OPEN OUT
         SCRTCH NAME,TELL
         CLOSE OUT
         SCRTCH NAME
         EOJ
        NAME DC CL8'OUT'
        OUT DTFSD TYPEFLE=OUTPUT,BLKSIZE=80,IOAREA1=BUFFER
        """ + ENDING);

        assertThat(typed(run.endedWith(0))).containsExactly("5");
    }
}
