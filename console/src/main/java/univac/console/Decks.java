package univac.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.disks.CardDeck;
import univac.disks.HostText;
import univac.jcl.Card;
import univac.jcl.ControlError;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Place;

/** Host files as decks of cards. */
final class Decks {
    private static final int FAULTS_SHOWN = 20;

    private Decks() {}

    static CardDeck read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new CommandFailure(file + ": a directory, not a deck");
        }
        CardDeck deck = CardDeck.read(file);
        boolean binary = deck.cards().stream().limit(FAULTS_SHOWN).anyMatch(card -> card.contains("\0\0"));
        if (binary && !deck.faults().isEmpty()) {
            throw new CommandFailure(file + ": not a text file; a reel or a pack is given with --mount");
        }
        return deck;
    }

    /** The cards of a file for the reader's hopper. */
    static List<String> data(Path file) throws IOException {
        CardDeck deck = read(file);
        if (!deck.faults().isEmpty()) {
            int more = deck.faults().size() - FAULTS_SHOWN;
            throw new CommandFailure(deck.faults().stream()
                            .limit(FAULTS_SHOWN)
                            .map(fault -> file + ", " + fault.message())
                            .collect(Collectors.joining("\n"))
                    + (more > 0 ? "\n" + file + ": and " + more + " more" : ""));
        }
        return deck.cards();
    }

    static Deck jobs(CardDeck deck, Map<Integer, DeviceKind> siteUnits) {
        List<Card> cards = new ArrayList<>();
        for (String text : deck.cards()) {
            cards.add(new Card(StringUtils.stripEnd(HostText.plainBlanks(text), " "), deck.name(), cards.size() + 1));
        }
        List<ControlError> misPunched = deck.faults().stream()
                .map(fault -> ControlError.invalid(
                        new Place(deck.name(), fault.card(), fault.column()),
                        fault.cause().toUpperCase(Locale.ROOT)))
                .toList();
        return Deck.read(cards, misPunched, siteUnits);
    }
}
