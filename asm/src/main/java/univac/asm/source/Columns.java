package univac.asm.source;

import org.apache.commons.lang3.StringUtils;
import univac.os3.program.SourceCard;

/**
 * Where statements lie on their cards. Columns count from 1.
 *
 * @param resume where a continuation card's text starts; 0 if no statement is continued
 */
public record Columns(int begin, int end, int resume) {
    public static final Columns USUAL = new Columns(1, 71, 16);

    private static final int CARD = 80;

    /** From the operands of ICTL: begin[,end[,resume]]. */
    static Columns of(String operands) {
        Cursor in = new Cursor(operands);
        int begin = in.decimal();
        int end = in.accept(',') ? in.decimal() : USUAL.end;
        int resume = in.accept(',') ? in.decimal() : 0;
        in.expectEnd();
        if (begin < 1 || begin > 40 || end < 41 || end > CARD || (resume != 0 && (resume <= begin || resume > 40))) {
            throw new SourceError(
                    0,
                    "ICTL takes a first column up to 40, a last from 41 to 80, and for continuing one between the first and 41.");
        }
        return new Columns(begin, end, end == CARD ? 0 : resume);
    }

    /** A card's share of its statement. */
    public String text(SourceCard card, boolean first) {
        return StringUtils.rightPad(card.text(), end).substring((first ? begin : resume) - 1, end);
    }

    boolean isMarked(SourceCard card) {
        return resume > 0 && card.text().length() > end && card.text().charAt(end) != ' ';
    }

    /** Whether it has nothing but perhaps a sequence number. */
    public boolean isBlank(SourceCard card) {
        return StringUtils.substring(card.text(), begin - 1, end + 1).isBlank();
    }

    boolean canContinue(SourceCard card) {
        return StringUtils.substring(card.text(), begin - 1, resume - 1).isBlank();
    }

    /** Which of a statement's cards, from 0, has a position of its text. */
    int cardAt(int index) {
        return index < startOf(1) ? 0 : 1 + (index - startOf(1)) / (end - resume + 1);
    }

    int startOf(int card) {
        return card == 0 ? 0 : end - begin + 1 + (card - 1) * (end - resume + 1);
    }
}
