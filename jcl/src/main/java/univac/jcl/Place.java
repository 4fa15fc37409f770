package univac.jcl;

/** A column of a card of a deck. Both count from 1. */
public record Place(String origin, int card, int column) {
    @Override
    public String toString() {
        return origin + " CARD " + card + " COLUMN " + column;
    }
}
