package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cpu.interpret.FloatingArithmetic.LONG;
import static univac.cpu.interpret.FloatingArithmetic.SHORT;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import univac.cpu.interpret.Combination;
import univac.cpu.interpret.FloatingArithmetic;
import univac.cpu.interpret.LongDecimal;
import univac.cpu.interpret.ShortDecimal;
import univac.cpu.interpret.Strings;

/** The functions that translated code calls, beside slower statements of them, on seeded operands rich in extremes. */
class ArithmeticAgreesTest {
    private static final int CASES = 40 * Integer.getInteger("programs", 80);

    private final Random random = new Random(9400);

    @Test
    void floatingPointIsTheInterpreters() {
        floating("ADR", LONG, (a, b) -> FloatingArithmetic.sum(a, b, LONG));
        floating("AER", SHORT, (a, b) -> FloatingArithmetic.sum(a, b, SHORT));
        floating("AWR", LONG, (a, b) -> FloatingArithmetic.unnormalizedSum(a, b, LONG));
        floating("AUR", SHORT, (a, b) -> FloatingArithmetic.unnormalizedSum(a, b, SHORT));
        floating("MDR", LONG, FloatingArithmetic::product);
        floating("MER", SHORT, FloatingArithmetic::product);
        floating("DDR", LONG, (a, b) -> FloatingArithmetic.quotient(a, b, LONG));
        floating("DER", SHORT, (a, b) -> FloatingArithmetic.quotient(a, b, SHORT));
        floating("HDR", LONG, (a, b) -> FloatingArithmetic.half(b, LONG));
        floating("HER", SHORT, (a, b) -> FloatingArithmetic.half(b, SHORT));
    }

    private void floating(String mnemonic, long precision, LongBinaryOperator function) {
        Processor processor = new Processor(
                Model.UNIVAC_9030, new Machine().program(Machine.CODE, mnemonic + " 0,2").storage, Engine.INTERPRETER);
        for (int i = 0; i < CASES; i++) {
            long first = digits(14, 16) | (long) random.nextInt(256) << 56;
            long near = (first & -1L << 56) + ((long) random.nextInt(-2, 3) << 56) ^ (random.nextLong() & 1L << 63);
            long second = digits(14, 16) | (random.nextBoolean() ? near : (long) random.nextInt(256) << 56);
            processor.loadPsw(Psw.supervisor(Machine.CODE));
            processor.setFloatingRegister(0, first & precision);
            processor.setFloatingRegister(2, second & precision);
            long wanted = processor.run(1) instanceof Stop.Limit
                    ? processor.floatingRegister(0)
                    : FloatingArithmetic.EXCEPTION;
            assertThat(function.applyAsLong(first & precision, second & precision))
                    .as("%s of %X and %X", mnemonic, first, second)
                    .isEqualTo(wanted);
        }
    }

    /** Up to so many digits of four bits, with runs of the least and of the greatest. */
    private long digits(int most, int radix) {
        int kind = random.nextInt(4);
        long digits = 0;
        for (int left = random.nextBoolean() ? most : random.nextInt(most); left > 0; left--) {
            boolean extreme = kind < 2 && random.nextInt(10) > 0;
            digits = digits << 4 | (extreme ? kind * (radix - 1) : random.nextInt(radix));
        }
        return digits;
    }

    private long signedDigits() {
        return digits(15, 10) << 4 | random.nextInt(10, 16);
    }

    private static BigInteger value(long high, long low) {
        BigInteger magnitude = new BigInteger("%x%015x".formatted(high, low >>> 4));
        return ShortDecimal.minus(low) == 1 ? magnitude.negate() : magnitude;
    }

    @Test
    void longDecimalIsExact() {
        State state = new State(Model.UNIVAC_9030, new Storage(Storage.KEY_BLOCK));
        for (int i = 0; i < CASES; i++) {
            long high1 = digits(16, 10);
            long low1 = signedDigits();
            long high2 = random.nextInt(4) == 0 ? high1 : digits(16, 10);
            long low2 = signedDigits();
            BigInteger first = value(high1, low1);
            BigInteger second = value(high2, low2);
            assertThat(Long.signum(LongDecimal.order(high1, low1, high2, low2))).isEqualTo(first.compareTo(second));

            long low = LongDecimal.sum(state, high1, low1, high2, low2, 0);
            if (first.add(second).abs().compareTo(BigInteger.TEN.pow(31)) >= 0) {
                assertThat(state.decimalHigh).isEqualTo(LongDecimal.TOO_LONG);
            } else {
                assertThat(value(state.decimalHigh, low)).isEqualTo(first.add(second));
            }

            long factor = Math.max(1, ShortDecimal.magnitude(low2));
            low = LongDecimal.product(state, high1 & 15, low1, factor, 0);
            assertThat(value(state.decimalHigh, low))
                    .isEqualTo(value(high1 & 15, low1).abs().multiply(BigInteger.valueOf(factor)));

            low = LongDecimal.quotient(state, high1, low1, factor, 0);
            assertThat(first.abs().divideAndRemainder(BigInteger.valueOf(factor)))
                    .containsExactly(value(state.decimalHigh, low), BigInteger.valueOf(state.remainder));
        }
    }

    @Test
    void stringsGoAsIfByTheByte() {
        List<Opcode> opcodes = List.of(Opcode.MVC, Opcode.NC, Opcode.OC, Opcode.XC, Opcode.MVN, Opcode.MVZ);
        List<IntBinaryOperator> rules = List.of(
                (a, b) -> b,
                (a, b) -> a & b,
                (a, b) -> a | b,
                (a, b) -> a ^ b,
                (a, b) -> (a & 0xF0) | (b & 15),
                (a, b) -> (a & 15) | (b & 0xF0));
        for (int i = 0; i < 4 * CASES; i++) {
            byte[] bytes = new byte[120];
            random.nextBytes(bytes);
            int length = 1 + random.nextInt(random.nextBoolean() ? 18 : 90);
            int target = random.nextInt(20);
            int source = random.nextInt(20);
            int kind = random.nextInt(opcodes.size());
            byte[] wanted = bytes.clone();
            for (int at = 0; at < length; at++) {
                wanted[target + at] = (byte) rules.get(kind).applyAsInt(wanted[target + at], wanted[source + at]);
            }
            if (kind == 0) {
                Strings.move(bytes, target, source, length);
            } else {
                Combination how = Combination.of(opcodes.get(kind));
                int any = Strings.combine(bytes, target, source, length, how.first(), how.second(), how.both());
                assertThat(any == 0)
                        .isEqualTo(Arrays.equals(wanted, target, target + length, new byte[length], 0, length));
            }
            assertThat(bytes).isEqualTo(wanted);
            assertThat(Long.signum(Strings.compare(bytes, target, source, length + 2)))
                    .isEqualTo(Integer.signum(Arrays.compareUnsigned(
                            bytes, target, target + length + 2, bytes, source, source + length + 2)));
        }
    }
}
