package univac.os3.supervisor;

import java.util.List;
import univac.os3.control.Order;

/** The jobs of one deck, and the data cards that came with it. No job of another deck can read those. */
public final class Batch {
    private final List<Order> orders;
    private volatile List<String> cards;

    public Batch(List<Order> orders, List<String> cards) {
        this.orders = List.copyOf(orders);
        this.cards = List.copyOf(cards);
    }

    public List<Order> orders() {
        return orders;
    }

    /** The cards that no job has read. */
    public List<String> cardsLeft() {
        return cards;
    }

    void keepLast(int count) {
        cards = cards.subList(cards.size() - count, cards.size());
    }
}
