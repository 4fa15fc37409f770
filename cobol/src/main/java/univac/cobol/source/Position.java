package univac.cobol.source;

import java.util.Locale;
import univac.os3.program.SourceCard;

/** A column of a source line, counted from 1. */
public record Position(SourceLine line, int column) {
    /** The place in words, precise enough to find the card. */
    public String describe() {
        SourceCard card = line.card();
        return line.copied()
                ? String.format(Locale.ROOT, "CARD %d OF %s, COLUMN %d", card.number(), card.origin(), column)
                : String.format(
                        Locale.ROOT,
                        "LINE %d (CARD %d OF %s), COLUMN %d",
                        line.number(),
                        card.number(),
                        card.origin(),
                        column);
    }

    Position plus(int columns) {
        return columns == 0 ? this : new Position(line, column + columns);
    }
}
