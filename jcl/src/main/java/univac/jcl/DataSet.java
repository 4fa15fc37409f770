package univac.jcl;

import java.util.List;

/** A set of embedded data: the cards between an opening and a closing delimiter. */
public record DataSet(Card opening, List<Card> cards, Card closing) implements Input {
    public DataSet {
        cards = List.copyOf(cards);
    }
}
