package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** Follows the manual's links. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (String link : found("]\\(([^):]+)\\)", text(page)).toList()) {
                String file = StringUtils.substringBefore(link, '#');
                Path target = file.isEmpty() ? page : page.resolveSibling(file);
                assertThat(target).as("%s in %s", link, page).exists();
                if (link.contains("#")) {
                    assertThat(anchors(target))
                            .as("%s in %s", link, page)
                            .contains(StringUtils.substringAfter(link, '#'));
                }
            }
        }
    }

    @Test
    void theIndexLeadsToEveryPage() throws IOException {
        Path index = ROOT.resolve("docs/README.md");
        List<Path> listed =
                found("]\\(([^):#]+)", text(index)).map(index::resolveSibling).toList();

        assertThat(text(ROOT.resolve("README.md"))).contains("(docs/README.md)");
        assertThat(files(ROOT.resolve("docs"), ".md"))
                .filteredOn(page -> !page.equals(index))
                .isSubsetOf(listed);
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(
                        files(ROOT.resolve("docs"), ".md").stream(),
                        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")))
                .toList();
    }

    private static List<String> anchors(Path page) {
        return found("(?m)^#+ (.*)", text(page))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
