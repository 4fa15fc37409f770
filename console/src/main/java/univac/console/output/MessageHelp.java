package univac.console.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.system.messages.MessageCatalogue;

/** The cause and the cure of a numbered message, as lines for a screen. */
public final class MessageHelp {
    private static final int WIDTH = 72;

    private MessageHelp() {}

    /** Gives nothing if no message has this number. */
    public static Optional<List<String>> of(String number) {
        return MessageCatalogue.find(number).map(message -> {
            List<String> lines = new ArrayList<>(List.of(message.number()));
            lines.addAll(paragraph("Cause: ", message.cause()));
            lines.addAll(paragraph("Cure:  ", message.cure()));
            return lines;
        });
    }

    private static List<String> paragraph(String heading, String markdown) {
        String text = markdown.replaceAll("\\[([^]]*)]\\(([^)#]+)[^)]*\\)", "$1 (docs/reference/$2)")
                .replaceAll("\\[([^]]*)]\\([^)]*\\)|`", "$1");
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(heading);
        for (String word : text.split(" ", -1)) {
            if (line.length() > heading.length() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(heading.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }
}
