package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import univac.cobol.TestProgram;

/** Constants, INITIALIZE, SET, INSPECT TRAILING and SORT of a table. */
class DataStatementTest {
    @Test
    void aConstantStandsForItsLiteralEverywhere() {
        assertThat(TestProgram.of("""
                78 WIDTH VALUE 2.
                1 GREETING CONSTANT AS "HI" & X"5A".
                1 T VALUE ALL "-".
                   78 ROWS VALUE (WIDTH + 5) / 2.
                   2 E PIC X(WIDTH) OCCURS ROWS.
                78 WHOLE VALUE LENGTH OF T + 1.
                77 U PIC X(WHOLE) VALUE GREETING JUST.
                """, """
                MOVE GREETING TO E (ROWS) U. DISPLAY T U WHOLE H"FF".
                """).run()).containsExactly("----HI    HI!7255");
    }

    @Test
    void initializeTakesItsLaterPhrases() {
        assertThat(TestProgram.of(
                                "1 G. 2 A PIC X VALUE 'A'. 2 FILLER PIC X VALUE 'F'. 2 N PIC 9 VALUE 7. 2 M PIC 9.",
                                """
                MOVE ALL "1" TO G. INITIALIZE G. DISPLAY G.
                MOVE ALL "1" TO G. INITIALIZE G WITH FILLER. DISPLAY G.
                MOVE ALL "1" TO G. INITIALIZE G WITH FILLER ALL TO VALUE. DISPLAY G.
                MOVE ALL "1" TO G. INITIALIZE G NUMERIC TO VALUE THEN REPLACING NUMERIC BY 5 THEN TO DEFAULT. DISPLAY G.
                """)
                        .run())
                .containsExactly(" 100", "  00", "AF71", " 175");
    }

    @Test
    void setToFalseGivesTheFalseValue() {
        assertThat(TestProgram.of(
                                "77 F PIC X. 88 DONE VALUE 'Y' 'y' WHEN SET TO FALSE IS 'N'. 88 ODD VALUE '1', FALSE '0'.",
                                """
                SET DONE TO TRUE. DISPLAY F. SET DONE TO FALSE. DISPLAY F. SET ODD TO FALSE. DISPLAY F.
                """)
                        .run())
                .containsExactly("Y", "N", "0");
    }

    @Test
    void inspectFindsTrailingRuns() {
        assertThat(TestProgram.of("77 T PIC X(9) VALUE 'ABXABABAB'. 77 N PIC 9. 77 M PIC 9.", """
                INSPECT T TALLYING N FOR TRAILING "AB" M FOR TRAILING "B" BEFORE "X".
                INSPECT T REPLACING TRAILING "AB" BY "--".
                DISPLAY N M T.
                """)
                        .run())
                .containsExactly("31ABX------");
    }

    @Property(tries = 15, seed = "9400")
    void aTableIsSortedWithEqualKeysInOrder(
            @ForAll @Size(min = 1, max = 20) List<@IntRange(min = -3, max = 3) Integer> keys) {
        String moves = IntStream.range(0, keys.size())
                .mapToObj(i -> "MOVE %d TO K (%d) MOVE %<d TO P (%<d)\n".formatted(keys.get(i), i + 1))
                .collect(Collectors.joining());

        List<String> shown = TestProgram.of(
                        "77 N PIC 99 VALUE %d. 77 I PIC 99. 1 T. 2 E OCCURS 1 TO 25 DEPENDING N. 3 K PIC S9 COMP-3. 3 P PIC 99."
                                .formatted(keys.size()),
                        moves
                                + "SORT E DESCENDING K PERFORM VARYING I FROM 1 BY 1 UNTIL I > N DISPLAY P (I) END-PERFORM.")
                .run();

        assertThat(shown)
                .map(Integer::valueOf)
                .isEqualTo(IntStream.rangeClosed(1, keys.size())
                        .boxed()
                        .sorted(Comparator.comparing(i -> -keys.get(i - 1)))
                        .toList());
    }

    @Test
    void aTableMayBeSortedByItsOwnKeysOrWithinAnother() {
        assertThat(TestProgram.of(
                                "1 T VALUE 'B1A1A2CBA321'. 2 E OCCURS 3 ASCENDING L DESCENDING D. 3 L PIC X. 3 D PIC 9. 2 R OCCURS 2. 3 C PIC X OCCURS 3.",
                                """
                SORT E. SORT C (2) ASCENDING. DISPLAY T.
                """)
                        .run())
                .containsExactly("A2A1B1CBA123");
    }
}
