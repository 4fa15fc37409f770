package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.CobolFolder.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The host's files and cards under the cobol command. */
class HostFilesTest {
    private static final String TWO_FILES = "SELECT A ASSIGN TO 'customer.old'.\nSELECT B ASSIGN TO 'customer.new'.";
    private static final String COPY_A_TO_B = """
            OPEN INPUT A OUTPUT B.
            AGAIN. READ A AT END GO TO FINISH. WRITE RB FROM RA. GO AGAIN.
            FINISH. CLOSE A B.""";
    private static final String SHOW_BOTH = "OPEN INPUT B A. READ A. READ B. READ A. DISPLAY RA RB.";

    private CobolFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new CobolFolder(root);
    }

    private static String records(int width) {
        return "FD A. 01 RA PIC X(%d). FD B. 01 RB PIC X(%<d).".formatted(width);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 300, 20_000})
    void linesOfAnyWidthComeBackAsTheyWent(int width) {
        String text = "tab\tand ¢\n\n/*\n" + "x".repeat(width) + "\n";
        folder.with("p.cob", program(TWO_FILES, records(width), "", COPY_A_TO_B))
                .with("data/CUSTOMER.OLD", text);

        assertThat(folder.cobol("@p.cob --files @data").endedWith(0).console()).isEmpty();

        assertThat(folder.read("data/customer.new")).isEqualTo(text);
        assertThat(folder.read("data/CUSTOMER.OLD")).isEqualTo(text);
    }

    @Test
    void aLineThatIsTooLongIsRefusedWithItsPlace() {
        folder.with("p.cob", program(TWO_FILES, records(3), "", COPY_A_TO_B)).with("in", "ONE\nTHREE\n");

        assertThat(folder.cobol("@p.cob --assign A=@in").endedWith(2).console())
                .isEqualTo("u9400: in, line 2: it has 5 characters, and a record of A has 3\n");
        assertThat(folder.with("in", "ONE\n\n")
                        .cobol("@p.cob --assign A=@in")
                        .endedWith(0)
                        .console())
                .contains("in, line 2: the last line is empty");
    }

    @Test
    void nothingIsWrittenAfterAFailure() {
        folder.with("p.cob", program(TWO_FILES, records(3), "", COPY_A_TO_B + " READ A."))
                .with("in", "NEW\n")
                .with("out", "OLD\n");

        Run run =
                folder.cobol("@p.cob --assign customer.old=@in --assign b=@out").endedWith(1);

        assertThat(run.console()).contains("STATUS 47", "nothing was written to out");
        assertThat(folder.read("out")).isEqualTo("OLD\n");
    }

    @Test
    void anOutputNeverReplacesASourceOrAnotherOutput() {
        folder.with("p.cob", program(TWO_FILES, records(3), "", "OPEN OUTPUT A B."));

        assertThat(folder.cobol("@p.cob --assign A=@p.cob").endedWith(2).console())
                .contains("is an input");
        assertThat(folder.cobol("@p.cob --assign A=@x --assign B=@x")
                        .endedWith(2)
                        .console())
                .contains("A and B would both be written to x");
        assertThat(folder.cobol("@p.cob --assign C=@x").endedWith(2).console())
                .contains("it has A (customer.old), B (customer.new)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "sub/../../outside", "link/outside", "C:\\\\DATA\\\\X", "/outside"})
    void aLiteralCannotLeadOutOfTheFolder(String name) throws IOException {
        folder.with("p.cob", program("SELECT B ASSIGN '" + name + "'.", "FD B. 01 R PIC X.", "", "OPEN OUTPUT B."));
        Files.createSymbolicLink(
                Files.createDirectory(folder.root().resolve("data")).resolve("link"), folder.root());

        assertThat(folder.cobol("@p.cob --files @data").endedWith(2).console()).contains("leads out of the folder");
        assertThat(folder.root().resolve("outside")).doesNotExist();
    }

    @Test
    void anIndexedFileIsLoadedInAnyOrderAndComesBackInKeyOrderWithItsLineEnds() {
        String select = "SELECT K ASSIGN STOCK INDEXED ACCESS DYNAMIC RECORD KEY NR\nALTERNATE KEY NM DUPLICATES.";
        folder.with("p.cob", program(select, "FD K. 01 R. 2 NR PIC 9. 2 NM PIC X(6).", "", """
                OPEN I-O K. MOVE 'NUT' TO NM. READ K KEY NM. DELETE K.
                WRITE R FROM '2BOLT'. CLOSE K."""));

        folder.with("k", "9WASHER\r\n1BOLT\r\n5NUT\r\n")
                .cobol("@p.cob --assign STOCK=@k")
                .endedWith(0);

        assertThat(folder.read("k")).isEqualTo("1BOLT\r\n2BOLT\r\n9WASHER\r\n");
        assertThat(folder.with("k", "1A\n2B\n1C\n")
                        .cobol("@p.cob --assign K=@k")
                        .endedWith(2)
                        .console())
                .startsWith("u9400: k, line 3: ");
    }

    @Test
    void aRelativeFileHasAnEmptyLineForEachUnusedNumber() {
        String select = "SELECT K ASSIGN SLOTS RELATIVE ACCESS RANDOM RELATIVE KEY N.";
        folder.with("p.cob", program(select, "FD K. 01 R PIC XXX.", "01 N PIC 9.", """
                OPEN I-O K. MOVE 2 TO N. READ K INVALID DISPLAY 'NO 2'.
                MOVE 3 TO N. READ K. MOVE 6 TO N. WRITE R. CLOSE K."""));

        assertThat(folder.with("k", " \n\nC\n").cobol("@p.cob --assign K=@k").output())
                .isEqualTo("NO 2\n");
        assertThat(folder.read("k")).isEqualTo(" \n\nC\n\n\nC\n");
    }

    @Test
    void packedNumbersGoOutAsBinaryAndAreReadAgain() throws IOException {
        String file = "FD B. 01 R. 2 T PIC X. 2 N PIC S999 COMP-3.";
        folder.with(
                        "w.cob",
                        program(
                                "SELECT B ASSIGN 'b'.",
                                file,
                                "",
                                "OPEN OUTPUT B. MOVE 'A' TO T MOVE 250 TO N. WRITE R."))
                .with(
                        "r.cob",
                        program("SELECT B ASSIGN 'b'.", file, "", "OPEN INPUT B. READ B. ADD 1 TO N. DISPLAY T N."));

        assertThat(folder.cobol("@w.cob --files @").endedWith(0).console()).contains("record 1 of B is not text");

        assertThat(Files.readAllBytes(folder.root().resolve("b"))).containsExactly(0xC1, 0x25, 0x0C);
        assertThat(folder.cobol("@r.cob --files @").output()).isEqualTo("A+251\n");
        assertThat(folder.cobol("@r.cob --assign B=@b,binary").console()).isEmpty();
        assertThat(folder.with("b", "1234")
                        .cobol("@r.cob --assign B=@b,binary")
                        .endedWith(2)
                        .console())
                .contains("its 4 bytes are not a whole number of the 3-byte records");
    }

    @Test
    void printKeepsItsSpacingAndExtendAddsToAFile() {
        folder.with("p.cob", program(TWO_FILES, records(4), "", """
                OPEN EXTEND A OUTPUT B. WRITE RA FROM 'MORE'.
                WRITE RB FROM 'HEAD'. WRITE RB FROM 'BODY' AFTER 2."""));

        Run run = folder.with("log", "SOME\n").cobol("@p.cob --assign A=@log --assign B=@report");

        assertThat(run.endedWith(0).output()).isEmpty();
        assertThat(folder.read("log") + folder.read("report")).isEqualTo("SOME\nMORE\nHEAD\n\nBODY\n");
    }

    @Test
    void eachCardFileHasItsOwnDeckInTheShownDeckToo() {
        folder.with("p.cob", program(TWO_FILES, records(2), "", SHOW_BOTH))
                .with("a", "A1\nA2\n")
                .with("b", "B1\n")
                .with("both", "B1\n/*\nA1\nA2\n");

        assertThat(folder.cobol("@p.cob --cards @a --cards @b").output()).isEqualTo("A2B1\n");
        assertThat(folder.runShownDeck("@p.cob --cards @a --cards @b").file("P/SYSLST.txt"))
                .isEqualTo("A2B1\n");
        assertThat(folder.cobol("@p.cob --cards @both").output()).isEqualTo("A2B1\n");
        assertThat(folder.cobol("@p.cob --cards @a").endedWith(1).console())
                .contains("B is on the card reader", "--assign B=FILE, or --files DIR", "STATUS 10");
        assertThat(folder.cobol("@p.cob --cards @a --cards @b --cards @b")
                        .endedWith(2)
                        .console())
                .contains("3 decks of --cards, and only 2 card files: A, B");
    }

    @Test
    void aLineOfCardsMayBeAsLongAsItsRecordAndIsDisplayedWhole() {
        String line = "1," + "W".repeat(146) + ",Z";
        folder.with(
                "p.cob",
                program("SELECT A ASSIGN IN1.", "FD A. 01 RA PIC X(150).", "", "OPEN INPUT A. READ A. DISPLAY RA.\n"));

        assertThat(folder.with("a", line + "\n").cobol("@p.cob --cards @a").output())
                .isEqualTo(line + "\n");
    }

    @Test
    void aCardFileCanBeReadTwiceAndWhatCardsLoseIsTold() {
        String once = "OPEN INPUT A. READ A. DISPLAY RA. CLOSE A.\n";
        folder.with("twice.cob", program("SELECT A ASSIGN IN1.", "FD A. 01 RA PIC X.", "", once + once))
                .with("once.cob", program("SELECT A ASSIGN IN1.", "FD A. 01 RA PIC X.", "", once));

        assertThat(folder.with("a", "1\n2\n").cobol("@twice.cob --cards @a").output())
                .isEqualTo("1\n1\n");
        assertThat(folder.with("a", "1\t2\n/*\n3\n")
                        .cobol("@once.cob --cards @a")
                        .endedWith(0)
                        .console())
                .contains("a has tabs", "a, card 2: /* ends a card file");
    }

    @Test
    void aFileNamedByAnItemFollowsItsLiteralsOrItsAssignment() {
        folder.with(
                "p.cob", program("SELECT B ASSIGN ''.", "FD B VALUE OF '' IS NM. 01 R PIC X.", "01 NM PIC X(9).", """
                MOVE 'one' TO NM. OPEN OUTPUT B. WRITE R FROM '1'. CLOSE B.
                MOVE 'two' TO NM. OPEN OUTPUT B. WRITE R FROM '2'. CLOSE B."""));

        folder.cobol("@p.cob --files @").endedWith(0);
        folder.cobol("@p.cob --assign B=@last").endedWith(0);

        assertThat(folder.read("one") + folder.read("two") + folder.read("last"))
                .isEqualTo("1\n2\n2\n");
    }

    @Test
    void printOnAFileNamedLikeTheListingsComesWithoutThem() {
        folder.with(
                "p.cob",
                program("SELECT B ASSIGN PRNTR.", "FD B. 01 R PIC X.", "", "OPEN OUTPUT B. WRITE R FROM 'X'."));

        assertThat(folder.cobol("@p.cob").endedWith(0).output()).isEqualTo("X\n");
    }

    @Test
    void aFileThatTheProgramMakesNeedNotHaveSuitedItBefore() {
        String make = "OPEN OUTPUT B. WRITE R FROM 'X'. CLOSE B.\n";
        String read = "OPEN INPUT B. READ B. DISPLAY R. CLOSE B.\n";
        folder.with("b", "TOO LONG\n")
                .with("makes.cob", program("SELECT B ASSIGN 'b'.", "FD B. 01 R PIC X.", "", make + read))
                .with("reads.cob", program("SELECT B ASSIGN 'b'.", "FD B. 01 R PIC X.", "", read + make));

        folder.cobol("@reads.cob --files @").endedWith(2);

        assertThat(folder.cobol("@makes.cob --files @").endedWith(0).console()).contains("starts without it");
        assertThat(folder.read("b")).isEqualTo("X\n");
    }

    @Test
    void aLineSequentialInputIsFoundBesideTheSourceAndNoOutputIsPutThere() {
        String selects = TWO_FILES.replace("'.", "' LINE SEQUENTIAL.");
        folder.with("p.cob", program(selects, records(3), "", COPY_A_TO_B));

        assertThat(folder.cobol("@p.cob").endedWith(1).console()).contains("A has no data", "--files DIR", "STATUS 35");

        Run run = folder.with("customer.old", "A\n\nLONGER\n").cobol("@p.cob").endedWith(0);

        assertThat(run.output()).isEqualTo("A\n\nLON\n");
        assertThat(run.console()).contains("A reads customer.old", "line 3: it has 6 characters");
        assertThat(folder.root().resolve("customer.new")).doesNotExist();
    }

    @Test
    void lineSequentialFilesKeepTheirEmptyLines() {
        String selects = TWO_FILES.replace("'.", "' LINE SEQUENTIAL.");
        folder.with("p.cob", program(selects, records(90), "", COPY_A_TO_B)).with("customer.old", "A  \n\n B\n");

        folder.cobol("@p.cob --files @").endedWith(0);

        assertThat(folder.read("customer.new")).isEqualTo("A\n\n B\n");
    }

    @Test
    void aSiteKeepsApartTheFilesOfProgramsWhoseNamesAreAlike() {
        String select = "SELECT K ASSIGN 'customer.%s' INDEXED RECORD KEY R.";
        String file = "FD K. 01 R PIC XXX.";
        for (String age : List.of("old", "new")) {
            String write = "OPEN OUTPUT K. WRITE R FROM '" + age + "'.";
            folder.with("w.cob", program(select.formatted(age), file, "", write))
                    .cobol("@w.cob --site @site")
                    .endedWith(0);
        }
        folder.with("r.cob", program(select.formatted("old"), file, "", "OPEN INPUT K. READ K. DISPLAY R."));

        assertThat(folder.cobol("@r.cob --site @site").output()).isEqualTo("old\n");
        assertThat(folder.read("site/cobol-labels.txt")).isEqualTo("CUSTOMER CUSTOMER.OLD\nCUSTOMER.2 CUSTOMER.NEW\n");
    }
}
