package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does each command of the guide in a copy of its folder, and holds the page to all that the command prints. */
class CobolGuideTest {
    private static final Pattern COMMAND =
            Pattern.compile("    \\$ (?:printf '([^']*)' \\| )?(.*)\n((?:    (?!\\$ ).*\n)*)");

    @Test
    void theGuideShowsWhatItsCommandsPrint(@TempDir Path root) throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("../examples/cobol"))) {
            for (Path example : examples.toList()) {
                Files.copy(example, root.resolve(example.getFileName()));
            }
        }
        CobolFolder folder = new CobolFolder(root);
        Matcher command = COMMAND.matcher(Files.readString(Path.of("../docs/guides/your-cobol.md")));
        int commands = 0;
        for (; command.find(); commands++) {
            String input = command.group(1) == null ? "" : command.group(1).replace("\\n", "\n");
            List<String> shown =
                    command.group(3).lines().map(line -> line.substring(4)).toList();

            assertThat(printed(folder, input, command.group(2)).lines().toList())
                    .as(command.group(2))
                    .containsExactlyElementsOf(shown);
        }
        assertThat(commands).isGreaterThan(5);
    }

    private static String printed(CobolFolder folder, String input, String line) {
        if (line.startsWith("cat ")) {
            return folder.read(line.substring("cat ".length()));
        }
        String[] parts = line.split(" \\| grep ", -1);
        String[] words = parts[0].replaceAll("[\\w-]+\\.(cob|txt|jcl)", "@$0")
                .replace("--files .", "--files @")
                .split(" ", -1);
        Run run = folder.command(input, List.of(words).subList(1, words.length).toArray(String[]::new));
        String wanted = parts.length == 1 ? "" : parts[1].replace("'", "");
        return run.console()
                + String.join(
                        "\n",
                        run.output()
                                .lines()
                                .filter(Pattern.compile(wanted).asPredicate())
                                .toList());
    }
}
