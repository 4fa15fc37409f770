package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import univac.codes.message.Message;
import univac.system.messages.MessageCatalogue;

/** Holds docs/reference/messages.md to the catalogue. With {@code -Dmessages.write=true} it writes the page's tables afresh. */
class MessagesPageTest {
    private static final Path PAGE = Path.of("../docs/reference/messages.md");

    /** A comment with a pattern of numbers, and the table of those numbers that follows it. */
    private static final Pattern TABLE = Pattern.compile("<!-- numbers: (\\S+) -->\n(?:\\|.*\n)*");

    private record Row(String number, String cause, String cure) {
        @Override
        public String toString() {
            return "| %s | %s | %s |\n".formatted(number, cell(cause), cell(cure));
        }

        private static String cell(String text) {
            return text.replace("|", "\\|");
        }
    }

    private final List<Row> rows = MessageCatalogue.all().stream()
            .map(Message::definition)
            .map(message -> new Row(message.number(), message.cause(), message.cure()))
            .distinct()
            .toList();

    @Test
    void thePageHasEveryNumberOnceWithItsCauseAndCure() throws IOException {
        String page = Files.readString(PAGE);
        List<Row> listed = new ArrayList<>();

        String wanted = TABLE.matcher(page).replaceAll(table -> {
            List<Row> own = rows.stream()
                    .filter(row -> row.number().matches(table.group(1)))
                    .toList();
            listed.addAll(own);
            return Matcher.quoteReplacement("<!-- numbers: " + table.group(1) + " -->\n"
                    + "| Number | Cause | Cure |\n| --- | --- | --- |\n"
                    + own.stream().map(Row::toString).collect(Collectors.joining()));
        });
        if (Boolean.getBoolean("messages.write")) {
            Files.writeString(PAGE, wanted);
        }

        assertThat(listed).containsExactlyInAnyOrderElementsOf(rows);
        assertThat(PAGE).as("write it afresh with -Dmessages.write=true").hasContent(wanted);
    }

    @Test
    void aNumberHasOneCauseAndOneCure() {
        assertThat(rows).extracting(Row::number).doesNotHaveDuplicates();
        assertThat(rows).allSatisfy(row -> {
            assertThat(row.cause()).endsWith(".");
            assertThat(row.cure()).endsWith(".");
        });
    }

    @Test
    void everyTextIsASoundPattern() {
        Pattern specifier = Pattern.compile("%(?:%|n|(?:\\d+\\$|<)?[-,0+ #]*\\d*(?:\\.\\d+)?(?:[sdxXcf]|t[A-Za-z]))");

        assertThat(MessageCatalogue.all())
                .allSatisfy(message -> assertThat(
                                specifier.matcher(message.definition().text()).replaceAll(""))
                        .doesNotContain("%"));
    }
}
