package univac.u9300.cards;

import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.disks.CardDeck;

/** A card as its holes. A column is twelve bits, with row 12 the highest, then 11, 0 and 1 to 9. */
public final class PunchedCard {
    public static final int COLUMNS = CardDeck.COLUMNS;
    public static final PunchedCard BLANK = new PunchedCard(new short[COLUMNS]);

    private static final int ALL_ROWS = 0xFFF;

    private final short[] columns;

    private PunchedCard(short[] columns) {
        this.columns = columns;
    }

    /** A card whose first columns have these holes. */
    public static PunchedCard of(int... holes) {
        return BLANK.punched(holes);
    }

    /** Text in the ordinary EBCDIC punches. */
    public static PunchedCard ofText(String text) {
        byte[] codes = Ebcdic.encode(text, COLUMNS);
        int[] holes = new int[COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            holes[column] = Hollerith.punches(codes[column]);
        }
        return of(holes);
    }

    /** A card that the reader gives as these bytes in compressed code. */
    public static PunchedCard ofCompressed(byte[] bytes) {
        return of(CardCode.COMPRESSED.holes(bytes));
    }

    /** This card with more holes, from column 1 on. */
    public PunchedCard punched(int[] holes) {
        short[] more = columns.clone();
        for (int column = 0; column < holes.length; column++) {
            more[column] |= (short) (holes[column] & ALL_ROWS);
        }
        return new PunchedCard(more);
    }

    /** The holes of a column, counted from 0. */
    public int column(int column) {
        return columns[column];
    }

    public byte[] compressed() {
        return CardCode.COMPRESSED.bytes(this, COLUMNS);
    }

    public boolean isBlank() {
        return equals(BLANK);
    }

    /** What an interpreter would print along the top, with a middle dot for holes that are no character. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (short holes : columns) {
            OptionalInt code = Hollerith.code(holes);
            char character = code.isPresent() ? Ebcdic.decode((byte) code.getAsInt()) : 0;
            text.append(Character.isISOControl(character) ? '·' : character);
        }
        return StringUtils.stripEnd(text.toString(), " ");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PunchedCard card && Arrays.equals(columns, card.columns);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(columns);
    }

    @Override
    public String toString() {
        return text();
    }
}
