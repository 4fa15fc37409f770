package univac.console.cobol;

import java.util.ArrayList;
import java.util.List;
import univac.disks.CardDeck;

/** Breaks source lines of the terminal form to fit cards, for a deck that is printed. */
final class CardFolding {
    private CardFolding() {}

    /** A long line is broken at a blank, or else is continued. */
    static List<String> fold(String line) {
        List<String> cards = new ArrayList<>();
        String indent = line.regionMatches(true, 0, "D ", 0, 2) ? "D   " : "    ";
        String rest = line.length() > CardDeck.COLUMNS && line.matches("[\"'].*") ? " " + line : line;
        while (rest.length() > CardDeck.COLUMNS) {
            char quote = 0;
            int blank = 0;
            boolean comment = rest.startsWith("*") || rest.startsWith("/");
            for (int i = 1; i < CardDeck.COLUMNS && !comment; i++) {
                char character = rest.charAt(i);
                comment = quote == 0 && rest.startsWith("*>", i);
                if (quote == 0
                        && (comment || character == ' ')
                        && !rest.substring(1, i).isBlank()) {
                    blank = i;
                }
                boolean opens = quote == 0 && (character == '"' || character == '\'');
                quote = opens ? character : character == quote ? 0 : quote;
            }
            int cut = blank > 0 ? blank : CardDeck.COLUMNS;
            String start = blank > 0 ? indent : comment ? "*" : quote == 0 ? "-" : "-" + quote;
            cards.add(rest.substring(0, cut));
            rest = start + (blank > 0 ? rest.substring(cut).stripLeading() : rest.substring(cut));
        }
        cards.add(rest);
        return cards;
    }
}
