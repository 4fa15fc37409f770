package univac.cobol.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.TestProgram;

/** What is said of the features of other times and other compilers. */
class DialectTest {
    private static final String ITEMS = "77 A PIC X. 77 N PIC 9.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EXEC SQL INCLUDE SQLCA END-EXEC. | IF SQLCODE = 0 STOP RUN.      | EXEC SQL
            ``                               | EXEC CICS RETURN END-EXEC.    | EXEC CICS
            SCREEN SECTION. 1 S. 2 LINE 1.   | DISPLAY S.                    | The SCREEN SECTION
            ``                               | DISPLAY A AT 0101.            | Screen handling
            ``                               | DISPLAY A LINE N COLUMN 2.    | Screen handling
            ``                               | ACCEPT A WITH NO-ECHO.        | Screen handling
            ``                               | DISPLAY (1, 1) A.             | Screen handling
            ``                               | MOVE A TO A XML GENERATE A FROM N. | XML GENERATE
            ``                               | ACCEPT A ON EXCEPTION STOP RUN. | An EXCEPTION phrase on this ACCEPT
            ``                               | INVOKE A "NEW".               | Object-oriented COBOL (INVOKE)
            ``                               | SET ENVIRONMENT "A" TO "B".   | Setting an environment variable
            ``                               | MOVE FUNCTION UUID4 TO A.     | FUNCTION UUID4
            ``                               | MOVE G"A" TO A.               | National or double-byte data
            77 W PIC N(4).                   | STOP RUN.                     | National or double-byte data
            77 W PIC 1(8).                   | STOP RUN.                     | Boolean data
            77 W PIC 99 COMP-6.              | STOP RUN.                     | USAGE COMP-6
            1 W PIC X ANY LENGTH.            | STOP RUN.                     | An item of any or dynamic length
            77 W PC 99 VA 1.                 | STOP RUN.                     | The abbreviation PC, of Burroughs COBOL,
            77 W SIZE IS 5.                  | STOP RUN.                     | The clause SIZE in place of a PICTURE, of Burroughs
            ``                               | MOVE TODAYS-DATE TO A.        | TODAYS-DATE, of Burroughs COBOL,
            ``                               | ZIP A.                        | The statement ZIP, of Burroughs COBOL,
            77 W PIC X DISPLAY-7.            | STOP RUN.                     | USAGE DISPLAY-7, of DEC COBOL,
            77 W PIC X USAGE IS DISPLAY-6.   | STOP RUN.                     | USAGE DISPLAY-6, of DEC COBOL,
            ``                               | CALL "S" USING BY DESCRIPTOR A. | BY DESCRIPTOR, of DEC COBOL,
            ``                               | TRACE ON.                     | TRACE ON or OFF, of DEC COBOL,
            >>EVALUATE TRUE                  | STOP RUN.                     | Conditional compilation
            """)
    void refusesByName(String entries, String statement, String feature) {
        assertThat(TestProgram.of(ITEMS + "\n" + entries, statement).diagnostics())
                .allMatch(diagnostic -> diagnostic.startsWith("U9C203"))
                .first()
                .asString()
                .contains(feature);
    }

    @Test
    void blamesTheDialectOfTheComputerForWhatItCannotName() {
        assertThat(TestProgram.whole("""
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. CONFIGURATION SECTION. SOURCE-COMPUTER. B-5500.
                PROCEDURE DIVISION. STOP AND REST.
                """).diagnostics())
                .singleElement()
                .asString()
                .startsWith("U9C203 3")
                .contains("Burroughs");
    }

    @Test
    void leavesAnUnrelatedErrorAsItIs() {
        assertThat(TestProgram.of("77 ZIP PIC X. 77 SECURE PIC X.", "MOVE ZIP SECURE.")
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("U9C201");
    }

    @ParameterizedTest
    @ValueSource(strings = {"COBOL", "COBL74", "COBL85"})
    void takesNoNameFromAnOlderProgram(String compiler) {
        List<String> names = List.of(
                "ADDRESS",
                "ALLOCATE",
                "BASED",
                "BINARY-LONG",
                "COMMAND-LINE",
                "COMP-5",
                "CONSTANT",
                "CYCLE",
                "DEFAULT",
                "FREE",
                "NULL",
                "LOCAL-STORAGE",
                "PARAGRAPH",
                "RECURSIVE",
                "REPOSITORY",
                "RETURNING",
                "SHARING",
                "TITLE",
                "TRIM",
                "UNLOCK",
                "H",
                "Z");
        String entries = names.stream().map("2 %s PIC 9 VALUE 1.\n"::formatted).collect(Collectors.joining());
        String additions =
                names.stream().map("ADD %s OF G %<s TO N\n"::formatted).collect(Collectors.joining());

        assertThat(TestProgram.of(
                                "77 N PIC 99.\n1 G.\n" + entries,
                                additions + "PERFORM FOREVER. STOP RUN.\nFOREVER. DISPLAY\nTITLE 'X' N.")
                        .under(compiler)
                        .run())
                .containsExactly("1X44");
    }

    @Test
    void flagsWhatIsNotOfThePeriodOnRequest() {
        TestProgram program =
                TestProgram.of("78 ONE VALUE 1. 1 T. 2 E PIC X OCCURS 2.", """
                INSPECT T REPLACING ALL " " BY "A".
                IF T <> "A" CONTINUE.
                DISPLAY FUNCTION TRIM (T). SORT E ASCENDING.
                """).with("PERIOD=YES");
        Function<String, List<String>> flagged = compiler -> program.under(compiler).diagnostics().stream()
                .map(text -> text.replaceAll("U9C911 \\d+ (.*) is not in .*", "$1"))
                .toList();

        assertThat(program.with("").diagnostics()).isEmpty();
        assertThat(flagged.apply("COBL85")).containsExactly("Level 78", "<>", "FUNCTION TRIM", "SORT of a table");
        assertThat(flagged.apply("COBL74")).contains("CONTINUE").doesNotContain("INSPECT");
        assertThat(flagged.apply("COBOL")).contains("INSPECT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            77 W PIC 9 VALUE "1".  | STOP RUN.                      | U9C913 5 W is numeric
            77 W VALUE "ABC".      | STOP RUN.                      | U9C913 5 W has no PICTURE, so X(3)
            ``                     | IF N = 1 ELSE STOP RUN.        | U9C913 6 There is no statement before ELSE
            ``                     | SET A TO "B".                  | U9C913 6 This SET has no index
            77 W PIC Z9.           | COMPUTE N = W + 1.             | U9C913 7 W is edited
            ``                     | DISPLAY X"0A".                 | U9C915 6 This looks like the ASCII code of a new line
            ``                     | ACCEPT A FROM ENVIRONMENT "A". | U9C917 6 A job has no environment
            $SET ANS85             | STOP RUN.                      | U9C912 5 The directive $SET
            """)
    void warnsOfWhatItHasAssumed(String entries, String statement, String warning) {
        assertThat(TestProgram.of(ITEMS + "\n" + entries, statement).diagnostics())
                .singleElement()
                .asString()
                .startsWith(warning);
    }
}
