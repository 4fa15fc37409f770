package univac.console;

import java.util.List;
import univac.devices.CardReader;
import univac.jcl.Card;

/**
 * Tends the card reader. While a deck's jobs run, its cards after FIN lie in front of those of {@code --cards}. What is
 * left of them is then taken out, so that a job that fails never feeds its data to another deck.
 */
final class Hopper {
    private final CardReader reader;
    private List<String> common;
    private List<Card> own = List.of();

    Hopper(CardReader reader, List<String> common) {
        this.reader = reader;
        this.common = common;
    }

    void load(List<Card> afterFin) {
        int end = afterFin.size();
        while (end > 0 && afterFin.get(end - 1).text().isEmpty()) {
            end--;
        }
        own = afterFin.subList(0, end);
        reader.load(own.stream().map(Card::text).toList());
        reader.load(common);
    }

    /** Gives the deck's own cards that no job has read. */
    List<Card> unload() {
        int left = reader.cardsLeft();
        int commonLeft = Math.min(left, common.size());
        reader.empty();
        common = common.subList(common.size() - commonLeft, common.size());
        return own.subList(own.size() - (left - commonLeft), own.size());
    }
}
