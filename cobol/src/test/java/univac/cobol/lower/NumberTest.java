package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.TestProgram;
import univac.cpu.Model;

/** Binary items that use all their bits, long numbers, rounding, and text that is moved to numbers. */
class NumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PIC S9(4) COMP-5       | 2 | -32768               | 32767
            PIC 9 COMP-5           | 2 | 0                    | 65535
            PIC S9(9) COMP-5       | 4 | -2147483648          | 2147483647
            BINARY-LONG UNSIGNED   | 4 | 0                    | 4294967295
            BINARY-CHAR            | 1 | -128                 | 127
            PIC X COMP-X           | 1 | 0                    | 255
            PIC 9(7) COMP-X        | 3 | 0                    | 16777215
            PIC S9(11) COMP-X      | 5 | -549755813888        | 549755813887
            BINARY-DOUBLE          | 8 | -9223372036854775808 | 9223372036854775807
            BINARY-DOUBLE UNSIGNED | 8 | 0                    | 18446744073709551615
            """)
    void aFullBinaryItemHoldsWhatItsBytesCan(String usage, int size, String least, String most) {
        assertThat(TestProgram.of("77 B " + usage + ". 77 E PIC -(20)9.", """
                    DISPLAY LENGTH OF B.
                    MOVE %s TO B. PERFORM SHOW.
                    ADD 1 TO B ON SIZE ERROR DISPLAY "TOO LARGE".
                    IF B > 1 AND B = FUNCTION HIGHEST-ALGEBRAIC (B) DISPLAY "KEPT".
                    ADD 1 TO B. PERFORM SHOW.
                    COMPUTE B = 7 / 2. SUBTRACT 1 FROM B. MULTIPLY B BY B.
                SHOW. MOVE B TO E. DISPLAY FUNCTION TRIM (E).
                """.formatted(most))
                        .run())
                .containsExactly(Integer.toString(size), most, "TOO LARGE", "KEPT", least, "4");
    }

    @Test
    void truncNoLiftsThePictureFromComp() {
        TestProgram program = TestProgram.of("77 B PIC 99 COMP. 77 N PIC 9(4). 77 T PIC XX.", """
                MOVE 1234 TO B. MOVE B TO N. MOVE 12 TO B. MOVE B TO T. DISPLAY N " " T.
                """);

        assertThat(program.run()).containsExactly("0034 12");
        assertThat(program.with("TRUNC=NO").run()).containsExactly("1234 12");
    }

    @Property(tries = 25, seed = "9400")
    void longNumbersAgreeWithBigDecimal(@ForAll Random random) {
        List<String> usages = List.of("", "COMP-3", "SIGN LEADING", "SIGN LEADING SEPARATE", "SIGN TRAILING SEPARATE");
        StringBuilder entries = new StringBuilder("77 SHOWN PIC S9(33)V9(5) SIGN LEADING SEPARATE.\n");
        int[] digits = random.ints(3, 19, 34).toArray();
        int[] scales = random.ints(3, 0, 6).toArray();
        BigDecimal[] values = new BigDecimal[3];
        for (int i = 0; i < values.length; i++) {
            BigInteger units =
                    new BigInteger(130, random).mod(BigInteger.TEN.pow(digits[i] + scales[i] - random.nextInt(9)));
            values[i] = new BigDecimal(random.nextBoolean() ? units : units.negate(), scales[i]);
            entries.append("77 N%d PIC S9(%d)V%s %s VALUE %s.\n"
                    .formatted(
                            i,
                            digits[i],
                            "9".repeat(scales[i]),
                            usages.get(random.nextInt(usages.size())),
                            values[i].toPlainString()));
        }
        boolean rounded = random.nextBoolean();
        BigDecimal result = values[0]
                .add(values[1].multiply(new BigDecimal("1.5")))
                .setScale(scales[2], rounded ? RoundingMode.HALF_UP : RoundingMode.DOWN);
        boolean fits = result.abs().compareTo(BigDecimal.TEN.pow(digits[2])) < 0;

        List<String> shown = TestProgram.of(entries.toString(), """
                COMPUTE N2 %s = N0 + N1 * 1.5 ON SIZE ERROR CONTINUE END-COMPUTE.
                MOVE N2 TO SHOWN. DISPLAY SHOWN.
                IF N0 < N1 DISPLAY "LESS" ELSE DISPLAY "NOT LESS".
                """.formatted(rounded ? "ROUNDED" : ""))
                .run();

        assertThat(new BigDecimal(shown.get(0)).movePointLeft(5))
                .as("%s", entries)
                .isEqualByComparingTo(fits ? result : values[2]);
        assertThat(shown.get(1)).isEqualTo(values[0].compareTo(values[1]) < 0 ? "LESS" : "NOT LESS");
    }

    @ParameterizedTest
    @CsvSource({
        "AWAY-FROM-ZERO, UP",
        "NEAREST-AWAY-FROM-ZERO, HALF_UP",
        "NEAREST-EVEN, HALF_EVEN",
        "NEAREST-TOWARD-ZERO, HALF_DOWN",
        "TOWARD-GREATER, CEILING",
        "TOWARD-LESSER, FLOOR",
        "TRUNCATION, DOWN"
    })
    void roundsInEachMode(String word, RoundingMode mode) {
        List<String> shown = TestProgram.of("77 N PIC S99. 77 E PIC -9.9.", """
                PERFORM VARYING N FROM -9 BY 1 UNTIL N > 9
                    COMPUTE E ROUNDED MODE %s = N / 40
                    DISPLAY E
                END-PERFORM.
                """.formatted(word))
                .run();

        assertThat(shown)
                .map(text -> new BigDecimal(text.strip()))
                .isEqualTo(IntStream.rangeClosed(-9, 9)
                        .mapToObj(n -> BigDecimal.valueOf(n * 25L, 3).setScale(1, mode))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '12    ' | +012.00
            '-1.5'   | -001.50
            '$1,002' | +002.00
            '000123' | +123.00
            '   123' | +123.00
            '      ' | +000.00
            """)
    void textThatIsMovedToANumberIsReadAsWritten(String text, String number) {
        assertThat(TestProgram.of("77 T PIC X(6) VALUE '" + text + "'. 77 E PIC +999.99. 77 L PIC 9 VALUE 6.", """
                MOVE T TO E. DISPLAY E. MOVE T (1:L) TO E. DISPLAY E.
                """)
                        .run())
                .containsExactly(number, number);
    }

    @Test
    void theOlderLanguagesTakeTrailingBlanksForZeros() {
        assertThat(TestProgram.of("77 T PIC XXX VALUE '12'. 77 E PIC 999.9.", "MOVE T TO E. DISPLAY E.")
                        .under("COBL74")
                        .run())
                .containsExactly("120.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COMPUTE N = R + 0",
                "COMPUTE N = R",
                "COMPUTE N = R * 1",
                "DIVIDE 10 INTO R GIVING N",
                "ADD 0 TO R",
                "COMPUTE P = R"
            })
    void arithmeticOnBlanksIsADataException(String statement) {
        List<String> shown = TestProgram.of(
                        "1 G VALUE SPACES. 2 R PIC 999. 77 N PIC 999. 77 P PIC 999 COMP-3.", statement + ".")
                .runOn(Model.UNIVAC_9030, "");

        assertThat(shown).singleElement().asString().contains("STOPPED", "DATA");
    }

    @Test
    void blanksAreZerosExceptBetweenItemsOfOnePicture() {
        assertThat(TestProgram.of("1 G VALUE SPACES. 2 R PIC 99. 77 S PIC 99. 77 L PIC 999.", """
                IF R = 0 AND R = L AND R NOT = S DISPLAY "AS THE MANUAL SAYS".
                MOVE R TO S L. DISPLAY "(" S ")" L.
                """)
                        .run())
                .containsExactly("AS THE MANUAL SAYS", "(  )000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"S999", "S999 COMP-3", "S999 COMP", "S999 SIGN LEADING SEPARATE"})
    void aSignedNumberIsComparedWithAllAsItsDigits(String picture) {
        assertThat(TestProgram.of("1 G. 2 N PIC " + picture + " VALUE -999. 88 NINES VALUE ALL '9'.", """
                IF N = ALL "9" AND NINES AND ALL "89" < N DISPLAY "DIGITS".
                MOVE HIGH-VALUES TO G. IF N = HIGH-VALUES DISPLAY "STORED".
                """)
                        .run())
                .containsExactly("DIGITS", "STORED");
    }

    @Test
    void displayShowsSignAndPointOnRequest() {
        TestProgram program =
                TestProgram.of("77 n pic s9v99 value -1.25. 77 p pic v99 comp-3 value .5.", "display n ' ' p.");

        assertThat(program.run()).containsExactly("12N 50");
        assertThat(program.diagnostics()).singleElement().asString().startsWith("U9C914");
        assertThat(program.with("EDITNUM=NO").diagnostics()).isEmpty();
        assertThat(program.with("EDITNUM=YES").run()).containsExactly("-1.25 .50");
    }

    @Test
    void floatingPointIsShownPlainlyOnRequest() {
        TestProgram program = TestProgram.of("77 f comp-2. 77 n pic 9v9.", """
                move 0 to f. display f. move -12.25 to f. display f. move 300 to f. display f. move 1.5E20 to f. display f.
                move f to n.
                """);

        assertThat(program.with("EDITNUM=YES").runOn(Model.UNIVAC_9030, ""))
                .containsExactly("0", "-12.25", "300", "+1.50000000000000E+20");
        assertThat(program.diagnostics()).map(text -> text.substring(0, 6)).containsExactly("U9C914", "U9C919");
    }

    @Test
    void aFunctionThatIsMovedToCharactersKeepsItsLowDigits() {
        TestProgram program = TestProgram.of("77 T PIC X(9).", "MOVE FUNCTION NUMVAL ('12') TO T. DISPLAY T.");

        assertThat(program.run()).containsExactly("000000012");
        assertThat(program.diagnostics()).singleElement().asString().contains("leading zeros");
    }

    @Test
    void charactersAreZeroWhenAllOfThemAre() {
        assertThat(TestProgram.of(
                                "77 T PIC XX VALUE '00'. 77 U PIC XX VALUE '0'.",
                                "IF T IS ZERO AND U NOT ZERO DISPLAY 'YES'.")
                        .run())
                .containsExactly("YES");
    }
}
