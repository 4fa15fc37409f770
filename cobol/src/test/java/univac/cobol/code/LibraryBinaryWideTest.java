package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static univac.cobol.code.LibraryMachine.exponent;
import static univac.cobol.code.LibraryMachine.onThe9030;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.ir.Routine;

/** The 90/30's binary wide numbers, against BigDecimal. */
@PropertyDefaults(tries = 600)
class LibraryBinaryWideTest {
    private static final int WORD = 10_000_000;
    private static final MathContext AMPLE = new MathContext(120, RoundingMode.DOWN);

    /** Words are often those that make carries, borrows and bad guesses. */
    @Provide
    Arbitrary<BigDecimal> numbers() {
        Arbitrary<Integer> words = Arbitraries.oneOf(
                Arbitraries.of(0, 0, 1, 12, WORD - 1, WORD - 1, WORD / 2, WORD / 2 - 1, 99_999),
                Arbitraries.randomValue(random -> random.nextInt(WORD)));
        return Combinators.combine(
                        words.list().ofMinSize(1).ofMaxSize(10),
                        Arbitraries.of(1, 1, 1, 0, 0, 2, 2, -1, -3, 3, 4, 5, 6, 11, 12, 13, -10),
                        Arbitraries.of(1, -1))
                .as((list, place, sign) -> cut(list.stream()
                        .map(word -> BigDecimal.valueOf(sign * word))
                        .reduce(
                                BigDecimal.ZERO,
                                (sum, word) -> sum.movePointRight(7).add(word))
                        .scaleByPowerOfTen(7 * (place - list.size()))));
    }

    private static BigDecimal cut(BigDecimal number) {
        return number.setScale(14 * (5 - exponent(number)), RoundingMode.DOWN);
    }

    /** The result is stored over the first operand. */
    private static BigDecimal apply(LibraryMachine machine, String entry, BigDecimal a, int... more) {
        int result = machine.binary(a);
        machine.call(
                entry,
                IntStream.concat(IntStream.of(result, result), IntStream.of(more))
                        .toArray());
        return machine.binaryAt(result);
    }

    @Property(seed = "1", tries = 1500)
    void sumsAreThoseOfThePackedForm(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        onThe9030(machine -> {
            BigDecimal sum = apply(machine, "BADD", a, machine.binary(b), 0);
            assertThat(sum).isEqualByComparingTo(machine.apply(Routine.WIDE_ADD, a, b));
            assertThat(apply(machine, "BADD", a, machine.binary(sum), 1))
                    .isEqualByComparingTo(machine.apply(Routine.WIDE_SUBTRACT, a, sum));
        });
    }

    @Property(seed = "2")
    void productIsCut(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        onThe9030(machine ->
                assertThat(apply(machine, "BMUL", a, machine.binary(b))).isEqualByComparingTo(cut(a.multiply(b))));
    }

    @Property(seed = "3", tries = 1500)
    void quotientIsCutAtItsPlace(
            @ForAll("numbers") BigDecimal a,
            @ForAll("numbers") BigDecimal b,
            @ForAll @IntRange(min = -14, max = 3) int place) {
        Assume.that(b.signum() != 0);
        for (BigDecimal dividend : List.of(a, cut(a.multiply(b)))) {
            BigDecimal quotient = cut(dividend.divide(b, AMPLE));
            onThe9030(machine -> {
                assertThat(apply(machine, "BDIV", dividend, machine.binary(b), Integer.MIN_VALUE))
                        .isEqualByComparingTo(quotient);
                assertThat(apply(machine, "BDIV", dividend, machine.binary(b), 4 * place))
                        .isEqualByComparingTo(quotient.setScale(-7 * place, RoundingMode.DOWN));
            });
        }
    }

    @Property(seed = "4")
    void cutAndRounded(@ForAll("numbers") BigDecimal x) {
        onThe9030(machine -> {
            assertThat(apply(machine, "BCUT", x, 0)).isEqualByComparingTo(x.setScale(0, RoundingMode.DOWN));
            assertThat(apply(machine, "BFIX", x))
                    .isEqualByComparingTo(x.setScale(14 * (3 - exponent(x)), RoundingMode.HALF_UP));
        });
    }

    @Property(seed = "5")
    void packedNumberIsWidened(
            @ForAll("numbers") BigDecimal x,
            @ForAll @IntRange(min = 1, max = 31) int digits,
            @ForAll @IntRange(max = 6) int shift) {
        BigInteger integer = x.stripTrailingZeros().unscaledValue().remainder(BigInteger.TEN.pow(digits));
        onThe9030(machine -> {
            int result = machine.binary(BigDecimal.TEN);
            machine.call("BLOAD", result, machine.packed(integer, 16), (int) Math.pow(10, shift), -8);
            assertThat(machine.binaryAt(result)).isEqualByComparingTo(new BigDecimal(integer, 14 - shift));
        });
    }

    @Property(seed = "6", tries = 1500)
    void narrowingMarksLostDigits(@ForAll("numbers") BigDecimal x, @ForAll @IntRange(min = -20, max = 40) int scale) {
        BigInteger unit = BigInteger.TEN.pow(28);
        BigInteger[] parts = x.scaleByPowerOfTen(scale).toBigInteger().divideAndRemainder(unit);
        onThe9030(machine -> {
            int field = machine.packed(BigInteger.TEN, 16);
            int factor = (int) Math.pow(10, Math.floorMod(scale, 7));
            machine.call("BSTOR", field, machine.binary(x), factor, -4 * Math.floorDiv(scale, 7));
            assertThat(machine.packedAt(field, 16))
                    .isEqualTo(
                            unit.multiply(BigInteger.valueOf(parts[0].signum())).add(parts[1]));
        });
    }

    @Property(seed = "7", tries = 300)
    void powerIsExactIfItFits(@ForAll("numbers") BigDecimal x, @ForAll @IntRange(min = -130, max = 130) int n) {
        Assume.that(x.signum() != 0);
        BigDecimal power = x.pow(n, AMPLE);
        boolean fits = power.stripTrailingZeros().precision() <= 56 && n >= 0;
        BigDecimal error = fits ? BigDecimal.ZERO : power.abs().movePointLeft(54);
        onThe9030(machine -> assertThat(apply(machine, "BPOW", x, machine.binary(BigDecimal.valueOf(n))))
                .isCloseTo(power, within(error)));
    }

    @Property(seed = "8", tries = 300)
    void squareRoot(@ForAll("numbers") BigDecimal x) {
        BigDecimal root = x.abs().sqrt(AMPLE);
        onThe9030(machine ->
                assertThat(apply(machine, "BSQRT", x.abs())).isCloseTo(root, within(root.movePointLeft(55))));
    }

    @Property(seed = "9")
    void shortNumberBecomesTheNearestFloat(
            @ForAll long random,
            @ForAll @IntRange(min = 1, max = 16) int digits,
            @ForAll @IntRange(max = 9) int scale) {
        BigInteger integer = BigInteger.valueOf(new Random(random).nextLong() % (long) Math.pow(10, digits));
        onThe9030(machine -> {
            int expected = machine.wide(new BigDecimal(integer, scale));
            int actual = machine.wide(BigDecimal.TEN) + Integer.BYTES;
            machine.call(Routine.TO_FLOAT, expected, expected);
            machine.call("FLOAT", actual, machine.packed(integer, 16), (int) Math.pow(10, scale));
            assertThat(machine.bytesAt(actual, 8)).isEqualTo(machine.bytesAt(expected, 8));
        });
    }

    /** A routine that fails leaves its result as it was. */
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0, 3",
        "0, -1",
        "7, 0",
        "2, 200",
        "0.5, 70",
        "-2, -3",
        "-2, 0.5",
        "2, 0.5",
        "6.25, 0.5",
        "2, 1.5",
        "10, 13999",
        "10, 14000",
        "10, -14000",
        "10, -14001",
        "-1, 65535",
        "-1, 65537",
        "1E900, 2"
    })
    void powerHasTheLimitsOfThePackedForm(BigDecimal x, BigDecimal y) {
        onThe9030(machine -> {
            int packed = machine.wide(x);
            int binary = machine.binary(x);
            assertThat(machine.call("BPOW", binary, binary, machine.binary(y)))
                    .isEqualTo(machine.call(Routine.POWER, packed, packed, machine.wide(y)));
            assertThat(machine.binaryAt(binary)).isEqualByComparingTo(machine.wideAt(packed));
        });
    }
}
