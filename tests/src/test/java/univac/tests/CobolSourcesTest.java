package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How the cobol command finds a source's layout, its language, its copybooks and its subprograms. */
class CobolSourcesTest {
    private static final String HEAD = "IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\nPROCEDURE DIVISION.\n";
    private static final String SUBPROGRAM =
            "IDENTIFICATION DIVISION.\nPROGRAM-ID. %s.\nPROCEDURE DIVISION.\nDISPLAY '%<s'. GOBACK.\n";

    private CobolFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new CobolFolder(root);
    }

    static Stream<Arguments> sources() {
        String cards = HEAD.indent(7);
        return Stream.of(
                Arguments.of(cards + "      * Łódź → 東京\n           DISPLAY 6.\n\u001Ajunk\0\0\0", ""),
                Arguments.of(cards + " ".repeat(66) + "DISPLAY 6.\n", "card layout with text past column 72"),
                Arguments.of(cards + " ".repeat(90) + "DISPLAY 6.\n", "card layout with text past column 72"),
                Arguments.of(cards + "    DISPLAY 6.\n", "in free layout\n"),
                Arguments.of(HEAD.indent(6) + "      * A REMARK\n         DISPLAY 6.\n", "indented comments"),
                Arguments.of(HEAD.replaceAll("(?m)^(?=.)", "00100 ") + "00200 DISPLAY 6.\n", "line numbers"),
                Arguments.of(
                        "      $SET SOURCEFORMAT\"FREE\" ANS85\n" + HEAD + "DISPLAY 6.\n",
                        "p.cob:1: note: passed over, as another compiler's options: ANS85"),
                Arguments.of(
                        ">>SOURCE FREE\n" + HEAD + ">>SOURCE FIXED\n000100     DISPLAY 6." + " ".repeat(51) + "LABEL\n",
                        "in free layout\n"),
                Arguments.of("       CBL APOST,SSRANGE\n" + cards + "           DISPLAY 6.\n", "options: APOST\n"),
                Arguments.of(
                        HEAD.replace("PROCEDURE", "DATA DIVISION. WORKING-STORAGE SECTION. 1 N PIC 9.\nPROCEDURE")
                                + "COMPUTE N = 2\n      * 3. DISPLAY N.\n",
                        "in free layout\n"),
                Arguments.of(cards + "       GO TO INITIALIZE.\n       INITIALIZE. DISPLAY 6.\n", "1974"),
                Arguments.of(
                        HEAD + "DISPLAY 6. NOTE THAT'S ALL.\n", "as 1968 COBOL (--compiler COBOL), in free layout"));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theLayoutAndTheLanguageAreFoundAndTold(String source, String note) {
        Run run = folder.with("p.cob", source).cobol("@p.cob").endedWith(0);

        assertThat(run.output()).isEqualTo("6\n");
        assertThat(run.console()).contains(note);
        assertThat(run.console().lines().filter(line -> line.contains(" is read ")))
                .hasSizeLessThan(2);
        assertThat(run.console().isEmpty()).isEqualTo(note.isEmpty());
    }

    @Test
    void aCompilerThatIsNamedIsNotReplaced() {
        folder.with("p.cob", HEAD + "DISPLAY 6. NOTE THAT'S ALL.\n");

        assertThat(folder.cobol("@p.cob --compiler COBL85").endedWith(1).console())
                .contains("p.cob:4:");
    }

    @Test
    void copybooksHaveAnyCaseSuffixFolderAndLayoutAndGoIntoTheDeck() {
        folder.with("p.cob", (HEAD + "COPY CUSTOMER-ONE. COPY 'Customer-Two.cpy'.\nCOPY X OF LIB.\n").indent(7))
                .with("customer-one.CPY", "000100     DISPLAY 'ONE'." + " ".repeat(47) + "BOOK0001\n")
                .with("inc/customer-two.cpy", "display '" + "TWO".repeat(30) + "'. copy inner.\n")
                .with("inc/INNER", "           DISPLAY 'INNER'.\n")
                .with("inc/lib/x.cbl", "           DISPLAY 'OF LIB'.\n")
                .with("inc/x.cbl", "           DISPLAY 'WRONG'.\n");
        String expected = "ONE\n" + "TWO".repeat(30) + "\nINNER\nOF LIB\n";

        assertThat(folder.cobol("@p.cob -I @inc").endedWith(0).output()).isEqualTo(expected);
        assertThat(folder.runShownDeck("@p.cob -I @inc").file("P/SYSLST.txt")).isEqualTo(expected);
    }

    @Test
    void aMissingCopybookIsOneErrorThatNamesTheOption() {
        folder.with("p.cob", (HEAD + "COPY BOOK.\nPERFORM ITS-PART. COPY BOOK.\n").indent(7))
                .with("copy/book.cpy", "");

        assertThat(folder.cobol("@p.cob").endedWith(1).console()).isEqualTo("""
                p.cob:4:8: error: The copybook BOOK is not in the folder '.'. copy/book.cpy would be found with -I copy. [U9C106]
                    4 |        COPY BOOK.
                      |        ^
                """);
    }

    @Test
    void copyReadsNothingOutsideTheFoldersThatWereNamed() {
        folder.with("src/p.cob", (HEAD + "COPY '../private.txt'.\n").indent(7))
                .with("private.txt", "       DISPLAY 'PRIVATE'.\n");

        assertThat(folder.cobol("@src/p.cob").endedWith(1).console())
                .contains("U9C106")
                .doesNotContain("PRIVATE'");
        assertThat(folder.cobol("@src/p.cob -I @").endedWith(0).output()).isEqualTo("PRIVATE\n");
    }

    @Test
    void errorsAndFailuresInACopybookNameItsFile() {
        folder.with("p.cob", CobolFolder.program("", "", "01 N PIC 9 VALUE 0.", "COPY BOOK."));

        assertThat(folder.with("book.cpy", "\n       ADD 1 TO M.\n")
                        .cobol("@p.cob")
                        .console())
                .startsWith("book.cpy:2:17: error: M is not defined.");
        assertThat(folder.with("book.cpy", "\n       DIVIDE N INTO N.\n")
                        .cobol("@p.cob")
                        .endedWith(1)
                        .console())
                .startsWith("book.cpy:2: error: ")
                .endsWith("    2 |        DIVIDE N INTO N.\n")
                .hasLineCount(2);
    }

    @Test
    void sourcesAreLinkedInAnyOrderAndAFolderStandsForThem() {
        folder.with("src/z.cob", (HEAD + "CALL 'FIRST'. CALL 'SECOND'.\n").indent(7))
                .with("src/a.cob", SUBPROGRAM.formatted("FIRST"))
                .with("src/b.CBL", SUBPROGRAM.formatted("SECOND").indent(7));

        assertThat(folder.cobol("@src/a.cob @src/z.cob @src/b.CBL").endedWith(0).output())
                .isEqualTo("FIRST\nSECOND\n");
        assertThat(folder.runShownDeck("@src").file("P/SYSLST.txt")).isEqualTo("FIRST\nSECOND\n");
        assertThat(folder.cobol("@src/z.cob @src/a.cob").endedWith(1).console())
                .contains("SECOND is called, and is in src/b.CBL", "src/z.cob:4: error: ");
        assertThat(folder.with("src/c.cob", SUBPROGRAM.formatted("THIRD"))
                        .cobol("@src")
                        .endedWith(2)
                        .console())
                .contains("several main programs", "src/c.cob, src/z.cob");
    }

    @Test
    void twoProgramsNeverBecomeOneModule() {
        folder.with("a.cob", SUBPROGRAM.formatted("CALCULATE-NET"))
                .with("b.cob", SUBPROGRAM.formatted("CALCULATE-TAX"));

        assertThat(folder.cobol("@a.cob @b.cob").endedWith(2).console())
                .contains("a.cob and b.cob would both be filed as module CALCULAT");
    }

    @Test
    void aCharacterThatEbcdicLacksIsReadAsALikeOneWithOneWarning() {
        Run run = folder.with("p.cob", HEAD + "DISPLAY '╔═╗ 5€ ✓ Łódź 東'.\n")
                .cobol("@p.cob")
                .endedWith(0);

        assertThat(run.output()).isEqualTo("+=+ 5¤ * ?ódz ?\n");
        assertThat(run.console())
                .containsOnlyOnce("p.cob:4:10: warning: EBCDIC has no character U+2554")
                .contains("7 more");
    }

    @Test
    void aLineThatIsTooLongHasItsPlace() {
        Run run = folder.with("p.cob", HEAD + "X".repeat(2000)).cobol("@p.cob").endedWith(2);

        assertThat(run.console()).startsWith("p.cob:4:1025: error: the text runs past column 1024");
    }
}
