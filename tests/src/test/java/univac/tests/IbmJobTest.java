package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.CobolFolder.program;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The COBOL programs in IBM's jobs. */
class IbmJobTest {
    private static final String JOB = "//TRY JOB (1),'A, B',\n//  CLASS=A\n";
    private static final String TWO_INPUTS = program(
            "SELECT A ASSIGN UT-S-MASTER. SELECT B ASSIGN UR-2540R-S-TRANS.\nSELECT C ASSIGN UT-S-REPORT.",
            "FD A. 01 RA PIC XX. FD B. 01 RB PIC XX. FD C. 01 RC PIC X(6).",
            "01 W PIC XX.",
            "OPEN INPUT A B OUTPUT C. READ A. READ B AT END MOVE '--' TO RB.\nACCEPT W. STRING RA RB W DELIMITED SIZE INTO RC. WRITE RC.");

    private CobolFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new CobolFolder(root);
    }

    @Test
    void eachInStreamDataSetGoesToItsOwnFile() {
        folder.with("j.jcl", JOB + "//S1 EXEC IGYWCLG\n//COBOL.SYSIN DD *\n" + TWO_INPUTS + """
                //GO.TRANS DD DATA,DLM=$$
                //
                $$
                //MASTER DD *
                M1
                //GO.REPORT DD SYSOUT=A
                //GO.SPARE DD DSN=OTHER.DATA,DISP=SHR
                //GO.SYSIN DD *
                IN
                /*
                //TIDY EXEC PGM=IDCAMS
                //SYSIN DD *
                 DELETE X
                """);

        Run run = folder.cobol("@j.jcl").endedWith(0);

        assertThat(run.output()).isEqualTo("M1//IN\n");
        assertThat(run.console()).contains("passed over: step TIDY (IDCAMS)", "passed over: the DD statement SPARE");
    }

    @Test
    void aSourceInALibraryIsFoundOnTheHostAndADataSetIsGivenByAnOption() {
        folder.with("src/member.cbl", TWO_INPUTS).with("m", "M2\n").with("j.jcl", JOB + """
                //COB EXEC PGM=IKFCBL00
                //SYSIN DD DSN=MY.SOURCE(MEMBER),DISP=SHR
                //LKED EXEC PGM=IEWL
                //GO EXEC PGM=*.LKED.SYSLMOD
                //MASTER DD DSN=MY.MASTER,DISP=SHR
                //TRANS DD DUMMY
                """);

        assertThat(folder.cobol("@j.jcl").endedWith(2).console()).contains("compiles MEMBER", "-I src");
        assertThat(folder.piped("TY\n", "@j.jcl -I @src --assign MASTER=@m").output())
                .isEqualTo("M2--TY\n");
        assertThat(folder.cobol("@j.jcl @src/member.cbl").console())
                .contains("passed over: the data set MY.MASTER, for A", "--assign A=FILE");
    }

    @Test
    void aJobsOwnMembersAreCopiedAndItsErrorsHaveItsLines() {
        folder.with("j.jcl", JOB + """
                //FILE EXEC PGM=IEBUPDTE,PARM=NEW
                //SYSUT2 DD DSN=&&LIB,DISP=(,PASS)
                //SYSIN DD *
                ./ ADD NAME=GREET
                           DISPLAY NOBODY.
                ./ ENDUP
                //RUN EXEC COBUCG
                //COB.SYSIN DD *
                """ + program("", "", "", "COPY GREET."));

        assertThat(folder.cobol("@j.jcl").endedWith(1).console())
                .contains("j.jcl:7:20: error: NOBODY is not defined.", "    7 |            DISPLAY NOBODY.");
    }

    @Test
    void aDosJobsCardsGoToItsCardFile() {
        String source = program(
                "SELECT A ASSIGN SYS004-UR-2540R-S.", "FD A. 01 RA PIC XX.", "", "OPEN INPUT A. READ A. DISPLAY RA.");
        folder.with(
                "j.jcl",
                "// JOB TRY\n// OPTION LINK\n// EXEC FCOBOL\n" + source + "/*\n// EXEC LNKEDT\n// EXEC\nD1\n/*\n/&\n");

        assertThat(folder.cobol("@j.jcl").endedWith(0).output()).isEqualTo("D1\n");
    }

    @Test
    void runSaysOnceWhatSuchADeckIs() {
        Run run = Run.command("run", "../examples/cobol/ibm-job.jcl").endedWith(1);

        assertThat(run.console())
                .hasLineCount(1)
                .contains("IBM JOB CONTROL", "u9400 cobol ../examples/cobol/ibm-job.jcl");
        assertThat(run.output()).isEmpty();
    }

    @Test
    void theParmComesFromTheJobOrTheOption() {
        String source = program(
                        "", "", "LINKAGE SECTION. 01 P. 2 N PIC S9(4) COMP. 2 T PIC X(100).", "DISPLAY T (1:N) '.'.")
                .replace("PROCEDURE DIVISION", "PROCEDURE DIVISION USING P");
        folder.with("j.jcl", JOB + "//S EXEC IGYWCLG,\n// PARM.GO='It''s, 1'\n//COBOL.SYSIN DD *\n" + source);
        String text = "a 'b' &c,  // ".repeat(7);

        assertThat(folder.cobol("@j.jcl").output()).isEqualTo("It's, 1.\n");
        assertThat(folder.command("", "cobol", "@j.jcl", "--parm", text).output())
                .isEqualTo(text + ".\n");
    }

    @Test
    void aMistakeInOneOfOurJobsDoesNotMakeTheDeckIbms() {
        Run run = Run.deck(folder.root(), "// JOB A\n// EXEC\n/&\n// JOB B\n// OPR 'RAN'\n/&\n");

        assertThat(run.console()).contains("RAN").doesNotContain("IBM");
    }
}
