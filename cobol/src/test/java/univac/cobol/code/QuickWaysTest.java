package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import univac.cobol.TestProgram;
import univac.cpu.Model;

/** The code that is chosen for speed alone gives what exact arithmetic does. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class QuickWaysTest {
    private static long number(Random random, int digits) {
        return random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(digits));
    }

    private static List<BigDecimal> numbers(List<String> shown) {
        return shown.stream()
                .map(line -> new BigDecimal(line.strip()).stripTrailingZeros())
                .toList();
    }

    private static List<BigDecimal> numbers(Number... expected) {
        return numbers(Stream.of(expected).map(Number::toString).toList());
    }

    @Property(seed = "1")
    void remaindersAndFloorsOfLongNumbers(@ForAll long seed) {
        Random random = new Random(seed);
        long a = number(random, 18);
        long b = number(random, 10) | 1;
        BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(16_807));
        BigInteger divisor = BigInteger.valueOf(b);
        List<String> shown = TestProgram.of(
                        "77 A PIC S9(18) COMP VALUE %s.\n77 B PIC S9(10) VALUE %s.\n77 E PIC -(18)9.".formatted(a, b),
                        """
                        COMPUTE E = FUNCTION MOD (A * 16807, 2147483647) DISPLAY E
                        COMPUTE E = FUNCTION MOD (A * 16807, B) DISPLAY E
                        COMPUTE E = FUNCTION REM (A * 16807, B) DISPLAY E
                        COMPUTE E = FUNCTION MOD (B, 7) DISPLAY E
                        COMPUTE E = FUNCTION INTEGER (A / 7) DISPLAY E
                        COMPUTE E = FUNCTION MAX (A, B, 2.5) DISPLAY E.
                        """)
                .run();
        BigInteger modulus = product.mod(divisor.abs());
        assertThat(numbers(shown))
                .isEqualTo(numbers(
                        product.mod(BigInteger.valueOf(Integer.MAX_VALUE)),
                        b < 0 && modulus.signum() > 0 ? modulus.add(divisor) : modulus,
                        product.remainder(divisor),
                        Math.floorMod(b, 7),
                        Math.floorDiv(a, 7),
                        Math.max(Math.max(a, b), 2)));
    }

    @Property(seed = "2")
    void nativeDoublewordsUseAllTheirBits(@ForAll long a, @ForAll int b) {
        List<String> shown = TestProgram.of("""
                        01 BITS PIC X(8) VALUE X'%016X'.
                        01 A REDEFINES BITS PIC S9(18) COMP-5.
                        77 C PIC S9(18) COMP-5.
                        77 P PIC S9(20) COMP-3.
                        77 E PIC -(20)9.
                        """.formatted(a), """
                        COMPUTE C = A - %s MOVE C TO E DISPLAY E
                        MOVE A TO P MOVE P TO C MOVE C TO E DISPLAY E.
                        """.formatted(b)).run();
        assertThat(numbers(shown)).isEqualTo(numbers(a - b, a));
    }

    /** A fraction of 14 hexadecimal digits is a number that BigDecimal holds exactly. */
    @Property(seed = "3", tries = 60)
    void floatingPointIsRoundedExactly(@ForAll long seed, @ForAll @IntRange(min = -3, max = 13) int exponent) {
        Random random = new Random(seed);
        long fraction = random.nextLong(1L << 52, 1L << 56) & -1L << random.nextInt(53);
        boolean minus = random.nextBoolean();
        BigDecimal exact =
                new BigDecimal(minus ? -fraction : fraction).multiply(new BigDecimal("0.0625").pow(14 - exponent));
        List<String> shown = TestProgram.of(
                        """
                        01 BITS PIC X(8) VALUE X'%02X%014X'.
                        01 F REDEFINES BITS COMP-2.
                        77 E PIC -(16)9.99.
                        """.formatted((minus ? 0xC0 : 0x40) + exponent, fraction), "MOVE F TO E DISPLAY E.")
                .runOn(Model.UNIVAC_9030, "");
        assertThat(numbers(shown)).isEqualTo(numbers(exact.setScale(2, RoundingMode.HALF_UP)));
    }

    /** The keys are the even numbers, so the searches must find those and no others. */
    @Property(seed = "4", tries = 12)
    void searchesFindEveryKey(@ForAll @IntRange(min = 1, max = 40) int size, @ForAll int usage) {
        List<String> shown = TestProgram.of(
                        """
                        01 T. 02 ROW OCCURS %s ASCENDING K INDEXED BY X. 03 K PIC 99 %2$s.
                        01 W. 02 WANTED PIC 99 %2$s OCCURS 90.
                        77 I PIC 99.
                        77 A PIC 99.
                        77 B PIC 99.
                        """.formatted(size, List.of("DISPLAY", "COMP", "COMP-3").get(Math.floorMod(usage, 3))),
                        """
                        PERFORM VARYING I FROM 1 BY 1 UNTIL I > %s
                        COMPUTE K (I) = 2 * I END-PERFORM
                        PERFORM VARYING I FROM 1 BY 1 UNTIL I > 90
                        MOVE I TO WANTED (I) MOVE 0 TO A B SET X TO 1
                        SEARCH ROW WHEN K (X) = WANTED (I) SET A TO X END-SEARCH
                        SEARCH ALL ROW WHEN K (X) = I SET B TO X END-SEARCH
                        DISPLAY A B END-PERFORM.
                        """.formatted(size))
                .run();
        assertThat(shown)
                .isEqualTo(IntStream.rangeClosed(1, 90)
                        .mapToObj(key -> String.format(
                                        Locale.ROOT, "%02d", key % 2 == 0 && key <= 2 * size ? key / 2 : 0)
                                .repeat(2))
                        .toList());
    }

    @Test
    void evaluateReadsBlanksAsZerosAndKeepsFractions() {
        assertThat(TestProgram.of("01 G VALUE ' 7'. 02 N PIC 99.", """
                        EVALUATE N WHEN 7.5 DISPLAY 'A' WHEN 6.5 THRU 7 DISPLAY 'B'
                        WHEN OTHER DISPLAY 'C'.
                        """).run()).containsExactly("B");
    }

    @Test
    void stringsOfOneVaryingLengthAreCompared() {
        assertThat(TestProgram.of("77 T PIC X(8) VALUE 'ABCXABCA'.\n77 N PIC 9 VALUE 3.", """
                        IF T (1:N) = T (5:N) DISPLAY 'SAME' END-IF
                        ADD 1 TO N
                        IF T (1:N) > T (5:N) DISPLAY FUNCTION REVERSE (T).
                        """)
                        .run())
                .containsExactly("SAME", "ACBAXCBA");
    }
}
