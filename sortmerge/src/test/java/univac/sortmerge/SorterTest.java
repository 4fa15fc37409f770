package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.os3.program.StepFailure;

class SorterTest {
    private static final int LONGEST = 30;

    /** Few enough to make ties, with both zeros and every kind of sign among them. */
    private static final byte[] CODES = HexFormat.of().parseHex("000D01090C00104041604E9BB0C0C1D0D1F0F0F9FF");

    @TempDir
    Path folder;

    @Property(tries = 300, seed = "9400")
    void agreesWithAStableSortOfTheValues(@ForAll long seed, @ForAll KeyFormat major, @ForAll boolean spilling) {
        Random random = new Random(seed);
        List<SortOrder.Field> fields = new ArrayList<>();
        for (int left = random.nextInt(4); left >= 0; left--) {
            KeyFormat format = fields.isEmpty() ? major : KeyFormat.values()[random.nextInt(KeyFormat.values().length)];
            int length = 1 + random.nextInt(random.nextBoolean() ? 3 : 20);
            fields.add(new SortOrder.Field(random.nextInt(LONGEST - length), length, format, random.nextBoolean()));
        }
        byte[] ranks = random.nextBoolean() ? null : codes(random, 256, CODES.length);
        int variety = 2 + random.nextInt(CODES.length - 1);
        List<byte[]> records = Stream.generate(() -> codes(random, random.nextInt(LONGEST + 1), variety))
                .limit(random.nextInt(200))
                .toList();
        Comparator<byte[]> model = fields.stream()
                .map(field -> comparator(field, ranks))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        Path work = Path.of(System.getProperty("java.io.tmpdir"));
        assertThat(sort(new Sorter(new SortOrder(fields, ranks), spilling ? 500 : 1 << 20, work), records))
                .containsExactlyElementsOf(records.stream().sorted(model).toList());
    }

    @Test
    void recordsLongerThanTheBudgetAreSortedAndNoWorkFileIsLeft() {
        Random random = new Random(1);
        List<byte[]> records = Stream.generate(() -> codes(random, 300_000, CODES.length))
                .limit(5)
                .toList();
        assertThat(sort(new Sorter(byFirstBytes(), 100, folder), records))
                .containsExactlyElementsOf(
                        records.stream().sorted(Arrays::compareUnsigned).toList());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWorkFileThatCannotBeMadeCancelsTheJob() {
        Sorter sorter = new Sorter(byFirstBytes(), 100, folder.resolve("missing"));
        assertThatThrownBy(() -> sort(sorter, Collections.nCopies(2, new byte[80])))
                .isInstanceOf(StepFailure.class)
                .hasMessageContainingAll("U981", "missing");
    }

    private static SortOrder byFirstBytes() {
        return new SortOrder(List.of(new SortOrder.Field(0, 20, KeyFormat.CHARACTER, false)), null);
    }

    private static List<byte[]> sort(Sorter sorter, List<byte[]> records) {
        try (sorter) {
            records.forEach(sorter::release);
            return Stream.generate(sorter::next).takeWhile(Objects::nonNull).toList();
        }
    }

    private static byte[] codes(Random random, int length, int variety) {
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; at++) {
            bytes[at] = CODES[random.nextInt(variety)];
        }
        return bytes;
    }

    private static Comparator<byte[]> comparator(SortOrder.Field field, byte[] ranks) {
        Comparator<byte[]> ascending = Comparator.comparing(record -> {
            String digits = HexFormat.of().formatHex(record) + "40".repeat(LONGEST);
            return value(field.format(), digits.substring(2 * field.offset(), 2 * field.end()), ranks);
        });
        return field.descending() ? ascending.reversed() : ascending;
    }

    /** A whole number in proportion to the value of a field, given in hexadecimal. A bad digit counts as it stands. */
    private static BigInteger value(KeyFormat format, String hex, byte[] ranks) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        String digits = hex.replaceAll(".(.)", "$1");
        return switch (format) {
            case CHARACTER -> {
                for (int at = 0; ranks != null && at < bytes.length; at++) {
                    bytes[at] = ranks[bytes[at] & 0xFF];
                }
                yield new BigInteger(1, bytes);
            }
            case UNSIGNED_BINARY -> new BigInteger(1, bytes);
            case SIGNED_BINARY -> new BigInteger(bytes);
            case ZONED -> signed(digits, hex.matches(".*[bd]."));
            case ZONED_LEADING_SIGN -> signed(digits, hex.matches("[bd].*"));
            case LEADING_SEPARATE_SIGN -> signed(digits.substring(1), hex.startsWith("60"));
            case TRAILING_SEPARATE_SIGN -> signed(StringUtils.chop(digits), hex.endsWith("60"));
            case PACKED -> signed(StringUtils.chop(hex), hex.matches(".*[bd]"));
            case FLOATING -> signed(hex.substring(2) + "0".repeat(bytes[0] & 0x7F), bytes[0] < 0);
        };
    }

    private static BigInteger signed(String digits, boolean minus) {
        return new BigInteger((minus ? "-0" : "0") + digits, 16);
    }
}
