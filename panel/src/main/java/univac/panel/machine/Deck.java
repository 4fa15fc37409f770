package univac.panel.machine;

import java.util.List;
import java.util.Optional;

/**
 * A deck of cards that can be put in the hopper.
 *
 * @param about a line for the shelf
 * @param punch what a visitor may punch on its last data card, such as "your name"; empty for most decks
 * @param replies the answers to its questions
 * @param listing whether the job's log and listings are printed even if it goes well
 * @param computer the one that it needs, if that is not the room's own
 */
public record Deck(
        String title,
        String about,
        List<Card> cards,
        String punch,
        List<String> replies,
        boolean listing,
        Optional<Computer.Factory> computer) {

    public static Deck of(String title, String about, List<Card> cards, boolean listing) {
        return new Deck(title, about, cards, "", List.of(), listing, Optional.empty());
    }

    public Deck with(List<Card> others) {
        return new Deck(title, about, List.copyOf(others), punch, replies, listing, computer);
    }

    /** The place of the last card that is not job control, or -1. */
    public int lastDataCard() {
        int place = cards.size() - 1;
        while (place >= 0 && cards.get(place).text().matches("/[/*&$].*|")) {
            place--;
        }
        return place;
    }
}
