package univac.console.copybook.form;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;
import univac.codes.page.CodePage;
import univac.console.copybook.Cells;
import univac.console.copybook.Copybook;
import univac.console.copybook.CopybookException;
import univac.console.copybook.RecordDecoder;
import univac.console.copybook.RecordEncoder;
import univac.console.copybook.RowLayout;

/** Copybooks as people have them, and rows as their programs save them. Records are written here as text. */
class FormsTest {
    private static final String FARE = "01 FARE. 05 TO-TOWN PIC X(4). 05 COST PIC S9(4)V999 LEADING SEPARATE.";
    private static final String BATCH = """
            01 HEAD. 05 KIND PIC X. 05 MADE PIC 9(4).
            01 SALE. 05 KIND PIC X. 05 WHAT PIC XX.
                     05 CASH PIC 99. 05 CARD REDEFINES CASH PIC XX.
            """;

    @TempDir
    Path folder;

    private final List<String> faults = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "000100 01  R.\n000200* NOTE\n000300     05 A PIC X.                                                  BOOK0003\n",
                "01 R.\n  *> note\n  05 A PIC X.\n",
                "           05 A PIC X.\n               88 YES VALUE 'Y'.\n",
                "       FD  F\n           RECORD CONTAINS 1 CHARACTERS.\n       01  R. 05 A PIC X.\n",
                "       01  :TAG:-R.\n\t05 A PIC X.\r\n",
                "       01  R.\n           COPY INNER.\n",
                "       01  CLASS. 05 A PIC X.\n",
                "       77  A PIC X.\n",
                "ID DIVISION. PROGRAM-ID. P. DATA DIVISION. LINKAGE SECTION.\n01 R. 05 A PIC X.\nPROCEDURE DIVISION. STOP RUN.\n"
            })
    void aBookMayHaveAnyLayout(String book) throws IOException {
        Files.writeString(folder.resolve("inner.cpy"), "           05 A PIC X.\n");
        assertThat(write(Form.CSV, layout(book), "Y")).isEqualTo("A\nY\n");
    }

    @Test
    void aReservedWordMayBeAName() throws IOException {
        RowLayout layout = layout("""
                      01 RECORD.
                         05 COUNT PIC 9.
                         05 DATE PIC X. 05 DAY REDEFINES DATE PIC 9.
                         05 DATA PIC X OCCURS 0 TO 2 DEPENDING ON COUNT.
                """, "DAY");
        assertThat(write(Form.CSV, layout, "17A")).isEqualTo("COUNT,DAY,DATA(1),DATA(2)\n1,7,A,\n");
    }

    @Test
    void anErrorInABookHasItsLine() {
        assertThatThrownBy(() -> layout("       01  R.\n           05 A PIC 9X9(.\n"))
                .hasMessageContaining("book.cpy:2:21: ");
    }

    @Test
    void tablesAndNamesakesHaveColumnsOfTheirOwn() throws IOException {
        RowLayout layout = layout("""
                01 R. 05 HOME. 10 TOWN PIC X. 05 AWAY. 10 TOWN PIC X.
                05 WEEK OCCURS 2. 10 SHIFT PIC 9 OCCURS 2. 05 FILLER. 10 Z PIC X.
                """);
        assertThat(write(Form.CSV, layout, "AB1234Z"))
                .isEqualTo(
                        "TOWN OF HOME,TOWN OF AWAY,\"SHIFT(1,1)\",\"SHIFT(1,2)\",\"SHIFT(2,1)\",\"SHIFT(2,2)\",Z\nA,B,1,2,3,4,Z\n");
        assertThat(write(Form.JSONL, layout, "AB1234Z")).isEqualTo("""
                {"HOME":{"TOWN":"A"},"AWAY":{"TOWN":"B"},"WEEK":[{"SHIFT":[1,2]},{"SHIFT":[3,4]}],"Z":"Z"}
                """);
    }

    @Test
    void whatFollowsAVaryingTableMovesUp() throws IOException {
        RowLayout layout = layout("01 R. 05 N PIC 9. 05 T PIC X OCCURS 1 TO 3 DEPENDING N. 05 Z PIC X.");
        assertThat(write(Form.CSV, layout, "1AZ", "3ABCZ", "4ABCZ"))
                .isEqualTo("N,T(1),T(2),T(3),Z\n1,A,,,Z\n3,A,B,C,Z\n4,,,,\n");
        assertThat(faults)
                .containsExactly("N: X'F4' is not a count from 1 to 3, so the rest of the record is not read");
        faults.clear();
        assertThat(read(Form.CSV, layout, "N,T(1),T(2),T(3),Z\n2,A,B,,Z\n1,A,B,,Z\n"))
                .containsExactly("2ABZ");
        assertThat(faults).singleElement().asString().startsWith("row 3, column 3 (T(2)): 'B'");
    }

    @Test
    void aFieldsValueChoosesTheLayout() throws IOException {
        String[] records = {"H1975", "SAB12", "CCDXY", "T0002"};
        assertThat(write(Form.CSV, layout(BATCH), "H1975")).isEqualTo("KIND,MADE\nH,1975\n");
        assertThat(write(Form.CSV, layout(BATCH, "sale:kind=S"), records)).isEqualTo("KIND,WHAT,CASH\nS,AB,12\n");
        RowLayout all = layout(BATCH, "HEAD", "SALE:KIND=S,C", "CARD:KIND=X'C3'", "CASH");
        String csv = write(Form.CSV, all, records);
        assertThat(csv).isEqualTo("KIND,WHAT,CARD,CASH,MADE\nH,,,,1975\nS,AB,,12,\nC,CD,XY,,\nT,,,,2\n");
        assertThat(read(Form.CSV, all, csv)).containsExactly(records);
        assertThat(read(Form.JSONL, all, write(Form.JSONL, all, records))).containsExactly(records);
        assertThatThrownBy(() -> layout(BATCH, "WHAT")).hasMessageEndingWith("which are HEAD, SALE, CASH, CARD");
        assertThatThrownBy(() -> layout(BATCH, "CARD")).hasMessageContaining("that no --layout chooses");
    }

    @Test
    void aRecordOfBlanksIsNoEmptyRow() throws IOException {
        RowLayout layout = layout("01 R. 05 A PIC X. 05 B PIC X.");
        assertThat(read(Form.CSV, layout, write(Form.CSV, layout, "  ", "'-") + ",\n\n"))
                .containsExactly("  ", "'-");
    }

    @ParameterizedTest
    @CsvSource({
        "S99, F1D2, -12",
        "S99, F1F2, 12",
        "99, F1C2, 12",
        "99, F1D2, ''",
        "99, 40F2, ''",
        "S9V9 COMP-3, 000D, -0.0",
        "S99 COMP-3, 123C, ''",
        "9PP COMP-3, 5F, 500",
        "S9(4) COMP, 8000, -32768",
        "9(18) COMP, FFFFFFFFFFFFFFFF, 18446744073709551615",
        "S9(18) COMP, 8000000000000000, -9223372036854775808",
        "S9(4) COMP-5, 7FFF, 32767",
        "Z9.9, 40F14BF5, ' 1.5'"
    })
    void eachUsageIsReadExactly(String picture, String hex, String cell) throws IOException {
        RecordDecoder decoder = new RecordDecoder(layout("01 A PIC " + picture + "."));
        byte[] bytes = HexFormat.of().parseHex(hex);
        decoder.decode(bytes, 0, bytes.length);
        assertThat(decoder.row().has(0) ? decoder.row().text(0) : "").isEqualTo(cell);
        assertThat(decoder.faults()).hasSize(cell.isEmpty() ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TO-TOWN,COST\nYORK,-1234.5\n",
                "\uFEFFcost;To Town\r\n-1234,5;YORK\r\n",
                "Fares, 1975;\n;\nto_town;cost\n\nYORK;-1.234,50\n;\n",
                "sep=;\nTO-TOWN;COST;;\nYORK;1 234,5-;;\n",
                "\"TO-TOWN\",\"COST\"\n\"YORK\",\"($1,234.50)\"\n\"\",\"\"\n",
                "TO-TOWN, COST\nYORK, \"−1234,5\"",
                "TO-TOWN\tCOST\rYORK\t-1.2345E+03\r"
            })
    void csvIsTakenAsSpreadsheetsSaveIt(String csv) throws IOException {
        assertThat(read(Form.CSV, layout(FARE), csv)).containsExactly("YORK-1234500");
        assertThat(read(
                        Form.CSV,
                        layout(FARE),
                        ("\uFEFF" + csv.replace("\uFEFF", "")).getBytes(UTF_16LE),
                        Optional.empty()))
                .containsExactly("YORK-1234500");
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TO-TOWN;COST/YORK;1.234     | row 2, column 2 (COST): '1.234': the point may set off thousands or decimals
            TO-TOWN,COST/YORK,"1,234"   | row 2, column 2 (COST): '1,234': the comma may set off thousands or decimals
            TO-TOWN,COST/YORK,1,5       | row 2, column 3: the header has no name for this column
            TO-TOWN,COST/YORK,1.2E+03   | row 2, column 2 (COST): '1.2E+03': a spreadsheet may have rounded
            TO-TOWN,COST/YORK,12%       | row 2, column 2 (COST): '12%': this is not a number
            TO-TOWN,COST/YORK,1.2.3     | row 2, column 2 (COST): '1.2.3': this is not a number
            TO-TOWN,COST/YORK,10000     | row 2, column 2 (COST): '10000': the number is too large for the field, which holds up to 9999.999
            TO-TOWN,COST//YORK,         | row 3, column 2 (COST): the field needs a number
            TO-TOWN,COST/LEEDS,1        | row 2, column 1 (TO-TOWN): 'LEEDS': the text has 5 characters, and the field holds 4
            TO-TOWN,COST/€,1            | row 2, column 1 (TO-TOWN): '€': EBCDIC has no character € (U+20AC)
            TO-TOWN,COST/"YORK,1        | row 2: a quotation mark is not closed
            TO-TOWN/YORK                | row 1: the header has no column for COST
            TO-TOWN,COST,cost/YORK,1,1  | row 1, column 3: cost is in column 2 too
            YORK,1                      | no row is a header
            """)
    void whatIsAmbiguousOrDoesNotFitHasItsPlace(String csv, String fault) throws IOException {
        assertThat(read(Form.CSV, layout(FARE), csv.replace('/', '\n'))).isEmpty();
        assertThat(faults).singleElement().asString().startsWith(fault);
    }

    @Test
    void theUserMaySayWhichMarkIsDecimal() throws IOException {
        byte[] csv = "TO-TOWN;COST\nYORK;1.234\n".getBytes(UTF_8);
        assertThat(read(Form.CSV, layout(FARE), csv, Optional.of('.'))).containsExactly("YORK+0001234");
        assertThat(read(Form.CSV, layout(FARE), csv, Optional.of(','))).containsExactly("YORK+1234000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"TO-TOWN":"A"}                  | line 1, COST: the record needs this field
            {"TO-TOWN":"A","COST":null}      | line 1, COST: the field needs a number
            {"TO-TOWN":"A","COST":1e999999}  | line 1, COST: '1e999999': the number is too large
            {"TO-TOWN":["A"],"COST":1}       | line 1: TO-TOWN must be text or a number
            {"COST":1,"cost":2}              | line 1: COST is given twice
            {"TOWN":"A"}                     | has no field TOWN
            {"TO-TOWN":"A",                  | this is not JSON
            [1]                              | line 1: the line must be an object
            """)
    void aLineOfJsonThatDoesNotFitHasItsPlace(String line, String fault) throws IOException {
        assertThat(read(Form.JSONL, layout(FARE), line)).isEmpty();
        assertThat(faults).singleElement().asString().contains(fault);
    }

    @Test
    void asciiNumbersHaveEitherKindOfSign() throws IOException {
        Files.writeString(folder.resolve("book.cpy"), "01 R. 05 A PIC S99. 05 B PIC S99. 05 C PIC S99.");
        RecordDecoder decoder =
                new RecordDecoder(RowLayout.of(Copybook.read(folder.resolve("book.cpy")), List.of(), CodePage.ASCII));
        decoder.decode("1K1r1{".getBytes(UTF_8), 0, 6);
        assertThat(List.of(
                        decoder.row().text(0),
                        decoder.row().text(1),
                        decoder.row().text(2)))
                .containsExactly("-12", "-12", "10");
    }

    private RowLayout layout(String book, String... rules) throws IOException {
        return RowLayout.of(
                Copybook.read(Files.writeString(folder.resolve("book.cpy"), book)), List.of(rules), CodePage.EBCDIC);
    }

    private String write(Form form, RowLayout layout, String... records) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        RowWriter writer = form.writer(layout, file);
        RecordDecoder decoder = new RecordDecoder(layout);
        for (String record : records) {
            if (decoder.decode(Ebcdic.encode(record), 0, record.length())) {
                writer.write(decoder.row());
                faults.addAll(decoder.faults());
            }
        }
        writer.finish();
        return file.toString(UTF_8);
    }

    private List<String> read(Form form, RowLayout layout, String file) {
        return read(form, layout, file.getBytes(UTF_8), Optional.empty());
    }

    private List<String> read(Form form, RowLayout layout, byte[] file, Optional<Character> decimal) {
        List<String> records = new ArrayList<>();
        RecordEncoder encoder = new RecordEncoder(layout, faults::add);
        try {
            RowReader reader = form.reader(layout, ByteBuffer.wrap(file), decimal, faults::add);
            for (Optional<Cells> row = reader.next(); row.isPresent(); row = reader.next()) {
                encoder.encode(row.get()).map(Ebcdic::decode).ifPresent(records::add);
            }
        } catch (CopybookException refused) {
            faults.add(refused.getMessage());
        }
        return records;
    }
}
