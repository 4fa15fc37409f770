package univac.jcl;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The cards of a deck, and how far they have been read. */
final class Hopper {
    private final List<Card> cards;

    /** The places of the cards that open data which nothing closes. */
    private final BitSet unclosed;

    private int position;

    Hopper(List<Card> cards) {
        this(List.copyOf(cards), new BitSet(), 0);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < cards.size(); at++) {
            if (this.cards.get(at).is("/$")) {
                open.push(at);
            } else if (this.cards.get(at).is("/*")) {
                open.poll();
            }
        }
        open.forEach(unclosed::set);
    }

    private Hopper(List<Card> cards, BitSet unclosed, int position) {
        this.cards = cards;
        this.unclosed = unclosed;
        this.position = position;
    }

    /** The same cards, to be read again from a place. */
    Hopper from(int start) {
        return new Hopper(cards, unclosed, start);
    }

    /** Whether the next card opens data that nothing closes. */
    boolean isAtUnclosedData() {
        return unclosed.get(position);
    }

    boolean isEmpty() {
        return position == cards.size();
    }

    Card peek() {
        return cards.get(position);
    }

    Card take() {
        return cards.get(position++);
    }

    int position() {
        return position;
    }

    /** The next card that is not blank. */
    Optional<Card> peekPastBlanks() {
        return rest().stream().filter(card -> !card.isBlank()).findFirst();
    }

    void passBlanks() {
        while (!isEmpty() && peek().isBlank()) {
            position++;
        }
    }

    void passAll() {
        position = cards.size();
    }

    List<Card> since(int earlier) {
        return cards.subList(earlier, position);
    }

    List<Card> between(int from, int to) {
        return cards.subList(from, to);
    }

    List<Card> rest() {
        return cards.subList(position, cards.size());
    }
}
