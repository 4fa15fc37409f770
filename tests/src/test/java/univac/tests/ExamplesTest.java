package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example as examples/README.md says, and the commands of the first job as its page shows them. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    /** The replies of the decks that ask a question. */
    private static final Map<String, String> REPLIES = Map.of("checkpoint.jcl", "GO", "operator.jcl", "1001");

    @TempDir
    Path folder;

    static List<String> decks() throws IOException {
        return names(EXAMPLES).stream().filter(name -> name.endsWith(".jcl")).toList();
    }

    @ParameterizedTest
    @MethodSource("decks")
    void eachDeckHasCommentsAndEndsNormally(String name) throws IOException {
        Path deck = EXAMPLES.resolve(name);

        Run run = REPLIES.containsKey(name)
                ? Run.command("run", deck, "--reply", REPLIES.get(name))
                : Run.command("run", deck);

        assertThat(run.endedWith(0).console()).contains("TERMINATED NORMALLY").doesNotContain("warning");
        assertThat(Files.readAllLines(deck)).anyMatch(card -> card.matches("(// NOP|\\*) .*"));
    }

    @Test
    void theIndexNamesEveryExample() throws IOException {
        String index = Files.readString(EXAMPLES.resolve("README.md"));

        assertThat(names(EXAMPLES))
                .filteredOn(name -> !name.equals("README.md"))
                .allMatch(name -> index.contains("](" + name + ")"));
    }

    @Test
    void theFirstJobGoesAsItsPageSays() throws IOException {
        String shown = "";
        int commands = 0;
        for (String line : Files.readAllLines(Path.of("../docs/guides/first-job.md"))) {
            if (line.startsWith("    $ ./u9400 ")) {
                Run run = Run.command(Stream.of(line.strip().split(" "))
                        .skip(2)
                        .map(this::placed)
                        .toArray());
                shown = run.endedWith(0).console() + run.output();
                commands++;
            } else if (line.startsWith("    ") && !line.equals("    ...")) {
                assertThat(shown).contains(line.strip());
            }
        }
        assertThat(commands).isPositive();
    }

    private String placed(String word) {
        if (word.startsWith("examples/")) {
            return "../" + word;
        }
        return word.matches("shop.*|output|copy.txt") ? folder + "/" + word : word;
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
