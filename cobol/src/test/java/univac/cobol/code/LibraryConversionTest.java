package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cobol.code.LibraryMachine.onBothModels;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.RuntimeLibrary;
import univac.cobol.ir.Format;
import univac.cobol.ir.Routine;
import univac.cpu.Model;

@PropertyDefaults(tries = 400)
class LibraryConversionTest {
    private static final long FRACTION = (1L << 56) - 1;

    /** Of every width. */
    @Provide
    Arbitrary<Long> longs() {
        return Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextLong()),
                        Arbitraries.of(0L, -1L, Long.MAX_VALUE, Long.MIN_VALUE, 1_000_000_000L, -999_999_999L),
                        Arbitraries.integers().between(0, 63),
                        Arbitraries.of(true, true, false))
                .as((any, edge, shift, random) -> (random ? any : edge) >> shift);
    }

    @Test
    void everyRoutineIsThereForBothModels() {
        for (Model model : Model.values()) {
            for (Routine routine : Routine.values()) {
                assertThat(RuntimeLibrary.modules()).containsKey(CodeGenerator.libraryPrefix(model) + routine.entry());
            }
        }
    }

    @Property(seed = "1")
    void packedBecomesBinaryInPlace(@ForAll("longs") long value, @ForAll @IntRange(min = 1, max = 16) int room) {
        BigInteger number = BigInteger.valueOf(value);
        int length =
                Math.max(room, Format.Packed.bytesFor(number.abs().toString().length()));
        onBothModels(machine -> {
            int field = machine.bytes(Arrays.copyOf(Decimal.pack(number, length), 16));
            machine.call(Routine.TO_BINARY, field, field, length);
            assertThat(longAt(machine, field)).isEqualTo(value);
        });
    }

    @Property(seed = "2")
    void binaryBecomesPackedInPlace(@ForAll("longs") long value) {
        onBothModels(machine -> {
            int doubleword =
                    machine.bytes(ByteBuffer.allocate(16).putLong(value).array());
            int word = machine.bytes(ByteBuffer.allocate(16).putInt((int) value).array());
            machine.call(Routine.TO_DECIMAL, doubleword, doubleword, 8);
            machine.call(Routine.TO_DECIMAL, word, word, 4);
            assertThat(machine.packedAt(doubleword, 16)).isEqualTo(value);
            assertThat(machine.packedAt(word, 16)).isEqualTo((int) value);
        });
    }

    @Property(seed = "3")
    void remainderHasTheDividendsSign(@ForAll int value, @ForAll @IntRange(min = 1) int modulus) {
        onBothModels(machine ->
                assertThat(machine.call(Routine.REMAINDER, value, modulus)).isEqualTo(value % modulus));
    }

    @Property(seed = "4")
    void floatGoesThereAndBack(
            @ForAll @IntRange(max = 255) int head, @ForAll @LongRange(min = 1L << 52, max = FRACTION) long fraction) {
        long bits = (long) head << 56 | fraction;
        onBothModels(machine -> {
            int wide = machine.wide(BigDecimal.ONE);
            machine.call(
                    Routine.FROM_FLOAT,
                    wide,
                    machine.bytes(ByteBuffer.allocate(8).putLong(bits).array()));
            MathContext digits = new MathContext(54);
            assertThat(machine.wideAt(wide).subtract(valueOf(bits)).abs())
                    .isLessThan(valueOf(bits).abs().round(digits).movePointLeft(digits.getPrecision()));
            assertThat(stored(machine, machine.wideAt(wide))).isEqualTo(bits);
        });
    }

    @Property(seed = "5")
    void floatIsTheNearest(@ForAll("longs") long digits, @ForAll @IntRange(min = -55, max = 75) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        onBothModels(machine -> {
            long bits = stored(machine, number);
            BigDecimal unit = valueOf(bits & ~FRACTION | 1);
            assertThat(bits & FRACTION)
                    .isEqualTo(number.divide(unit, 0, RoundingMode.HALF_UP).longValueExact());
            assertThat(bits == 0 ? digits == 0 : (bits & FRACTION) >= 1L << 52).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 401999999999999A",
        "-1, C110000000000000",
        "0.99999999999999999999, 4110000000000000",
        "1E-79, 0",
        "1E-200, 0"
    })
    void floatOfAKnownNumber(BigDecimal number, String bits) {
        onBothModels(machine -> assertThat(stored(machine, number)).isEqualTo(Long.parseUnsignedLong(bits, 16)));
    }

    @ParameterizedTest
    @CsvSource({"7.3E75", "-1E200"})
    void floatOverflowStoresNothing(BigDecimal number) {
        onBothModels(machine -> {
            int result = machine.bytes(new byte[8]);
            assertThat(machine.call(Routine.TO_FLOAT, result, machine.wide(number)))
                    .isNotZero();
            assertThat(longAt(machine, result)).isZero();
        });
    }

    private static long stored(LibraryMachine machine, BigDecimal number) {
        int result = machine.packed(BigInteger.TEN, 8);
        assertThat(machine.call(Routine.TO_FLOAT, result, machine.wide(number))).isZero();
        return longAt(machine, result);
    }

    private static long longAt(LibraryMachine machine, int address) {
        return ByteBuffer.wrap(machine.bytesAt(address, 8)).getLong();
    }

    private static BigDecimal valueOf(long bits) {
        int exponent = (int) (bits >> 56 & 0x7F) - 64 - 14;
        BigDecimal unit = new BigDecimal(exponent < 0 ? "0.0625" : "16").pow(Math.abs(exponent));
        return unit.multiply(BigDecimal.valueOf(bits < 0 ? -(bits & FRACTION) : bits & FRACTION));
    }
}
