package univac.utilities.cards;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.disks.CardDeck;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.WrongCard;

/**
 * Where statements lie on the cards of an assembler program. Columns count from 1.
 *
 * @param resume the column in which a continuation card goes on; 0 if none is allowed
 */
record SourceColumns(int begin, int end, int resume) {
    static final SourceColumns STANDARD = new SourceColumns(1, 71, 16);

    /** The characters in the analyzer's buffer. */
    private static final int LONGEST_STATEMENT = 512;

    /** As for the assembler. */
    private static final int MOST_CARDS = 100;

    /**
     * A statement put together from its cards.
     *
     * @param starts where in the text each of its cards starts
     * @param flags the error codes that its cards have earned
     */
    record Statement(String text, List<Integer> starts, String flags) {
        /** Which of its cards, from 0, holds a character. */
        int cardAt(int position) {
            int card = starts.size() - 1;
            while (starts.get(card) > position) {
                card--;
            }
            return card;
        }
    }

    /** The operands of ICTL. Throws {@link WrongCard}. */
    static SourceColumns parse(String text) {
        PositionalOperands operands = PositionalOperands.of(text, 3);
        int begin = operands.number(0, 2, STANDARD.begin, "A BEGIN COLUMN");
        int end = operands.number(1, 2, STANDARD.end, "AN END COLUMN");
        int resume = operands.number(2, 2, -1, "A CONTINUE COLUMN");
        WrongCard.unless(
                begin > 0 && end > begin + 5 && end <= CardDeck.COLUMNS,
                "THE END COLUMN MUST BE MORE THAN 5 BEYOND THE BEGIN COLUMN, AND BOTH FROM 1 TO 80");
        WrongCard.unless(
                resume < 0 || (resume > begin && resume < end), "THE CONTINUE COLUMN MUST LIE BETWEEN THE OTHER TWO");
        return new SourceColumns(begin, end, end == CardDeck.COLUMNS ? 0 : Math.max(0, resume));
    }

    /** The statement that starts on the first of these cards. */
    Statement statement(List<String> cards) {
        StringBuilder text = new StringBuilder(columns(cards.get(0), begin, end));
        List<Integer> starts = new ArrayList<>(List.of(0));
        String flags = "";
        while (!columns(cards.get(starts.size() - 1), end + 1, end + 1).isBlank()) {
            if (resume == 0 || starts.size() == Math.min(cards.size(), MOST_CARDS)) {
                flags = "X";
                break;
            }
            String next = cards.get(starts.size());
            if (!columns(next, begin, resume - 1).isBlank()) {
                flags = "X";
                break;
            }
            dropRemarksAfterComma(text);
            starts.add(text.length());
            text.append(columns(next, resume, end));
        }
        String whole = text.toString().stripTrailing();
        return new Statement(whole, starts, flags + (whole.length() > LONGEST_STATEMENT ? "G" : ""));
    }

    /** Operands may break off after a comma, and go on on the next card. */
    private static void dropRemarksAfterComma(StringBuilder text) {
        int end = OperandScanner.endOfOperands(text.toString());
        if (end > 0 && text.charAt(end - 1) == ',') {
            text.setLength(end);
        }
    }

    private static String columns(String card, int first, int last) {
        return StringUtils.rightPad(card, last).substring(first - 1, last);
    }
}
