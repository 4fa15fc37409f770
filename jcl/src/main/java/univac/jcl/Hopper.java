package univac.jcl;

import java.util.List;

/** The cards of a deck, and how far they have been read. */
final class Hopper {
    private final List<Card> cards;
    private int position;

    Hopper(List<Card> cards) {
        this.cards = cards;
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

    void returnTo(int earlier) {
        position = earlier;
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
