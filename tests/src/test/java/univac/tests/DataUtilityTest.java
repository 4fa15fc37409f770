package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** DATA, and the jprocs that run it. */
class DataUtilityTest extends WithUtilities {
    private static final String STAFF = data("ADAMS   00120A", "BAKER   0034NB", "CLARK   00560A", "DAVIS   99999C");

    @Test
    void cardsGoToDiscToTapeAndToThePunch() throws IOException {
        images.ok("create a.ckd --type 8411 --serial DSP001");
        images.ok("create a.aws --serial SP0001");
        Path cards = Run.write(folder.resolve("cards.txt"), Images.TEXT);
        Run run = run(
                        "a.ckd a.aws --cards " + cards,
                        "// DVC 30 // LFD INPUT1",
                        "// DVCVOL DSP001 // EXT SQ,,1,CYL,1 // LBL FIRST // LFD OUTPUT1",
                        "// EXEC DATA",
                        data(" UCD A=(80,80),B=(80,800)"),
                        "// UDT IN=(DSP001,FIRST),OUT=(SP0001,SECOND)",
                        "// UTD IN=(SP0001,SECOND),OUT=(DSP001,THIRD)",
                        "// UDD IN=(DSP001,THIRD),OUT=(DSP001,FOURTH)",
                        data(" UDD FV,B=(10,500)"),
                        "// UDD IN=(DSP001,FIRST),OUT=(DSP001,THIRD),COMPARE=YES",
                        "// DVC 40 // LFD OUTPUT1\n// EXEC DATA",
                        data(" UDC R299"))
                .endedWith(0);
        assertThat(listing(run))
                .contains("U977 DATA: 300 RECORDS READ, 300 WRITTEN", "U977 DATA: 300 RECORDS COMPARED, 0 UNLIKE");
        assertThat(images.ok("list a.aws")).anyMatch(line -> line.matches(".*SECOND.* FB 80 800 .*"));
        assertThat(images.get("a.ckd FOURTH")).isEqualTo(Images.TEXT);
        assertThat(run.lines("UTIL/OUTPUT1.cards")).containsExactly("LINE 298", "LINE 299");
    }

    @Test
    void recordsArePickedAndTheirFieldsMoved() {
        Run run = run(
                        "",
                        "// EXEC DATA",
                        data(
                                " UCP OX,OC",
                                " SEL 14,1,C'A'/9,5,GT,Z'200'",
                                " SEL 9,5,LT,Z'0'",
                                " DEL 1,8,EQ,C'DAVIS'",
                                " FS 9,(P,5),1/1,5,4"),
                        STAFF)
                .endedWith(0);
        assertThat(listing(run))
                .endsWith(
                        "2",
                        "000008 00345DC2 C1D2C5D9 ..)BAKER",
                        "3",
                        "000008 00560FC3 D3C1D9D2 ...CLARK",
                        "U977 DATA: 4 RECORDS READ, 2 PRINTED");
    }

    @Test
    void aComparisonShowsEachDifferenceAndSetsUpsi() {
        images.withData("a.aws", "tape");
        Run run = run(
                        "a.aws",
                        "// DVCVTP VOL001 // LFD INPUT2\n// EXEC DATA",
                        data(" UCT K2,H2"),
                        data("LINE 0", "LINE I"))
                .endedWith(0);
        assertThat(listing(run))
                .endsWith(
                        "RECORD 2 DIFFERS FROM BYTE 6",
                        "INPUT1 LINE I",
                        "INPUT2 LINE 1",
                        "U977 DATA: 2 RECORDS COMPARED, 1 UNLIKE");
        assertThat(run.file("UTIL/log.txt")).contains("UPSI SETTING X'20'");
    }

    @Test
    void indexedAndRelativeFilesKeepTheirKeys() {
        String files = """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT A ASSIGN TO DISC-INDEX-F ORGANIZATION INDEXED
                  ACCESS RANDOM RECORD KEY P ALTERNATE RECORD KEY Q.
                SELECT B ASSIGN TO DISC-SLOTS-F ORGANIZATION RELATIVE
                  ACCESS RANDOM RELATIVE KEY N.
                DATA DIVISION. FILE SECTION.
                FD A. 01 RA. 02 P PIC X. 02 Q PIC X. FD B. 01 RB PIC X(5).
                WORKING-STORAGE SECTION. 01 N PIC 9 VALUE 7.""";
        Run run = run(
                        "",
                        "//MAKE COBL74L",
                        Jobs.source(
                                "MAKE",
                                files,
                                "OPEN OUTPUT A B. MOVE 'PQ' TO RA. WRITE RA.",
                                "MOVE 'SEVEN' TO RB. WRITE RB. CLOSE A B. STOP RUN."),
                        "//SEEK COBL74L",
                        Jobs.source(
                                "SEEK",
                                files,
                                "OPEN INPUT A B. MOVE 'Q' TO Q. READ A KEY Q.",
                                "READ B. DISPLAY RA RB. CLOSE A B. STOP RUN."),
                        "// DVC RES // EXT MI,,1,CYL,1 // LFD INDEX\n// DVC RES // EXT MI,,1,CYL,1 // LFD SLOTS\n// EXEC MAKE",
                        "// UDD IN=(RES,INDEX),OUT=(RES,INDEX2)\n// UDD IN=(RES,SLOTS),OUT=(RES,SLOTS2)",
                        "// DVC RES // LBL INDEX2 // LFD INDEX\n// DVC RES // LBL SLOTS2 // LFD SLOTS\n// EXEC SEEK")
                .endedWith(0);
        assertThat(run.lines("UTIL/SYSLST.txt")).containsExactly("PQSEVEN");
    }

    @Test
    void whatIsWrongIsNamedAndTheOutputIsLeftAlone() throws IOException {
        images.withData("a.ckd", "8411");
        String output = "// DVCVOL VOL001 // LBL DATA // LFD OUTPUT1\n// EXEC DATA";
        assertThat(run("a.ckd", output, data(" UCD Q=(1,2)", " SEL 1,2,X'00'", " PAR 1"), STAFF)
                        .endedWith(1)
                        .console())
                .contains(
                        "CARD 5: THE OPTION Q=(1,2) IS NOT SUPPORTED",
                        "DOES NOT FIT A FIELD OF 2 BYTES",
                        "PAR IS NOT SUPPORTED");
        assertThat(run("a.ckd", output, data(" UCD B=(80,100)", " FS 79,5,1"), STAFF)
                        .endedWith(1)
                        .console())
                .contains("NOT A WHOLE NUMBER OF RECORDS", "BEYOND THE INPUT RECORD");
        assertThat(run("a.ckd", "// UDD IN=(VOL001,NOSUCH),OUT=(VOL001,DATA)")
                        .endedWith(1)
                        .console())
                .contains("U904 FILE NOSUCH NOT FOUND");
        assertThat(run("a.ckd", "// UDD IN=(VOL001,DATA),OUT=(VOL001,DATA)")
                        .endedWith(1)
                        .console())
                .contains("already open");
        assertThat(images.get("a.ckd DATA")).isEqualTo(Images.TEXT);
    }

    @Test
    void theExampleRuns() {
        Run run = Run.command("run", "../examples/utilities.jcl").endedWith(0);
        assertThat(run.output()).contains("UTTPDC00 COMPLETE", "1  ADAMS     ACCOUNTS", "2  CLARK     STORES");
    }
}
