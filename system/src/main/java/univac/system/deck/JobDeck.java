package univac.system.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.Strings;
import univac.disks.CardDeck;
import univac.jcl.Card;
import univac.jcl.ControlError;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Place;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.supervisor.Batch;

/**
 * The cards of a deck of jobs, each with its origin.
 *
 * @param misPunched the cards that could not be punched as they were written. Each fails the job that it lies in.
 */
public record JobDeck(String name, List<Card> cards, List<ControlError> misPunched) {
    public static JobDeck of(CardDeck deck) {
        List<Card> cards = new ArrayList<>();
        for (String text : deck.cards()) {
            cards.add(new Card(text, deck.name(), cards.size() + 1));
        }
        List<ControlError> misPunched = deck.faults().stream()
                .map(fault -> ControlError.invalid(
                        new Place(deck.name(), fault.card(), fault.column()),
                        fault.cause().toUpperCase(Locale.ROOT)))
                .toList();
        return new JobDeck(deck.name(), cards, misPunched);
    }

    /** Divides the cards into jobs, jprocs and data. */
    public Deck divide(Map<Integer, DeviceKind> siteUnits) {
        return isIbmJob() ? Deck.read(List.of(), List.of(), siteUnits) : Deck.read(cards, misPunched, siteUnits);
    }

    /** The deck as the supervisor takes it. Empty lines at its end are no cards. */
    public CheckedDeck check(Map<Integer, DeviceKind> siteUnits, RunRequest request) {
        Deck deck = divide(siteUnits);
        List<Card> data = new ArrayList<>(deck.readerCards());
        while (!data.isEmpty() && data.get(data.size() - 1).text().isEmpty()) {
            data.remove(data.size() - 1);
        }
        Batch batch =
                new Batch(Order.of(deck, request), data.stream().map(Card::text).toList());
        return new CheckedDeck(batch, data, errors(deck));
    }

    private boolean isIbmJob() {
        return DeckFiles.isIbmJob(cards.stream().map(Card::text).toList());
    }

    private List<String> errors(Deck deck) {
        if (isIbmJob()) {
            return List.of(DeckMessage.IBM_JOB.line(name));
        }
        List<String> lines = new ArrayList<>();
        deck.errors().forEach(error -> lines.add(error.message()));
        if (!deck.streams().isEmpty()) {
            return lines;
        }
        if (!deck.jprocs().isEmpty()) {
            lines.add(DeckMessage.ONLY_JPROCS.line(name));
        } else if (deck.errors().isEmpty()) {
            lines.add(DeckMessage.NO_JOB.line(name));
        }
        if (cards.stream().anyMatch(card -> Strings.CI.contains(card.text(), "PROGRAM-ID"))) {
            lines.add("     TO RUN A COBOL PROGRAM THAT HAS NO JOB CONTROL: u9400 cobol " + name);
        }
        if (cards.stream().anyMatch(card -> card.text().matches("(?i)\\w* +(START|CSECT)( .*)?"))) {
            lines.add("     ASSEMBLER SOURCE NEEDS A JOB ROUND IT, AS IN examples/primes.jcl");
        }
        return lines;
    }
}
