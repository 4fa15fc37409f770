package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.TestProgram;

/** Subscripts, counts and pointers: long ones, fractional ones, and ones that the statement itself changes. */
class IntegerOperandTest {
    @ParameterizedTest
    @ValueSource(strings = {"9(10)", "S9(18) COMP", "9(11) COMP-3", "9(9) COMP-5", "9(35)"})
    void aLongIntegerIsNotTakenForItsLastNineDigits(String picture) {
        String entries = "77 N PIC " + picture
                + " VALUE 1000000001. 77 C PIC 9. 77 S PIC XX. 1 T VALUE 'ABC'. 2 E PIC X OCCURS 3.";

        assertThat(TestProgram.of(entries, """
                    GO TO WRONG DEPENDING ON N.
                    STRING "A" DELIMITED SIZE INTO S POINTER N ON OVERFLOW DISPLAY "FULL".
                    UNSTRING T INTO S POINTER N ON OVERFLOW DISPLAY "PAST".
                    DISPLAY E (N - 999999999) T (N - 999999998:).
                    PERFORM N TIMES ADD 1 TO C IF C = 3 EXIT PERFORM END-IF END-PERFORM.
                    DISPLAY C E (N).
                WRONG. DISPLAY "WRONG".
                """).with("SUBCK=YES").run())
                .containsExactly(
                        "FULL", "PAST", "BC", "FAILED: SUBSCRIPT 1 OF E IS 1000000001, OUTSIDE THE RANGE 1 TO 3");
    }

    @Test
    void aPositionWithFractionsInItIsWorkedOutWhole() {
        assertThat(TestProgram.of("1 T VALUE 'ABCDEFGHI'. 2 E PIC X OCCURS 9. 77 N PIC 9 VALUE 7.", """
                DISPLAY T (N / 2 + .5:) " " T (1:N / 2 - .5) " " E (N / 2 + 1.5) " " E (N / 3 + 2 / 3).
                """)
                        .run())
                .containsExactly("DEFGHI ABC E C");
    }

    @Test
    void inspectWorksOutItsSubscriptsBeforeItCounts() {
        assertThat(TestProgram.of(
                                "77 W PIC X(6) VALUE 'AAXBYB'. 77 N PIC 9 VALUE 1. 1 T VALUE 'XZY'. 2 E PIC X OCCURS 3.",
                                """
                INSPECT W TALLYING N FOR ALL "A" REPLACING ALL "B" BY E (N) AFTER T (N:1).
                DISPLAY N W.
                """)
                        .run())
                .containsExactly("3AAXXYX");
    }

    @Test
    void aMoveMayChangeItsReceiversSubscript() {
        assertThat(TestProgram.of(
                                "1 G. 2 N PIC 9 VALUE 1. 2 PIC X(5) VALUE 'ABCDE'. 1 R REDEFINES G. 2 E PIC XXX JUST OCCURS 2.",
                                """
                MOVE "2" TO E (N). DISPLAY G.
                """)
                        .run())
                .containsExactly("  2CDE");
        assertThat(TestProgram.of("1 G. 2 E PIC 99 OCCURS 3 VALUE 1. 77 T PIC X VALUE '3'.", """
                MOVE T TO E (E (1)). DISPLAY G.
                """)
                        .run())
                .containsExactly("030101");
    }
}
