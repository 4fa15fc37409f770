package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cobol.code.LibraryMachine.BASE;
import static univac.cobol.code.LibraryMachine.exponent;
import static univac.cobol.code.LibraryMachine.onBothModels;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import univac.cobol.ir.Routine;

@PropertyDefaults(tries = 600)
class LibraryWideTest {
    private static final long LIMB = BASE.longValueExact();

    /** Limbs are often those that make carries, borrows and bad guesses. */
    @Provide
    Arbitrary<BigDecimal> numbers() {
        Arbitrary<Long> limbs = Arbitraries.oneOf(
                Arbitraries.of(0L, 1L, 12L, LIMB - 1, LIMB / 2, LIMB / 10, LIMB / 10 - 1),
                Arbitraries.randomValue(random -> random.nextLong(LIMB)));
        return Combinators.combine(
                        limbs.list().ofMinSize(1).ofMaxSize(5),
                        Arbitraries.of(1, 1, 1, 0, 0, 2, 2, -1, -3, 3, 5, 6, 8),
                        Arbitraries.of(BigDecimal.ONE, BigDecimal.ONE.negate()))
                .as((list, exponent, sign) -> list.stream()
                        .map(BigDecimal::valueOf)
                        .reduce(
                                BigDecimal.ZERO,
                                (sum, limb) -> sum.multiply(BASE).add(limb))
                        .scaleByPowerOfTen(14 * (exponent - list.size()))
                        .multiply(sign));
    }

    private static BigDecimal kept(BigDecimal number, int limbs, RoundingMode mode) {
        return number.setScale(14 * (limbs - exponent(number)), mode);
    }

    private static void check(Routine routine, BigDecimal a, BigDecimal b, BigDecimal exact) {
        onBothModels(machine ->
                assertThat(machine.apply(routine, a, b)).isEqualByComparingTo(kept(exact, 5, RoundingMode.DOWN)));
    }

    @Property(seed = "1", tries = 1500)
    void sumAndDifferenceAreCut(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        BigDecimal counted = b.signum() != 0 && exponent(b) - exponent(a) > 5 ? BigDecimal.ZERO : a;
        BigDecimal other = a.signum() != 0 && exponent(a) - exponent(b) > 5 ? BigDecimal.ZERO : b;
        check(Routine.WIDE_ADD, a, b, counted.add(other));
        check(Routine.WIDE_SUBTRACT, a, b, counted.subtract(other));
    }

    @Property(seed = "2")
    void nearNumbersCancel(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        BigDecimal near = kept(a.add(b), 5, RoundingMode.DOWN);
        Assume.that(exponent(near) == exponent(a));
        check(Routine.WIDE_SUBTRACT, a, near, a.subtract(near));
    }

    @Property(seed = "3")
    void productIsCut(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        check(Routine.WIDE_MULTIPLY, a, b, a.multiply(b));
    }

    @Property(seed = "4", tries = 1500)
    void quotientIsCut(@ForAll("numbers") BigDecimal a, @ForAll("numbers") BigDecimal b) {
        Assume.that(b.signum() != 0);
        BigDecimal product = kept(a.multiply(b), 5, RoundingMode.DOWN);
        MathContext ample = new MathContext(80, RoundingMode.DOWN);
        check(Routine.WIDE_DIVIDE, a, b, a.divide(b, ample));
        check(Routine.WIDE_DIVIDE, product, b, product.divide(b, ample));
    }

    @Test
    void divisionByZeroStoresNothing() {
        onBothModels(machine -> {
            int result = machine.wide(BigDecimal.TEN);
            assertThat(machine.call(Routine.WIDE_DIVIDE, result, result, machine.wide(BigDecimal.ZERO)))
                    .isNotZero();
            assertThat(machine.wideAt(result)).isEqualByComparingTo(BigDecimal.TEN);
        });
    }

    @Test
    void resultMayReplaceTheSecondOperand() {
        onBothModels(machine -> {
            int a = machine.wide(new BigDecimal("7.5"));
            int b = machine.wide(new BigDecimal("2.5"));
            for (Routine routine :
                    new Routine[] {Routine.WIDE_DIVIDE, Routine.WIDE_MULTIPLY, Routine.WIDE_ADD, Routine.WIDE_SUBTRACT
                    }) {
                machine.call(routine, b, a, b);
            }
            assertThat(machine.wideAt(b)).isEqualByComparingTo("-22.5");
        });
    }

    @Property(seed = "5")
    void wholeAndRounded(@ForAll("numbers") BigDecimal number) {
        onBothModels(machine -> {
            assertThat(machine.apply(Routine.WIDE_WHOLE, number))
                    .isEqualByComparingTo(number.setScale(0, RoundingMode.DOWN));
            assertThat(machine.apply(Routine.WIDE_ROUND, number))
                    .isEqualByComparingTo(kept(number, 3, RoundingMode.HALF_UP));
        });
    }

    @Property(seed = "6")
    void packedIntegerIsWidened(@ForAll("numbers") BigDecimal number) {
        BigInteger integer = number.unscaledValue().remainder(BigInteger.TEN.pow(31));
        onBothModels(machine -> {
            int result = machine.wide(BigDecimal.TEN);
            machine.call(Routine.WIDEN, result, machine.packed(integer, 16));
            assertThat(machine.wideAt(result)).isEqualByComparingTo(new BigDecimal(integer));
        });
    }

    @Property(seed = "7")
    void narrowingMarksLostDigits(@ForAll("numbers") BigDecimal number) {
        BigInteger unit = BigInteger.TEN.pow(28);
        BigInteger[] parts = number.toBigInteger().divideAndRemainder(unit);
        onBothModels(machine -> {
            int field = machine.wide(number);
            machine.call(Routine.NARROW, field, field);
            assertThat(machine.packedAt(field, 16))
                    .isEqualTo(
                            unit.multiply(BigInteger.valueOf(parts[0].signum())).add(parts[1]));
        });
    }
}
