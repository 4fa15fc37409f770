package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cpu.Model;

/** What the compiler and the supervisor say of a faulty program. */
class CobolDiagnosticsTest {
    @TempDir
    Path folder;

    private Run run(String jproc, String entries, String statements, Object... options) {
        return CobolJob.run(folder, jproc, CobolJob.program(entries, statements), options);
    }

    private static List<String> errors(Run run) {
        return run.console()
                .lines()
                .filter(line -> line.matches("U9C\\d+ ERROR .*"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            77 SORT PIC 9.              | ADD 1 TO SORT.       | U9C202 | 5 | 5  | SORT is a reserved word
            77 TOTAL PIC 9.             | MOVE 1 TO TOTL.      | U9C401 | 7 | 12 | Did you mean TOTAL?
            77 A PIC 9.                 | PERFROM B.           | U9C201 | 7 | 2  | Did you mean PERFORM?
            77 A PIC 99Q.               | MOVE A TO A.         | U9C301 | 5 | 11 | 'Q' is not a picture symbol
            77 A PIC 9(39).             | STOP RUN.            | U9C301 | 5 | 11 | at most 38 digits
            77 A.                       | MOVE 1 TO A.         | U9C302 | 5 | 5  | needs a PICTURE
            77 A PIC 9 VALUE "A".       | STOP RUN.            | U9C304 | 5 | 19 | without quotation marks
            77 A PIC X.                 | MOVE "ABC TO A.      | U9C102 | 7 | 7  | no closing
            77 A PIC X.                 | ADD 1 TO A.          | U9C403 | 7 | 11 | a numeric item is needed
            77 A PIC X.                 | MOVE 1.5 TO A.       | U9C406 | 7 | 2  | only an integer
            1 T. 2 E PIC X OCCURS 5.    | DISPLAY E.           | U9C404 | 7 | 10 | needs 1 subscript
            1 T. 2 E PIC X OCCURS 5.    | DISPLAY E (6).       | U9C405 | 7 | 13 | outside the range 1 to 5
            1 T. 2 E PIC X. 2 E PIC X.  | DISPLAY E.           | U9C402 | 7 | 10 | with OF or IN
            77 A PIC X.                 | ELSE STOP RUN.       | U9C207 | 7 | 2  | no statement to belong to
            77 A PIC X.                 | SEND A FROM A.       | U9C203 | 7 | 7  | communication module
            1 SECTION.                  | STOP RUN.            | U9C201 | 5 | 2  | a section header
            1 N PIC Q. 1 T. 2 E PIC X OCCURS 2 DEPENDING N. | DISPLAY T. | U9C301 | 5 | 10 | not a picture symbol
            77 A PIC 9.                 | COMPUTE A = A-1.     | U9C401 | 7 | 14 | a space on each side
            77 A PIC 9.                 | COMPUTE A = A -1.    | U9C201 | 7 | 16 | a space on each side
            77 A PIC 9.                 | A = 1.               | U9C201 | 7 | 2  | COMPUTE A =
            77 A PIC 9.                 | IF A => 1 STOP RUN.  | U9C407 | 7 | 8  | => is not an operator
            77 A PIC 9.                 | MULTIPLY A BY 2.     | U9C201 | 7 | 16 | unless a GIVING phrase
            77 A PIC 9.                 | GOTO B.              | U9C201 | 7 | 2  | Did you mean GO TO?
            77 A PIC 9.                 | STOP.                | U9C201 | 7 | 6  | Expected RUN
            77 A PIC Z9.                | ADD 1 TO A.          | U9C403 | 7 | 11 | not edited
            1 A PIC 9. 88 B VALUE 1.    | SET B TO FALSE.      | U9C403 | 7 | 6  | with a FALSE phrase
            1 T PIC X INDEXED BY I.     | STOP RUN.            | U9C303 | 5 | 20 | must follow OCCURS
            COPY ABSENT.                | STOP RUN.            | U9C106 | 5 | 2  | ABSENT was not found
            """)
    void namesThePlaceAndTheCauseOnce(
            String entry, String statement, String code, int line, int column, String advice) {
        Run run = run("COBL85LG", entry + "\n", statement + "\n").endedWith(1);

        assertThat(errors(run))
                .singleElement()
                .asString()
                .startsWith(
                        "%s ERROR AT LINE %d (CARD %d OF test.jcl), COLUMN %d:".formatted(code, line, line + 3, column))
                .contains(advice);
    }

    @Test
    void blamesTextBeyondColumn72() {
        String source = CobolJob.program("77 TOTAL PIC 9.\n", " ".repeat(54) + "DISPLAY TOTAL.\n")
                .indent(6);

        assertThat(CobolJob.run(folder, "COBL85LG", source).endedWith(1).console())
                .contains("TOT is not defined", "runs past column 72");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DISPLAY 189  | ` " MORE"` | ``       | true
            DISPLAY 18   | 9          | ``       | true
            DISPLAY 189  | ` TALLY`   | ``       | true
            DISPLAY 189  | PAY01.02    | ``       | false
            DISPLAY 189  | PAYROLL    | PAYROLL  | false
            `DISPLAY 1  `| FIX2       | ``       | false
            *> A REMARK  | ABLE ONE.  | ``       | false
            """)
    void warnsOfTextBeyondColumn72ButNotOfALabel(String text, String beyond, String label, boolean warns) {
        String source = CobolJob.program("", "")
                        .indent(6)
                        .lines()
                        .map(card -> "%-72s%s\n".formatted(card, label))
                        .collect(Collectors.joining())
                + "%72s%s\n".formatted(text, beyond);

        assertThat(new CobolStep(source).compile("COBL85", Model.UNIVAC_9030, "LST=N"))
                .filteredOn(message -> message.startsWith("U9C910 WARNING AT LINE 6 (CARD 6 OF DECK), COLUMN 73"))
                .hasSize(warns ? 1 : 0);
    }

    @Test
    void warnsOfLinkageThatIsNeverPassed() {
        Run run = run("COBL85LG", "LINKAGE SECTION.\n77 A PIC X.\n", "STOP RUN.\nDISPLAY A.\n")
                .endedWith(0);

        assertThat(run.file("T/PRNTR.txt")).contains("U9C908", "A is in the LINKAGE SECTION");
    }

    @Test
    void reportsEveryErrorInOrderAndRunsNothing() {
        Run run = run(
                        "COBL74LG",
                        "77 A PIC 9 VALUE \"A\".\n77 B PIK 9.\n",
                        "DISPLAY \"RAN\".\nGO TO NOWHERE.\nMOVE TO A.\n")
                .endedWith(1);

        assertThat(errors(run)).map(error -> error.split(" ")[4]).containsExactly("5", "6", "9", "10");
        assertThat(run.filed().resolve("T/SYSLST.txt")).doesNotExist();
    }

    @Test
    void sendsFloatingPointToTheOtherModel() {
        assertThat(run("COBOLLG", "77 F COMP-2.\n", "MOVE 1 TO F.\n", "--model", "9400")
                        .endedWith(1)
                        .console())
                .contains("U9C307", "--model 90/30");
    }

    @Test
    void refusesAProgramThatStorageCannotHold() {
        assertThat(run("COBL74LG", "1 T. 2 E PIC X(100) OCCURS 3000.\n", "STOP RUN.\n", "--model", "9400")
                        .endedWith(1)
                        .console())
                .contains("U9C309");
    }

    @Test
    void refusesTwoProgramsOfOneModuleName() {
        String source = " ID DIVISION. PROGRAM-ID. %s.\n PROCEDURE DIVISION. STOP RUN.\n";

        assertThat(CobolJob.run(folder, "COBL85", source.formatted("PAYROLL-A") + source.formatted("PAYROLL-B"))
                        .endedWith(1)
                        .console())
                .contains("U9C410", "PAYROLL-A and PAYROLL-B");
    }

    @Test
    void warnsOfAnOptionThatItLacks() {
        assertThat(run("COBL74LG FIPS=2", "", "STOP RUN.\n").endedWith(0).console())
                .contains("PARAM FIPS=2 is not supported");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void showsTheItemThatCausedADataException(String model) {
        String entries = "1 R VALUE \"1234 $\". 2 A PIC 99. 2 B PIC 99 OCCURS 2.\n77 I PIC 9 VALUE 2.\n";

        assertThat(run("COBL74LG", entries, "ADD A TO B (1).\nADD B (I) TO A.\n", "--model", model)
                        .endedWith(1)
                        .console())
                .contains("DATA EXCEPTION AT LINE 9, ADD, IN TRIAL", "B HOLDS X'405B'", "ADDRESS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DISPLAY E (I).     | SUBSCRIPT 1 OF E IS 6, OUTSIDE THE RANGE 1 TO 5
            DISPLAY E (I - 6). | SUBSCRIPT 1 OF E IS 0, OUTSIDE THE RANGE 1 TO 5
            DISPLAY T (I:1).   | THE STARTING POSITION IN T IS 6, OUTSIDE THE RANGE 1 TO 5
            DISPLAY T (2:I).   | THE LENGTH TAKEN FROM T IS 6, OUTSIDE THE RANGE 1 TO 4
            """)
    void checksSubscriptsOnRequest(String statement, String message) {
        String entries = "1 T. 2 E PIC X OCCURS 5.\n77 I PIC 9 VALUE 6.\n";

        run("COBL85LG", entries, statement + "\n").endedWith(0);
        assertThat(run("COBL85LG SUBCK=YES", entries, statement + "\n")
                        .endedWith(1)
                        .console())
                .contains(message, "LINE 8, DISPLAY");
    }
}
