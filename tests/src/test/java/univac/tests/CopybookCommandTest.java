package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;

/** {@code image get} and {@code put} with a copybook. The forms' own rules are tested in the console module. */
class CopybookCommandTest extends WithImages {
    private static final String BOOK = """
                   01  SEED-LOT.
                       05  LOT      PIC 9(3).
                       05  VARIETY  PIC X(12).
                       05  PRICE    PIC S9(3)V99 COMP-3.
                       05  PACKETS  PIC S9(4) COMP.
                       05  FILLER   PIC X(4).
            """;
    private static final String CSV = """
            LOT,VARIETY,PRICE,PACKETS
            7,"PEA, DWARF",12.50,300
            21,'=KALE,-0.05,-2
            3,"LEEK ""MAX""\",0.00,0
            """;
    private static final byte[] RECORDS = Reel.join(
            lot("007PEA, DWARF", "01250C012C"), lot("021=KALE", "00005DFFFE"), lot("003LEEK \"MAX\"", "00000C0000"));

    private static byte[] lot(String text, String numbers) {
        return Reel.join(Ebcdic.encode(text, 15), HexFormat.of().parseHex(numbers), Ebcdic.encode("", 4));
    }

    @BeforeEach
    void writeBook() {
        Run.write(folder.resolve("lot.cpy"), BOOK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labelled", "no second label", "unlabelled"})
    void aTapeBecomesCsvWhateverItsLabelsSay(String labels) {
        Reel reel = labels.equals("unlabelled")
                ? Reel.unlabelled().blocks(RECORDS).mark()
                : Reel.labelled().file("LOTS", labels.equals("labelled") ? "F0024000024" : "", RECORDS);
        reel.save(folder.resolve("a.aws"));
        images.ok("get a.aws 1 lots.csv --copybook lot.cpy");
        assertThat(folder.resolve("lots.csv")).hasContent(CSV);
    }

    @Test
    void aProgramThatCopiesTheBookBesideItStopsAtTheSameBadDigits() {
        Path reel = Reel.labelled()
                .file("LOTS", "F0024000024", Reel.join(lot("001A", "00150B0001"), lot("002B", "4040400001")))
                .save(folder.resolve("a.aws"));
        Path source = Run.write(folder.resolve("lots.cob"), """
                IDENTIFICATION DIVISION. PROGRAM-ID. LOTS.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                    SELECT F ASSIGN TO TAPE-LOTS-F.
                DATA DIVISION. FILE SECTION. FD F. COPY LOT.
                WORKING-STORAGE SECTION. 77 SHOWN PIC -9.99.
                PROCEDURE DIVISION. OPEN INPUT F.
                    PERFORM 2 TIMES READ F MOVE PRICE TO SHOWN
                        DISPLAY SHOWN END-PERFORM.
                """.indent(7));
        Run run = Run.command("cobol", source, "--mount", reel + ",ro").endedWith(1);
        assertThat(run.output()).startsWith("-1.50\n");
        assertThat(run.console()).contains("DATA EXCEPTION", "X'404040'");
    }

    @Test
    void badDigitsAreEmptyCellsAndAreReported() {
        Reel.labelled()
                .file(
                        "LOTS",
                        "F0024000024",
                        Reel.join(lot("001A", "00150B0001"), lot("002B", "4040400001"), lot("0X3C", "00150F0001")))
                .save(folder.resolve("a.aws"));
        Run run = images.run("get a.aws LOTS lots.csv --copybook lot.cpy").endedWith(1);
        assertThat(folder.resolve("lots.csv"))
                .hasContent("LOT,VARIETY,PRICE,PACKETS\n1,A,-1.50,1\n2,B,,1\n,C,1.50,1\n");
        assertThat(run.console().lines())
                .containsExactly(
                        "record 2, PRICE: X'404040' is not a packed number",
                        "record 3, LOT: X'F0E7F3' is not an unsigned DISPLAY number");
    }

    @Test
    void aBookOfAnotherSizeIsRefusedWithBothSizes() {
        Reel.labelled()
                .file("FIXED", "F0003600036", RECORDS)
                .file("BARE", "", Reel.records("ONE"))
                .save(folder.resolve("a.aws"));
        assertThat(images.run("get a.aws FIXED lots.csv --copybook lot.cpy")
                        .endedWith(2)
                        .console())
                .contains("records of 24 bytes, and those of FIXED have 36");
        assertThat(images.run("get a.aws BARE lots.csv --copybook lot.cpy")
                        .endedWith(2)
                        .console())
                .contains("record 1 has 20 bytes", "gives it 24");
        assertThat(folder.resolve("lots.csv")).doesNotExist();
    }

    @Test
    void aVariableRecordMayEndWithItsRedefinition() {
        Run.write(
                folder.resolve("two.cpy"),
                "01 R. 02 K PIC X. 02 LONG-ONE PIC 9(4). 02 SHORT-ONE REDEFINES LONG-ONE PIC 99.\n");
        Reel.unlabelled()
                .blocks(Reel.framed(0, Reel.segment(0, "L1234"), Reel.segment(0, "S56")))
                .mark()
                .save(folder.resolve("a.aws"));
        images.ok("get a.aws 1 two.csv --copybook two.cpy --layout LONG-ONE:K=L --layout SHORT-ONE");
        assertThat(folder.resolve("two.csv")).hasContent("K,LONG-ONE,SHORT-ONE\nL,1234,\nS,,56\n");
        assertThat(images.run("get a.aws 1 two.csv --copybook two.cpy")
                        .endedWith(2)
                        .console())
                .contains("record 2 has 3 bytes");
    }

    @Test
    void aWorkbookHasTypedCellsAndNoFormula() throws IOException {
        Run.write(folder.resolve("big.cpy"), "       01 R. 02 T PIC X(8). 02 N PIC 9(16). 02 P PIC 9V99.\n");
        Reel.unlabelled()
                .blocks(Ebcdic.encode("=1+1    1234567890123456150"), Ebcdic.encode(" A\0     0123456789012345000"))
                .mark()
                .save(folder.resolve("a.aws"));
        images.ok("get a.aws 1 a.xlsx --copybook big.cpy");
        try (ZipFile workbook = new ZipFile(folder.resolve("a.xlsx").toFile())) {
            String sheet = new String(
                    workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    UTF_8);
            assertThat(sheet)
                    .contains("<t>=1+1</t>", "<t>1234567890123456</t>", "<v>1.50</v>", "<v>123456789012345</v>")
                    .contains("preserve\"> A_x0000_</t>")
                    .doesNotContain("<f>");
        }
        assertThat(images.run("put a.aws 2 a.xlsx --copybook big.cpy")
                        .endedWith(2)
                        .console())
                .contains("save its sheet as CSV");
    }

    @Test
    void aRowThatDoesNotFitLeavesTheImageAsItWas() throws IOException {
        Path reel = images.withData("a.aws", "tape");
        byte[] before = Files.readAllBytes(reel);
        Run.write(folder.resolve("lots.csv"), CSV + "1000,OAT,1.00,1\n4,RYE,1.005,1\n");
        assertThat(images.run("put a.aws LOTS lots.csv --copybook lot.cpy")
                        .endedWith(2)
                        .console())
                .contains("row 5, column 1 (LOT): '1000'", "row 6, column 3 (PRICE): '1.005'");
        assertThat(reel).hasBinaryContent(before);
    }

    @Test
    void putLoadsAnIndexedFileThatAProgramReadsByKey() throws IOException {
        Run.write(folder.resolve("lots.csv"), CSV);
        images.ok("create a.ckd --type 8411 --serial SEEDS");
        images.ok("put a.ckd LOTS lots.csv --copybook lot.cpy --key LOT --key 4-15,duplicates");
        String source = Jobs.source(
                "FIND",
                """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT F ASSIGN TO LOTS ORGANIZATION INDEXED ACCESS RANDOM
                    RECORD KEY LOT ALTERNATE RECORD KEY VARIETY DUPLICATES.
                DATA DIVISION. FILE SECTION. FD F.
                """ + BOOK.stripIndent().strip(),
                "OPEN INPUT F. MOVE 21 TO LOT. READ F. DISPLAY VARIETY.",
                "CLOSE F. STOP RUN.");
        String job = Jobs.job("J", "// DVC 50 // VOL SEEDS // LBL LOTS // LFD LOTS", "// COBL85LG", source);
        assertThat(Run.deck(folder, job, "--mount", folder.resolve("a.ckd"))
                        .endedWith(0)
                        .lines("J/SYSLST.txt"))
                .containsExactly("=KALE");

        Run.write(folder.resolve("twice.csv"), CSV + "\n7,OAT,1.00,1\n");
        assertThat(images.run("put a.ckd LOTS twice.csv --copybook lot.cpy --key LOT --replace")
                        .endedWith(2)
                        .console())
                .contains("twice.csv: row 6: ", "007");
        images.ok("get a.ckd LOTS again.csv --copybook lot.cpy");
        assertThat(Files.readAllLines(folder.resolve("again.csv")))
                .extracting(line -> line.substring(0, 2))
                .containsExactly("LO", "3,", "7,", "21");
    }

    @Test
    void putLoadsARelativeFileByItsNumbers() throws IOException {
        Run.write(folder.resolve("in.txt"), "09 NINE\n02 TWO\n");
        images.ok("create a.ckd --type 8411 --serial SEEDS");
        images.ok("put a.ckd BYKEY in.txt --relative --key 1-2");
        images.ok("put a.ckd INORDER in.txt --relative");
        assertThat(images.get("a.ckd BYKEY")).isEqualTo("02 TWO\n09 NINE\n");
        assertThat(images.get("a.ckd INORDER")).isEqualTo("09 NINE\n02 TWO\n");
        assertThat(images.run("put a.ckd BAD in.txt --relative --key 4-5")
                        .endedWith(2)
                        .console())
                .contains("line 1: ");
        assertThat(images.ok("list a.ckd"))
                .anyMatch(line -> line.startsWith("BYKEY MI relative"))
                .noneMatch(line -> line.startsWith("BAD"));
    }
}
