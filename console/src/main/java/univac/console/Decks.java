package univac.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.disks.CardDeck;
import univac.disks.HostText;
import univac.jcl.Card;
import univac.jcl.ControlError;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Place;
import univac.os3.supervisor.Batch;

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

    /** A deck as the supervisor takes it. Empty lines at its end are no cards. */
    static Submitted submitted(CardDeck source, Map<Integer, DeviceKind> siteUnits) {
        Deck deck = jobs(source, siteUnits);
        List<Card> data = new ArrayList<>(deck.readerCards());
        while (!data.isEmpty() && data.get(data.size() - 1).text().isEmpty()) {
            data.remove(data.size() - 1);
        }
        Batch batch = new Batch(deck.jobs(), data.stream().map(Card::text).toList());
        return new Submitted(batch, data, complaints(source, deck));
    }

    /**
     * A deck that has been read and checked.
     *
     * @param data its cards after FIN
     * @param complaints the lines that tell what is wrong with it outside its jobs
     */
    record Submitted(Batch batch, List<Card> data, List<String> complaints) {
        /** Someone who joins two decks into one file expects both to run. */
        Optional<String> unreadJob() {
            return data.stream()
                    .skip(data.size() - batch.cardsLeft().size())
                    .filter(card -> card.text().matches("// +JOB .*"))
                    .findFirst()
                    .map(card -> "U917 " + card.origin() + " CARD " + card.number()
                            + ": THIS JOB WAS NOT RUN, BECAUSE THE CARDS AFTER // FIN ARE DATA FOR THE READER");
        }
    }

    private static List<String> complaints(CardDeck source, Deck deck) {
        List<String> lines = new ArrayList<>();
        deck.errors().forEach(error -> lines.add(error.message()));
        if (deck.jobs().isEmpty() && deck.errors().isEmpty()) {
            lines.add("U901 " + source.name() + ": THERE IS NO JOB HERE; A JOB STARTS WITH // JOB name");
        }
        if (deck.jobs().isEmpty()
                && source.cards().stream().anyMatch(card -> Strings.CI.contains(card, "PROGRAM-ID"))) {
            lines.add("     TO RUN A COBOL PROGRAM, PUT THE CARDS // JOB name, // COBL85LG AND /$ BEFORE IT,");
            lines.add("     AND THE CARDS /* AND /& AFTER IT");
        }
        return lines;
    }
}
