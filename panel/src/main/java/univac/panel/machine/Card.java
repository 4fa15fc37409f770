package univac.panel.machine;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.disks.CardDeck;

/**
 * A punched card.
 *
 * @param holes a character for each column, whose low twelve bits are its rows, with row 12 the highest
 * @param text what the holes mean, without trailing blanks
 */
public record Card(String holes, String text) {
    public static final int COLUMNS = CardDeck.COLUMNS;
    public static final int ROWS = 12;
    public static final Card BLANK = of("");

    public static Card of(String text) {
        byte[] codes = Ebcdic.encode(text, COLUMNS);
        return new Card(holes(column -> Hollerith.punches(codes[column])), StringUtils.stripEnd(text, " "));
    }

    public static List<Card> ofAll(List<String> texts) {
        return texts.stream().map(Card::of).toList();
    }

    /** A card with any holes at all. A column that has no EBCDIC code reads as a blank. */
    public static Card punched(IntUnaryOperator punchesOfColumn) {
        byte[] codes = new byte[COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            codes[column] =
                    (byte) Hollerith.code(punchesOfColumn.applyAsInt(column)).orElse(Ebcdic.BLANK);
        }
        return new Card(holes(punchesOfColumn), StringUtils.stripEnd(Ebcdic.decode(codes), " "));
    }

    /** The text as it is drawn, with a blank for each control character. */
    public String printable() {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Columns and rows count from 0, and rows from the top. */
    public boolean isPunched(int column, int row) {
        return (holes.charAt(column) >> (ROWS - 1 - row) & 1) != 0;
    }

    private static String holes(IntUnaryOperator punchesOfColumn) {
        char[] holes = new char[COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            holes[column] = (char) punchesOfColumn.applyAsInt(column);
        }
        return new String(holes);
    }
}
