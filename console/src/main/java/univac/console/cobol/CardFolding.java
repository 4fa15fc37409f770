package univac.console.cobol;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.Strings;
import univac.disks.CardDeck;

/** Breaks source lines of the terminal form to fit cards, for a deck that is printed. */
final class CardFolding {
    private static final char NO_QUOTE = 0;

    private CardFolding() {}

    /** Where a card ends, and what starts the next. */
    private record Break(int column, String nextStart, boolean atBlank) {}

    /** A long line is broken at a blank, or else is continued. */
    static List<String> fold(String line) {
        List<String> cards = new ArrayList<>();
        String indent = Strings.CI.startsWith(line, "D ") ? "D   " : "    ";
        String rest = line.length() > CardDeck.COLUMNS && line.matches("[\"'].*") ? " " + line : line;
        while (rest.length() > CardDeck.COLUMNS) {
            Break end = findBreak(rest, indent);
            String beyond = rest.substring(end.column());
            cards.add(rest.substring(0, end.column()));
            rest = end.nextStart() + (end.atBlank() ? beyond.stripLeading() : beyond);
        }
        cards.add(rest);
        return cards;
    }

    /** The best break is the last blank that is outside literals and follows a word, or else the start of a comment. */
    private static Break findBreak(String line, String indent) {
        char quote = NO_QUOTE;
        int blank = 0;
        boolean comment = line.startsWith("*") || line.startsWith("/");
        for (int at = 1; at < CardDeck.COLUMNS && !comment; at++) {
            char character = line.charAt(at);
            if (quote != NO_QUOTE) {
                quote = character == quote ? NO_QUOTE : quote;
            } else if (character == '"' || character == '\'') {
                quote = character;
            } else {
                comment = line.startsWith("*>", at);
                if ((comment || character == ' ') && !line.substring(1, at).isBlank()) {
                    blank = at;
                }
            }
        }
        if (blank > 0) {
            return new Break(blank, indent, true);
        }
        if (comment) {
            return new Break(CardDeck.COLUMNS, "*", false);
        }
        return new Break(CardDeck.COLUMNS, quote == NO_QUOTE ? "-" : "-" + quote, false);
    }
}
