package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example as examples/README.md says. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    /** The replies of the decks that ask a question. */
    private static final Map<String, String> REPLIES = Map.of("checkpoint.jcl", "GO", "operator.jcl", "1001");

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

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
