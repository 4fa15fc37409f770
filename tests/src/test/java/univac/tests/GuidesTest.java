package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each guide in a folder of its own, and holds the page to what its commands print. */
class GuidesTest {
    private static final Path GUIDES = Path.of("../docs/guides");
    private static final Path SPERRY = GUIDES.resolve("sperry-rpg.md");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> guides = Files.list(GUIDES)) {
            return Stream.concat(Stream.of(Path.of("../README.md")), guides.sorted())
                    .filter(page -> !page.equals(SPERRY))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachCommandPrintsWhatThePageShows(Path page) throws IOException {
        follow(page, new GuideShell(folder));
    }

    @Test
    @EnabledIfSystemProperty(named = "sperry.decks", matches = ".+")
    void sperrysCompilerPrintsWhatThePageShows() throws IOException {
        GuideShell shell = new GuideShell(folder);
        shell.copy(Path.of(System.getProperty("sperry.decks")), "univacemulators/U9200/CardFiles");

        follow(SPERRY, shell);
    }

    @Test
    void onlyDotsStandForWhatIsNotShown() {
        ShownCommand command =
                ShownCommand.in("    $ cat x\n    one ...\n    ...\n    four\n").get(0);

        assertThat("one!\ntwo\nthree\nfour\n").matches(command.output());
        assertThat("one\nfour\nfive\n").doesNotMatch(command.output());
        assertThat("four\none\n").doesNotMatch(command.output());
    }

    private static void follow(Path page, GuideShell shell) throws IOException {
        shell.copy(Path.of("../examples"), "examples");
        List<ShownCommand> commands = ShownCommand.in(Files.readString(page));

        assertThat(commands).isNotEmpty();
        for (ShownCommand command : commands) {
            String printed = shell.obey(command.line(), command.typed());
            assertThat(command.output().matcher(printed).matches())
                    .as("%s shows other output than this for %s%n%s", page, command.line(), printed)
                    .isTrue();
        }
    }
}
