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

    /** The cards from one number to another. */
    List<Card> numbered(int first, int last) {
        int base = cards.get(0).number();
        return cards.subList(first - base, last - base + 1);
    }

    List<Card> rest() {
        return cards.subList(position, cards.size());
    }
}
