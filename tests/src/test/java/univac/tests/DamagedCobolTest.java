package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a program is mistyped, the compiler ends with diagnostics or a module. */
class DamagedCobolTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/cobol");
    private static final int JOBS = 60;

    @TempDir
    Path folder;

    @Test
    void neverFailsWithin() throws IOException {
        Random random = new Random(1974);
        List<Path> programs;
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            programs = files.filter(file -> file.toString().endsWith(".cob"))
                    .sorted()
                    .toList();
        }
        StringBuilder deck = new StringBuilder();
        for (int job = 0; job < JOBS; job++) {
            String source = Files.readString(programs.get(job % programs.size()));
            deck.append(CobolJob.deck("", "COBL85 MAP=NO,AXREF=NO,LIST=NO", damaged(source, random)));
        }

        assertThat(Run.deck(folder, deck.toString()).console().lines().filter(line -> line.contains("TERMINATED")))
                .hasSize(JOBS)
                .noneMatch(line -> line.contains("ABNORMALLY"));
    }

    /** Puts other words of the program in place of a few. */
    private static String damaged(String source, Random random) {
        List<MatchResult> words =
                Pattern.compile("[\\w-]+").matcher(source).results().toList();
        StringBuilder text = new StringBuilder(source);
        random.ints(3, 0, words.size())
                .distinct()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(words::get)
                .forEach(word -> text.replace(
                        word.start(),
                        word.end(),
                        words.get(random.nextInt(words.size())).group()));
        return text.toString()
                .lines()
                .map(line -> StringUtils.left(line, 72) + "\n")
                .collect(Collectors.joining());
    }
}
