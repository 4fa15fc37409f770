package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cobol.code.LibraryMachine.onBothModels;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.ir.Routine;
import univac.codes.Ebcdic;

@PropertyDefaults(tries = 300)
class LibraryTextTest {
    private static final int STAR = Ebcdic.encode('*');

    /** A run of one character, often ending near where a piece does, and then a few of any. */
    @Provide
    Arbitrary<String> texts() {
        return Combinators.combine(
                        Arbitraries.of("A", " ", "*"),
                        Arbitraries.of(0, 0, 0, 1, 7, 8, 60, 63, 64, 127, 253, 255, 256, 257, 511, 700),
                        Arbitraries.strings().withChars("Aab *9").ofMaxLength(5))
                .as((unit, count, tail) -> unit.repeat(count) + tail);
    }

    private static int text(LibraryMachine machine, String text) {
        return machine.bytes(Ebcdic.encode(text));
    }

    private static int table(LibraryMachine machine, IntUnaryOperator entry) {
        byte[] table = new byte[256];
        for (int code = 0; code < table.length; code++) {
            table[code] = (byte) entry.applyAsInt(code);
        }
        return machine.bytes(table);
    }

    private static String moved(LibraryMachine machine, Routine routine, String from, int length) {
        int to = text(machine, "?".repeat(length));
        machine.call(routine, to, length, text(machine, from), from.length(), STAR);
        return Ebcdic.decode(machine.bytesAt(to, length));
    }

    @Property(seed = "1")
    void movesPadAndCutOnTheirOwnSides(@ForAll("texts") String from, @ForAll("texts") String to) {
        int length = to.length();
        onBothModels(machine -> {
            assertThat(moved(machine, Routine.MOVE, from, length))
                    .isEqualTo(StringUtils.rightPad(StringUtils.left(from, length), length, '*'));
            assertThat(moved(machine, Routine.MOVE_RIGHT, from, length))
                    .isEqualTo(StringUtils.leftPad(StringUtils.right(from, length), length, '*'));
        });
    }

    @Test
    void moveIntoItsOwnSourceRepeatsTheFirstBytes() {
        onBothModels(machine -> {
            int field = text(machine, StringUtils.rightPad("ABC", 600));
            machine.call(Routine.MOVE, field + 3, 597, field, 597, STAR);
            assertThat(Ebcdic.decode(machine.bytesAt(field, 600))).isEqualTo("ABC".repeat(200));
        });
    }

    @Test
    void lengthBelowZeroCountsAsZero() {
        onBothModels(machine -> {
            int field = text(machine, "ABCD");
            int other = text(machine, "XY");
            machine.call(Routine.MOVE, field, -1, other, 2, STAR);
            machine.call(Routine.MOVE, field, -1, other, -2, STAR);
            machine.call(Routine.MOVE_RIGHT, field, -1, other, 2, STAR);
            machine.call(Routine.TRANSLATE, field, -1, table(machine, code -> 0));
            machine.call(Routine.MOVE, field, 1, other, -2, STAR);
            machine.call(Routine.MOVE_RIGHT, field + 3, 1, other, -2, STAR);
            assertThat(Ebcdic.decode(machine.bytesAt(field, 4))).isEqualTo("*BC*");
            assertThat(machine.call(Routine.COMPARE, field, 1, other, -1, STAR, 0))
                    .isZero();
            assertThat(machine.call(Routine.COMPARE, field, -3, other, -1, STAR, 0))
                    .isZero();
            assertThat(machine.call(Routine.SCAN, field, -1, table(machine, code -> 0)))
                    .isZero();
        });
    }

    @Property(seed = "2", tries = 1000)
    void comparisonPadsEachSideAndUsesTheRanks(
            @ForAll("texts") String left, @ForAll("texts") String right, @ForAll boolean ranked) {
        IntUnaryOperator rank = code -> ranked ? 255 - (code & 0xFC) : code;
        int length = Math.max(left.length(), right.length());
        int expected = Integer.signum(Arrays.compare(
                ranks(StringUtils.rightPad(left, length), rank),
                ranks(StringUtils.rightPad(right, length, '*'), rank)));
        onBothModels(machine -> assertThat(machine.call(
                        Routine.COMPARE,
                        text(machine, left),
                        left.length(),
                        text(machine, right),
                        right.length(),
                        STAR,
                        ranked ? table(machine, rank) : 0))
                .isEqualTo(expected));
    }

    private static int[] ranks(String text, IntUnaryOperator rank) {
        return text.chars()
                .map(character -> Ebcdic.encode((char) character) & 0xFF)
                .map(rank)
                .toArray();
    }

    @Property(seed = "3")
    void scanCountsUpToTheFirstStop(@ForAll("texts") String text) {
        int stop = StringUtils.indexOfAny(text, "9*");
        onBothModels(machine -> assertThat(machine.call(
                        Routine.SCAN,
                        text(machine, text),
                        text.length(),
                        table(machine, code -> code == 0xF9 || code == STAR ? code : 0)))
                .isEqualTo(stop < 0 ? text.length() : stop));
    }

    @Property(seed = "4", tries = 600)
    void findGivesTheFirstMatchWithinTheLength(
            @ForAll("texts") String before, @ForAll("texts") String sought, @ForAll @IntRange(max = 2) int cut) {
        String whole = before + sought;
        String text = StringUtils.left(whole, whole.length() - cut);
        int found = sought.isEmpty() ? -1 : text.indexOf(sought);
        onBothModels(machine -> assertThat(machine.call(
                        Routine.FIND, text(machine, whole), text.length(), text(machine, sought), sought.length()))
                .isEqualTo(found < 0 ? text.length() : found));
    }

    @Property(seed = "5")
    void translationChangesEachByteOnce(@ForAll("texts") String text) {
        byte[] expected = Ebcdic.encode(text);
        for (int i = 0; i < expected.length; i++) {
            expected[i]++;
        }
        onBothModels(machine -> {
            int field = text(machine, text);
            machine.call(Routine.TRANSLATE, field, text.length(), table(machine, code -> code + 1));
            assertThat(machine.bytesAt(field, text.length())).isEqualTo(expected);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|.|0",
                "'  12.50 '|.|12.5",
                "- .5|.|-0.5",
                "+7|.|7",
                "0.00-|.|0",
                "$1,234.56CR|.|-1234.56",
                "1.234,56 db|,|-1234.56",
                "C 12 D|.|12",
                "123456789012345678.123456789012345|.|123456789012345678.123456789012",
                "0.000000000000000000000000000019|.|1E-29",
                "1987654321098765432109876543210|.|987654321098765432109876543210"
            })
    void numberIsReadAsDigitsOverADivisor(String text, char point, BigDecimal expected) {
        onBothModels(machine -> {
            int digits = machine.packed(BigInteger.TEN, 16);
            int divisor = machine.packed(BigInteger.TEN, 16);
            machine.call(
                    Routine.NUMBER_VALUE, text(machine, text), text.length(), Ebcdic.encode(point), digits, divisor);
            assertThat(new BigDecimal(machine.packedAt(digits, 16)))
                    .isEqualByComparingTo(expected.multiply(new BigDecimal(machine.packedAt(divisor, 16))));
        });
    }
}
