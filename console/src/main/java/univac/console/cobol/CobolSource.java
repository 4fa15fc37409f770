package univac.console.cobol;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.console.process.CommandFailure;
import univac.disks.CardDeck;
import univac.jcl.Card;

/**
 * A COBOL source file as embedded data. The compiler tells free layout by a first header that starts before column 7.
 *
 * @param lines numbered as in the file; those of free layout may be longer than a card
 */
record CobolSource(List<Card> lines) {
    static final int LONGEST_LINE = 1024;

    private static final Pattern HEADER = Pattern.compile("(?i) *(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern DIRECTIVE = Pattern.compile("(?i).{0,6} *(>> *SOURCE|\\$ *SET +SOURCEFORMAT)\\b.*");
    private static final Pattern DELIMITER = Pattern.compile("/[*$&]( .*)?");
    private static final int INDICATOR = 6;

    static CobolSource of(CardDeck source, boolean saidToBeFree) {
        if (source.cards().stream().allMatch(String::isBlank)) {
            throw new CommandFailure(source.name() + ": there is no program here");
        }
        boolean free = saidToBeFree || source.cards().stream().anyMatch(CobolSource::showsFreeLayout);
        List<Card> lines = new ArrayList<>();
        for (String text : source.cards()) {
            int number = lines.size() + 1;
            if (!free && text.length() > CardDeck.COLUMNS && "*/".indexOf(text.charAt(INDICATOR)) < 0) {
                throw new CommandFailure(
                        "%s, line %d, column 81: the text runs past a card; if its layout is free, give --free"
                                .formatted(source.name(), number));
            }
            lines.add(new Card(free ? free(text) : fixed(text), source.name(), number));
        }
        return new CobolSource(lines);
    }

    /** The lines as cards. A long one is broken at a blank, or else is continued. */
    static List<String> fold(String line) {
        List<String> cards = new ArrayList<>();
        String rest = line;
        while (rest.length() > CardDeck.COLUMNS) {
            char quote = 0;
            int blank = 0;
            boolean comment = rest.startsWith("*");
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
            String start = blank > 0 ? "    " : comment ? "*" : quote == 0 ? "-" : "-" + quote;
            cards.add(rest.substring(0, cut));
            rest = start + (blank > 0 ? rest.substring(cut).stripLeading() : rest.substring(cut));
        }
        cards.add(rest);
        return cards;
    }

    private static boolean showsFreeLayout(String text) {
        return (DIRECTIVE.matcher(text).matches() && Strings.CI.contains(text, "FREE"))
                || (HEADER.matcher(text).matches() && StringUtils.indexOfAnyBut(text, ' ') < INDICATOR);
    }

    /** Column 1 is the indicator, so text that starts there and could pass for none is moved over. */
    private static String free(String text) {
        if (DIRECTIVE.matcher(text).matches() || DELIMITER.matcher(text).matches()) {
            return "*" + text.stripLeading();
        }
        if (HEADER.matcher(text).matches()) {
            return " " + text.stripLeading();
        }
        return text.startsWith("\"") || text.startsWith("'") ? " " + text : text;
    }

    private static String fixed(String text) {
        if (DIRECTIVE.matcher(text).matches() || DELIMITER.matcher(text).matches()) {
            return StringUtils.left("      *" + text.stripLeading(), CardDeck.COLUMNS);
        }
        return StringUtils.left(text, CardDeck.COLUMNS);
    }
}
