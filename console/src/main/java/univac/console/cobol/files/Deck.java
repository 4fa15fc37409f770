package univac.console.cobol.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;

/**
 * Lines of data, which may be wider than cards.
 *
 * @param name for messages
 */
public record Deck(String name, List<String> lines) {
    static final Deck EMPTY = new Deck("", List.of());

    private static final String END_OF_FILE = "/*";
    private static final Pattern DELIMITER = Pattern.compile("/[*$]( .*)?");

    static Deck joined(List<Deck> decks) {
        return new Deck(
                decks.stream().map(Deck::name).collect(Collectors.joining(" and ")),
                decks.stream().flatMap(deck -> deck.lines().stream()).toList());
    }

    boolean fitsCards() {
        return lines.stream().allMatch(line -> line.length() <= CardDeck.COLUMNS);
    }

    /** Whether job control would take none of its lines for the start or the end of embedded data. */
    public boolean canBeEmbedded() {
        return fitsCards()
                && lines.stream()
                        .allMatch(line -> !DELIMITER.matcher(line).matches()
                                && line.chars().allMatch(Ebcdic::canEncode));
    }

    /** The files that a card reader would find in it. */
    List<Deck> parts() {
        List<Deck> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).equals(END_OF_FILE)) {
                parts.add(new Deck(name, lines.subList(start, at)));
                start = at + 1;
            }
        }
        if (start < lines.size() || parts.isEmpty()) {
            parts.add(new Deck(name, lines.subList(start, lines.size())));
        }
        return parts;
    }
}
