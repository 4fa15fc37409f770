package univac.console.site;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import univac.disks.HostText;
import univac.disks.Typography;

/** A site's file as an editor or a word processor has left it, made into YAML. */
final class YamlText {
    /** The widths that an editor may have given a tab. YAML allows none in an indent. */
    static final List<Integer> TAB_WIDTHS = List.of(8, 4, 2);

    /** Quotation marks and dashes count only where YAML's own would stand, since a file's name may have them. */
    private static final Pattern PASTED = Pattern.compile("[\\p{Zs}&&[^ ]]|[\\u200B\\uFEFF]"
            + "|(?<=^|[\\h\\[{,])[\\u2018\\u201C\\u201E]"
            + "|[\\u2019\\u201D\\u201C](?=\\h*([#,:\\]}]|$))"
            + "|(?<=^\\h{0,40})[\\p{Pd}\\u2212&&[^-]](?=\\h)"
            + "|(?<=\\bread)[\\p{Pd}\\u2212&&[^-]](?=only\\h*:)");

    private final List<String> lines;

    YamlText(String name, byte[] file, Consumer<String> warnings) {
        List<String> written = HostText.decode(file).replace("\f", "").lines().toList();
        if (!HostText.decoded(ByteBuffer.wrap(file)).encoding().name().startsWith("UTF")) {
            warnings.accept("u9400: warning: " + name + " is not UTF-8, and is read as Windows-1252");
        }
        lines = written.stream().map(YamlText::plain).toList();
        for (int line = 0; line < lines.size(); line++) {
            if (!lines.get(line).equals(written.get(line))) {
                MatchResult first =
                        PASTED.matcher(written.get(line)).results().findFirst().orElseThrow();
                warnings.accept(String.format(
                        Locale.ROOT,
                        "u9400: warning: %s, line %d, column %d: %s",
                        name,
                        line + 1,
                        first.start() + 1,
                        Typography.reading(first.group().charAt(0), meant(first))));
            }
        }
    }

    String withTabsOf(int width) {
        return lines.stream().map(line -> expanded(line, width) + "\n").collect(Collectors.joining());
    }

    private static String plain(String line) {
        return line.stripLeading().startsWith("#") ? line : PASTED.matcher(line).replaceAll(YamlText::meant);
    }

    private static String meant(MatchResult pasted) {
        return Typography.meant(pasted.group().charAt(0)).orElseGet(() -> HostText.plainBlanks(pasted.group()));
    }

    private static String expanded(String line, int width) {
        StringBuilder text = new StringBuilder();
        line.chars()
                .forEach(next -> text.append(next == '\t' ? " ".repeat(width - text.length() % width) : (char) next));
        return text.toString();
    }
}
