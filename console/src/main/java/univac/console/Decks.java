package univac.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.jcl.Card;
import univac.jcl.ControlError;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Place;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.supervisor.Batch;

/** Host files as decks of cards. */
final class Decks {
    /** The cards that are looked at to tell an image from a deck. */
    private static final int SAMPLE = 20;

    private static final Pattern JOB = Pattern.compile("(?i)// +JOB .*");

    private Decks() {}

    static boolean isJobCard(String card) {
        return JOB.matcher(card).matches();
    }

    /** A deck of jobs. Its faults are left for the jobs that they belong to. */
    static CardDeck read(Path file, Consumer<String> warnings) throws IOException {
        CardDeck deck = cards(file, CardDeck.COLUMNS);
        return warned((deck.isAbandoned() ? deck.whole(file.toString()) : deck).asSource(), warnings);
    }

    static List<CardDeck> read(List<Path> files, Consumer<String> warnings) throws IOException {
        List<CardDeck> decks = new ArrayList<>();
        for (Path file : files) {
            decks.add(read(file, warnings));
        }
        return decks;
    }

    /** A program's source, whose lines may be this long. */
    static CardDeck source(Path file, int columns, Consumer<String> warnings) throws IOException {
        return warned(cards(file, columns).whole(file.toString()).asSource(), warnings);
    }

    /** The cards of a file for the reader's hopper. */
    static List<String> data(Path file, Consumer<String> warnings) throws IOException {
        List<String> cards = warned(cards(file, CardDeck.COLUMNS).whole(file.toString()), warnings)
                .cards();
        if (!cards.isEmpty() && cards.get(cards.size() - 1).isEmpty()) {
            warnings.accept("u9400: warning: " + file.getFileName() + ", card " + cards.size()
                    + ": the last line is empty, and is read as a blank card");
        }
        return cards;
    }

    private static CardDeck warned(CardDeck deck, Consumer<String> warnings) {
        deck.warningLines().forEach(warnings);
        return deck;
    }

    private static CardDeck cards(Path file, int columns) throws IOException {
        if (Files.isDirectory(file)) {
            throw new CommandFailure(file + ": a directory, not a deck");
        }
        CardDeck deck = CardDeck.read(file, columns);
        boolean binary = deck.cards().stream().limit(SAMPLE).anyMatch(card -> card.contains("\0\0"));
        if (binary && deck.format() == CardFormat.TEXT && !deck.faults().isEmpty()) {
            throw new CommandFailure(file + ": not a text file; a reel or a pack is given with --mount");
        }
        return deck;
    }

    static Deck jobs(CardDeck deck, Map<Integer, DeviceKind> siteUnits) {
        List<Card> cards = new ArrayList<>();
        for (String text : deck.cards()) {
            cards.add(new Card(text, deck.name(), cards.size() + 1));
        }
        List<ControlError> misPunched = deck.faults().stream()
                .map(fault -> ControlError.invalid(
                        new Place(deck.name(), fault.card(), fault.column()),
                        fault.cause().toUpperCase(Locale.ROOT)))
                .toList();
        return Deck.read(cards, misPunched, siteUnits);
    }

    /** A deck as the supervisor takes it. Empty lines at its end are no cards. */
    static Submitted submitted(CardDeck source, Map<Integer, DeviceKind> siteUnits, RunRequest request) {
        Deck deck = jobs(source, siteUnits);
        return submitted(deck, request, complaints(source, deck));
    }

    static Submitted submitted(Deck deck, RunRequest request, List<String> complaints) {
        List<Card> data = new ArrayList<>(deck.readerCards());
        while (!data.isEmpty() && data.get(data.size() - 1).text().isEmpty()) {
            data.remove(data.size() - 1);
        }
        Batch batch =
                new Batch(Order.of(deck, request), data.stream().map(Card::text).toList());
        return new Submitted(batch, data, complaints);
    }

    /**
     * A deck that has been read and checked.
     *
     * @param data its cards after FIN
     * @param complaints the lines that tell what is wrong with it outside its jobs
     */
    record Submitted(Batch batch, List<Card> data, List<String> complaints) {
        /** Someone who joins two decks into one file expects both to run. */
        Optional<String> unreadJob(int cardsLeft) {
            return data.stream()
                    .skip(data.size() - cardsLeft)
                    .filter(card -> isJobCard(card.text()))
                    .findFirst()
                    .map(card -> "U917 " + card.origin() + " CARD " + card.number()
                            + ": THIS JOB WAS NOT RUN, BECAUSE THE CARDS AFTER // FIN ARE DATA FOR THE READER");
        }
    }

    private static List<String> complaints(CardDeck source, Deck deck) {
        List<String> lines = new ArrayList<>();
        deck.errors().forEach(error -> lines.add(error.message()));
        if (deck.streams().isEmpty() && !deck.jprocs().isEmpty()) {
            lines.add("U901 " + source.name() + ": THERE ARE ONLY JPROCS HERE; --file PUTS THEM IN $Y$JCS");
        } else if (deck.streams().isEmpty() && deck.errors().isEmpty()) {
            lines.add("U901 " + source.name() + ": THERE IS NO JOB HERE; A JOB STARTS WITH // JOB name");
        }
        if (deck.streams().isEmpty()
                && source.cards().stream().anyMatch(card -> Strings.CI.contains(card, "PROGRAM-ID"))) {
            lines.add("     TO RUN A COBOL PROGRAM THAT HAS NO JOB CONTROL: u9400 cobol " + source.name());
        }
        if (deck.streams().isEmpty()
                && source.cards().stream().anyMatch(card -> card.matches("(?i)\\w* +(START|CSECT)( .*)?"))) {
            lines.add("     ASSEMBLER SOURCE NEEDS A JOB ROUND IT, AS IN examples/primes.jcl");
        }
        return lines;
    }
}
