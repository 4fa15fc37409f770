package univac.asm.source;

import univac.os3.program.SourceCard;

/** A column of a card, from 1. */
public record Place(SourceCard card, int column) {
    @Override
    public String toString() {
        return "CARD " + card.number() + " COLUMN " + column + " OF " + card.origin();
    }
}
