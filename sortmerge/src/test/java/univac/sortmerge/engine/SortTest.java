package univac.sortmerge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.codes.Ebcdic;
import univac.os3.program.StepFailure;

class SortTest {
    private static final int LONGEST = 30;

    /** Few enough to make ties, with both zeros and every kind of sign among them. */
    private static final byte[] CODES =
            HexFormat.of().parseHex("000D2D01090C00104041604A4F5A5F9BB0BABBC0C1D0D1F0F0F9FF");

    @TempDir
    Path folder;

    @Property(tries = 200, seed = "9400")
    void agreesWithAStableSortOfTheValues(@ForAll long seed, @ForAll KeyFormat major, @ForAll boolean spilling) {
        Random random = new Random(seed);
        List<KeyField> fields = new ArrayList<>();
        for (int left = random.nextInt(4); left >= 0; left--) {
            KeyFormat format = fields.isEmpty() ? major : KeyFormat.values()[random.nextInt(KeyFormat.values().length)];
            int length = 1 + random.nextInt(random.nextBoolean() ? 3 : 20);
            fields.add(new KeyField(random.nextInt(LONGEST - length), length, format, random.nextBoolean()));
        }
        byte[] ranks = codes(random, 256, CODES.length);
        int variety = 2 + random.nextInt(CODES.length - 1);
        List<byte[]> records = Stream.generate(() -> codes(random, random.nextInt(LONGEST + 1), variety))
                .limit(random.nextInt(spilling ? 100 : 700))
                .toList();
        Comparator<byte[]> model = fields.stream()
                .map(field -> comparator(field, ranks))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        Path work = Path.of(System.getProperty("java.io.tmpdir"));
        assertThat(sort(new Sort(new SortPlan(SortOrder.of(fields, ranks)), spilling ? 500 : 1 << 20, work), records))
                .containsExactlyElementsOf(records.stream().sorted(model).toList());
    }

    @Property(tries = 60, seed = "9400")
    void ownCodeAndReductionWorkAcrossBatches(@ForAll long seed, @ForAll boolean ownCode) {
        Random random = new Random(seed);
        List<byte[]> records = Stream.generate(() -> new byte[] {(byte) random.nextInt(20), 1})
                .limit(random.nextInt(120))
                .toList();
        SortOrder order = ownCode ? SortOrder.by(Comparator.comparing(record -> record[0])) : SortOrder.leading(1);
        Reduction count = (earlier, later) -> List.of(new byte[] {earlier[0], (byte) (earlier[1] + later[1])});
        Map<Byte, Integer> counts = new TreeMap<>();
        records.forEach(record -> counts.merge(record[0], 1, Integer::sum));
        Sort sort = new Sort(new SortPlan(order, count, true), 200, Path.of(System.getProperty("java.io.tmpdir")));
        assertThat(sort(sort, records))
                .containsExactlyElementsOf(counts.entrySet().stream()
                        .map(entry ->
                                new byte[] {entry.getKey(), entry.getValue().byteValue()})
                        .toList());
        assertThat(sort.deleted()).isEqualTo(records.size() - counts.size());
    }

    @Test
    void aRoutineThatContradictsItselfLosesNoRecord() {
        Random random = new Random(1);
        List<byte[]> records =
                IntStream.range(0, 250).mapToObj(at -> new byte[] {(byte) at}).toList();
        SortPlan plan = new SortPlan(SortOrder.by((one, other) -> random.nextInt(3) - 1));
        assertThat(sort(new Sort(plan, 1000, folder), records)).containsExactlyInAnyOrderElementsOf(records);
    }

    @Test
    void aMergeKeepsTiesInFileOrderAndReportsDisorder() {
        List<String> reported = new ArrayList<>();
        List<Records> inputs = Stream.of("A1 C1 B1 D1", "C2 D2")
                .map(file -> Stream.of(file.split(" ")).map(Ebcdic::encode).iterator())
                .map(file -> Records.of(() -> file.hasNext() ? file.next() : null))
                .toList();
        try (Sort sort = new Sort(new SortPlan(SortOrder.leading(1)))) {
            Records merged = sort.merged(inputs, (input, number) -> reported.add(input + ":" + number));
            assertThat(Stream.generate(merged::read).takeWhile(Objects::nonNull).map(Ebcdic::decode))
                    .containsExactly("A1", "C1", "C2", "D1", "D2");
        }
        assertThat(reported).containsExactly("0:3");
    }

    @Test
    void recordsLongerThanTheBudgetAreSortedAndNoWorkFileIsLeft() {
        Random random = new Random(1);
        List<byte[]> records = Stream.generate(() -> codes(random, 300_000, CODES.length))
                .limit(5)
                .toList();
        assertThat(sort(new Sort(byFirstBytes(), 100, folder), records))
                .containsExactlyElementsOf(
                        records.stream().sorted(Arrays::compareUnsigned).toList());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWorkFileThatCannotBeMadeCancelsTheJob() {
        Sort sort = new Sort(byFirstBytes(), 100, folder.resolve("missing"));
        assertThatThrownBy(() -> sort(sort, Collections.nCopies(2, new byte[80])))
                .isInstanceOf(StepFailure.class)
                .hasMessageContainingAll("U981", "missing");
    }

    @Test
    void aWorkFileHasALimit() {
        Batch batch = new Batch(byFirstBytes().order(), 1 << 20);
        batch.add(new byte[400_000], 0, 400_000);
        try (WorkFile file = new WorkFile(folder, byFirstBytes(), 1 << 20)) {
            file.write(batch.sorted());
            file.write(batch.sorted());
            assertThatThrownBy(() -> file.write(batch.sorted())).hasMessageContainingAll("U981", "MORE THAN 1 MIB");
        }
    }

    private static SortPlan byFirstBytes() {
        return new SortPlan(SortOrder.leading(20));
    }

    private static List<byte[]> sort(Sort sort, List<byte[]> records) {
        try (sort) {
            records.forEach(sort::release);
            return Stream.generate(sort.sorted()::read)
                    .takeWhile(Objects::nonNull)
                    .toList();
        }
    }

    private static byte[] codes(Random random, int length, int variety) {
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; at++) {
            bytes[at] = CODES[random.nextInt(variety)];
        }
        return bytes;
    }

    private static Comparator<byte[]> comparator(KeyField field, byte[] ranks) {
        Map<byte[], BigInteger> values = new HashMap<>();
        Comparator<byte[]> ascending = Comparator.comparing(each -> values.computeIfAbsent(each, record -> {
            String digits = HexFormat.of().formatHex(record) + "40".repeat(LONGEST);
            return value(field.format(), digits.substring(2 * field.offset(), 2 * field.end()), ranks);
        }));
        return field.descending() ? ascending.reversed() : ascending;
    }

    /** A whole number in proportion to the value of a field, given in hexadecimal. A bad digit counts as it stands. */
    private static BigInteger value(KeyFormat format, String hex, byte[] ranks) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        String digits = hex.replaceAll(".(.)", "$1");
        return switch (format) {
            case MC, USQ -> {
                for (int at = 0; at < bytes.length; at++) {
                    bytes[at] = ranks[bytes[at] & 0xFF];
                }
                yield new BigInteger(1, bytes);
            }
            case AC ->
                new BigInteger(1, new String(bytes, Charset.forName("IBM500")).getBytes(StandardCharsets.ISO_8859_1));
            case CH, BI -> new BigInteger(1, bytes);
            case FI -> new BigInteger(bytes);
            case ZD, CTO -> signed(digits, hex.matches(".*[bd]."));
            case CLO -> signed(digits, hex.matches("[bd].*"));
            case ASL -> signed(digits.substring(1), hex.startsWith("2d"));
            case AST -> signed(StringUtils.chop(digits), hex.endsWith("2d"));
            case CSL -> signed(digits.substring(1), hex.startsWith("60"));
            case CST -> signed(StringUtils.chop(digits), hex.endsWith("60"));
            case PD -> signed(StringUtils.chop(hex), hex.matches(".*[bd]"));
            case FL -> signed(hex.substring(2) + "0".repeat(bytes[0] & 0x7F), bytes[0] < 0);
        };
    }

    private static BigInteger signed(String digits, boolean minus) {
        return new BigInteger((minus ? "-0" : "0") + digits, 16);
    }
}
