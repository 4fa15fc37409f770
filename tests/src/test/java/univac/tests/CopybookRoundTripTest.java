package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import univac.tests.RandomCopybook.Sample;

/** Random copybooks and records go through get and put, and give the same bytes. {@code -Dbooks=N} tries more. */
class CopybookRoundTripTest extends WithImages {
    private static final Pattern STRING = Pattern.compile("\"([^\"\\\\]|\\\\.)*+\"");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("books", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBytesComeBack(long seed) throws IOException {
        RandomCopybook book = new RandomCopybook(new Random(9400 * seed));
        Run.write(folder.resolve("book.cpy"), book.text());
        List<Sample> samples = Stream.generate(book::sample).limit(40).toList();
        boolean varies = book.text().contains("DEPENDING");
        byte[][] records = samples.stream()
                .map(sample -> sample.bytes.toByteArray())
                .map(record -> varies ? Reel.framed(0, record) : record)
                .toArray(byte[][]::new);
        Reel.unlabelled()
                .blocks(Stream.of(records)
                        .map(record -> varies ? Reel.framed(0, record) : record)
                        .toArray(byte[][]::new))
                .mark()
                .save(folder.resolve("a.aws"));
        String page = List.of("037", "273", "1047", "1148").get((int) (seed % 4));
        int file = 1;
        for (String host : List.of("rows.csv", "rows.jsonl")) {
            images.ok("get a.aws 1 %s --copybook book.cpy --code-page %s".formatted(host, page));
            images.ok("put a.aws %d %s --copybook book.cpy --code-page %s".formatted(++file, host, page));
            images.ok("get a.aws %d again.bin --binary%s".formatted(file, varies ? " --variable" : ""));
            assertThat(folder.resolve("again.bin"))
                    .as("%s by%n%s", host, book.text())
                    .hasBinaryContent(Reel.join(records));
        }
        assertThat(numbersIn(folder.resolve("rows.jsonl")))
                .as(book.text())
                .isEqualTo(samples.stream()
                        .flatMap(sample -> sample.numbers.stream())
                        .toList());
    }

    private static List<String> numbersIn(Path json) throws IOException {
        return NUMBER.matcher(STRING.matcher(Files.readString(json)).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
