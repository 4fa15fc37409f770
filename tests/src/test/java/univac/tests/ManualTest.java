package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** Holds the manual to the code. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final String CODE = "U9[CSAL]\\d{3}|(?:U9[JK]?|JC|AC|U[ABCPT])\\d\\d";

    @Test
    void theMessagesPageHasEveryNumberOfTheCodeOnceAndNoOther() throws IOException {
        List<String> listed = rowsOfMessages().map(row -> row.get(0)).toList();

        assertThat(listed).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(codesInSource());
    }

    @Test
    void eachMessageHasACauseAndACure() {
        assertThat(rowsOfMessages())
                .allSatisfy(row -> assertThat(row).hasSize(3).doesNotContain(""));
    }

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
    void theReadmeLeadsToEveryPage() throws IOException {
        String readme = text(ROOT.resolve("README.md"));

        assertThat(files(ROOT.resolve("docs"), ".md")).allMatch(page -> readme.contains("(docs/" + page.getFileName()));
    }

    private static Stream<List<String>> rowsOfMessages() {
        return text(ROOT.resolve("docs/messages.md"))
                .lines()
                .filter(line -> line.matches("\\| [A-Z]+\\w*\\d\\d \\|.*"))
                .map(line -> Stream.of(line.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList());
    }

    /** Most numbers stand whole in a string. The compiler has a table, and the assembler and the linkage editor share some. */
    private static Set<String> codesInSource() throws IOException {
        Set<String> codes = new TreeSet<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path source : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                files(source, ".java")
                        .forEach(
                                file -> found("\"(" + CODE + ")\\b", text(file)).forEach(codes::add));
            }
        }
        found("[A-Z]\\(\\s*(\\d{3}),", text(ROOT.resolve("cobol/src/main/java/univac/cobol/source/Problem.java")))
                .forEach(number -> codes.add("U9C" + number));
        for (Path file : files(ROOT.resolve("asm/src/main/java"), ".java")) {
            if (text(file).contains("prefix + ")) {
                found("\"(\\d{3}) ", text(file))
                        .forEach(number -> codes.addAll(List.of("U9A" + number, "U9L" + number)));
            }
        }
        return codes;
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
