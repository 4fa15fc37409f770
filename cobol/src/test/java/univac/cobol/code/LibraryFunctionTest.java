package univac.cobol.code;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static univac.cobol.code.LibraryMachine.onBothModels;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.ir.Routine;

/** Each function is checked through its inverse or its plain series, worked to 120 digits. */
@PropertyDefaults(tries = 60)
class LibraryFunctionTest {
    private static final MathContext AMPLE = new MathContext(120);
    private static final int HALVINGS = 80;

    /** Up to 18 digits, with the point anywhere among them. */
    @Provide
    Arbitrary<BigDecimal> positives() {
        return Combinators.combine(
                        Arbitraries.longs().between(1, 999_999_999_999_999_999L),
                        Arbitraries.integers().between(0, 18))
                .as((digits, scale) -> BigDecimal.valueOf(digits, scale));
    }

    private record Complex(BigDecimal real, BigDecimal imaginary) {
        Complex times(Complex other) {
            return new Complex(
                    real.multiply(other.real).subtract(imaginary.multiply(other.imaginary), AMPLE),
                    real.multiply(other.imaginary).add(imaginary.multiply(other.real), AMPLE));
        }

        Complex exp() {
            BigDecimal parts = BigDecimal.valueOf(2).pow(HALVINGS);
            Complex result = new Complex(ONE, ZERO);
            for (int n = 20; n > 0; n--) {
                Complex product = result.times(this);
                BigDecimal divisor = parts.multiply(BigDecimal.valueOf(n));
                result = new Complex(
                        product.real.divide(divisor, AMPLE).add(ONE), product.imaginary.divide(divisor, AMPLE));
            }
            for (int i = 0; i < HALVINGS; i++) {
                result = result.times(result);
            }
            return result;
        }
    }

    private static void agree(BigDecimal actual, BigDecimal expected, int digits) {
        assertThat(actual).isCloseTo(expected, within(expected.abs().movePointLeft(digits)));
    }

    @Property(seed = "1")
    void squareRoot(@ForAll("positives") BigDecimal number, @ForAll @IntRange(min = -60, max = 60) int scale) {
        BigDecimal x = number.scaleByPowerOfTen(scale);
        onBothModels(machine -> agree(machine.apply(Routine.SQUARE_ROOT, x), x.sqrt(AMPLE), 55));
    }

    @Property(seed = "2")
    void logarithm(@ForAll("positives") BigDecimal x) {
        onBothModels(machine -> agree(new Complex(machine.apply(Routine.LOGARITHM, x), ZERO).exp().real, x, 53));
    }

    @Property(seed = "3")
    void sine(@ForAll("positives") BigDecimal magnitude, @ForAll boolean minus) {
        BigDecimal x = minus ? magnitude.negate() : magnitude;
        BigDecimal expected = new Complex(ZERO, x).exp().imaginary;
        onBothModels(machine ->
                assertThat(machine.apply(Routine.SINE, x)).isCloseTo(expected, within(magnitude.movePointLeft(54))));
    }

    @Property(seed = "4")
    void arctangent(@ForAll("positives") BigDecimal magnitude, @ForAll boolean minus) {
        BigDecimal x = minus ? magnitude.negate() : magnitude;
        BigDecimal sine = x.divide(x.multiply(x).add(ONE).sqrt(AMPLE), AMPLE);
        BigDecimal cosine = sine.divide(x, AMPLE);
        onBothModels(machine -> {
            Complex point = new Complex(ZERO, machine.apply(Routine.ARCTANGENT, x)).exp();
            agree(point.imaginary, sine, 53);
            assertThat(point.real).isCloseTo(cosine, within(ONE.movePointLeft(53)));
        });
    }

    @Property(seed = "5")
    void integerPower(@ForAll("positives") BigDecimal magnitude, @ForAll @IntRange(min = -400, max = 400) int n) {
        BigDecimal x = magnitude.negate();
        onBothModels(machine -> agree(machine.apply(Routine.POWER, x, BigDecimal.valueOf(n)), x.pow(n, AMPLE), 52));
    }

    @Property(seed = "6")
    void fractionalPower(@ForAll("positives") BigDecimal x, @ForAll @IntRange(min = -900, max = 900) int hundredths) {
        onBothModels(machine -> agree(
                machine.apply(Routine.POWER, x, BigDecimal.valueOf(hundredths, 2))
                        .pow(100, AMPLE),
                x.pow(hundredths, AMPLE),
                26));
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARE_ROOT, 0, 0",
        "SQUARE_ROOT, 0.0625, 0.25",
        "SQUARE_ROOT, 1E28, 1E14",
        "LOGARITHM, 1, 0",
        "SINE, 0, 0",
        "ARCTANGENT, 0, 0"
    })
    void exactValue(Routine routine, BigDecimal x, BigDecimal expected) {
        onBothModels(machine -> assertThat(machine.apply(routine, x)).isEqualByComparingTo(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 100, 1267650600228229401496703205376",
        "10, -30, 1E-30",
        "-2, -3, -0.125",
        "-7, 0, 1",
        "0, 0.5, 0",
        "9, 0.5, 3",
        "0.0001, -0.25, 10",
        "1, 1E40, 1",
        "-1, 999999999999999999, -1",
        "10, 13999, 1E13999",
        "10, -14001, 0",
        "2, -999999999999999999, 0",
        "0.5, 1000000.5, 0"
    })
    void exactPower(BigDecimal x, BigDecimal y, BigDecimal expected) {
        onBothModels(machine -> assertThat(machine.apply(Routine.POWER, x, y)).isEqualByComparingTo(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARE_ROOT, -1E-30, 0",
        "LOGARITHM, 0, 0",
        "LOGARITHM, -2, 0",
        "POWER, 0, 0",
        "POWER, 0, -1",
        "POWER, -8, 0.5",
        "POWER, 10, 14000",
        "POWER, 10, 14000.5",
        "POWER, 0.5, -999999999999999999",
        "POWER, 2, 1E40"
    })
    void failureStoresNothing(Routine routine, BigDecimal x, BigDecimal y) {
        onBothModels(machine -> {
            int result = machine.wide(ONE);
            assertThat(machine.call(routine, result, machine.wide(x), machine.wide(y)))
                    .isNotZero();
            assertThat(machine.wideAt(result)).isEqualByComparingTo(ONE);
        });
    }

    @ParameterizedTest
    @CsvSource({"1E70", "-3E13000"})
    void sineOfAHugeAngleIsInRange(BigDecimal x) {
        onBothModels(machine -> assertThat(machine.apply(Routine.SINE, x).abs()).isLessThanOrEqualTo(ONE));
    }
}
