package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What compilers for ASCII machines do otherwise is either followed or warned of. */
class CobolDifferencesTest {
    private static final String SELECT = "SELECT F ASSIGN TO 'f.dat'.";
    private static final String SIGNED = "FD F. 01 R. 02 K PIC X. 02 N PIC S99 OCCURS 2.";
    private static final String NEGATE = """
            OPEN I-O F. READ F. SUBTRACT 20 FROM N (2).
            COMPUTE N (1) = - N (1). REWRITE R. CLOSE F.
            """;

    @TempDir
    Path root;

    private CobolFolder folder(String files, String data, String statements) {
        return new CobolFolder(root).with("p.cbl", CobolFolder.program(SELECT, files, data, statements));
    }

    @Test
    void signsGoBackInTheFormInWhichTheyCame() {
        CobolFolder folder = folder(SIGNED, "", NEGATE);

        assertThat(folder.with("f.dat", "s1s05\n")
                        .cobol("@p.cbl --files @")
                        .endedWith(0)
                        .console())
                .isEmpty();
        assertThat(folder.read("f.dat")).isEqualTo("s131u\n");
        assertThat(folder.with("f.dat", "s1L0E\n")
                        .cobol("@p.cbl --files @")
                        .endedWith(0)
                        .console())
                .isEmpty();
        assertThat(folder.read("f.dat")).isEqualTo("s1C1N\n");
    }

    @Test
    void signsAreFoundInTheGroupThatARecordIsReadInto() {
        Run run = folder("FD F. 01 R PIC X(3).", "01 W. 02 N PIC S999 SIGN LEADING. 01 E PIC -999.", """
                OPEN INPUT F. READ F INTO W. MOVE N TO E. DISPLAY E.
                """)
                .with("f.dat", "s21\n")
                .cobol("@p.cbl --files @");

        assertThat(run.endedWith(0).output()).isEqualTo("-321\n");
    }

    @Test
    void aLetterThatMayBeOtherDataIsLeftWithAWarning() {
        Run run = folder(SIGNED + "\n01 S. 02 T PIC X(5).", "", "OPEN INPUT F. READ F. DISPLAY T.")
                .with("f.dat", "s1s05\n")
                .cobol("@p.cbl --files @");

        assertThat(run.output()).isEqualTo("s1s05\n");
        assertThat(run.console()).contains("f.dat, line 1, column 3", "write L there");
    }

    @Test
    void aNewFileWithSignsIsWarnedOfOnce() {
        CobolFolder folder = folder(SIGNED, "", """
                OPEN OUTPUT F. MOVE "A" TO K. MOVE -1 TO N (1) N (2).
                WRITE R. WRITE R. CLOSE F.
                """);

        assertThat(folder.cobol("@p.cbl --files @").endedWith(0).console()).containsOnlyOnce("SIGN SEPARATE");
        assertThat(folder.read("f.dat")).isEqualTo("A0J0J\nA0J0J\n");
    }

    @Test
    void theFirstMoveThatFindsNoNumberIsWarnedOf() {
        CobolFolder folder = new CobolFolder(root).with("p.cbl", """
                PROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.
                01 T PIC XXX. 01 N PIC 999. 01 E PIC ZZ9.
                PROCEDURE DIVISION.
                MOVE T TO E. MOVE "12" TO T. MOVE T TO N.
                MOVE "A12" TO T. MOVE T TO N.
                MOVE T TO N. DISPLAY N.
                """.indent(7));

        Run run = folder.cobol("@p.cbl").endedWith(0);
        assertThat(run.output()).isEqualTo("A12\n");
        assertThat(run.console()).containsOnlyOnce("U992").contains("LINE 5, TO N: 'A12'");
        assertThat(folder.cobol("@p.cbl --param PORTWN=NO").console()).isEmpty();
    }

    @Test
    void aNextGroupThatAHigherBreakPassesOverIsWarnedOf() {
        Run run = folder("FD F REPORT IS P.", """
                01 A PIC 9. 01 B PIC 9.
                REPORT SECTION. RD P CONTROLS A B.
                01 TYPE CF B NEXT GROUP PLUS 2 LINE PLUS 1.
                02 COLUMN 1 PIC 9 SOURCE B.
                01 TYPE CF A NEXT GROUP PLUS 2 LINE PLUS 1.
                02 COLUMN 1 PIC 9 SOURCE A.
                """, "STOP RUN.").cobol("@p.cbl");

        assertThat(run.endedWith(0).console()).containsOnlyOnce("U9C923").contains("p.cbl:9:");
    }
}
