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
public record DataDeck(String name, List<String> lines) {
    static final DataDeck EMPTY = new DataDeck("", List.of());

    private static final String END_OF_FILE = "/*";
    private static final Pattern DELIMITER = Pattern.compile("/[*$]( .*)?");

    static DataDeck joined(List<DataDeck> decks) {
        return new DataDeck(
                decks.stream().map(DataDeck::name).collect(Collectors.joining(" and ")),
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
    List<DataDeck> parts() {
        List<DataDeck> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).equals(END_OF_FILE)) {
                parts.add(new DataDeck(name, lines.subList(start, at)));
                start = at + 1;
            }
        }
        if (start < lines.size() || parts.isEmpty()) {
            parts.add(new DataDeck(name, lines.subList(start, lines.size())));
        }
        return parts;
    }
}
