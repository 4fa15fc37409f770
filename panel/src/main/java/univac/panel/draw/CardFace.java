package univac.panel.draw;

import univac.panel.machine.Card;

/** Draws a card, with its holes and the line that the keypunch printed along its top. */
public final class CardFace {
    /** A card is 7 3/8 inches by 3 1/4. */
    public static final float SHAPE = 3.25f / 7.375f;

    /** A card narrower than this has only faint lines for its rows of digits. */
    private static final float LEAST_WITH_DIGITS = 600;

    private static final float MARGIN = 0.03f;
    private static final int ZONE_ROWS = 2;

    private CardFace() {}

    /** The box of a card of this width. */
    public static Box at(float x, float y, float width) {
        return new Box(x, y, width, width * SHAPE);
    }

    /** One column from top to bottom. Columns count from 0. */
    public static Box column(Box card, int column) {
        float pitch = card.width() * (1 - 2 * MARGIN) / Card.COLUMNS;
        return card.part(card.width() * MARGIN + column * pitch, 0, pitch, card.height());
    }

    /** The card with no marks on it. */
    public static void blank(Canvas canvas, Box box, Colour stock) {
        float cut = box.width() * 0.022f;
        canvas.polygon(
                stock,
                box.x(),
                box.y() + 1.7f * cut,
                box.x(),
                box.bottom(),
                box.right(),
                box.bottom(),
                box.right(),
                box.y(),
                box.x() + cut,
                box.y());
    }

    public static void draw(Canvas canvas, Box box, Card card) {
        blank(canvas, box, Colour.CARD);
        Box first = column(box, 0);
        float pitch = first.width();
        float top = box.y() + box.height() * 0.085f;
        float rowHeight = box.height() * 0.89f / Card.ROWS;
        canvas.typed(first.x(), box.y() + box.height() * 0.046f, pitch, Colour.INK, card.printable());
        for (int digit = 0; digit <= 9; digit++) {
            float y = top + (digit + ZONE_ROWS + 0.5f) * rowHeight;
            if (box.width() >= LEAST_WITH_DIGITS) {
                canvas.typed(
                        first.x(),
                        y,
                        pitch,
                        Colour.CARD_PRINT,
                        Integer.toString(digit).repeat(Card.COLUMNS));
            } else {
                canvas.fill(new Box(first.x(), y - 2, Card.COLUMNS * pitch, 4), 0, Colour.CARD_PRINT.faded(0.25f));
            }
        }
        for (int column = 0; column < Card.COLUMNS; column++) {
            for (int row = 0; row < Card.ROWS; row++) {
                if (card.isPunched(column, row)) {
                    Box place = new Box(first.x() + column * pitch, top + row * rowHeight, pitch, rowHeight);
                    canvas.fill(place.inset(0.1f * pitch, 0.19f * rowHeight), 0, Colour.GLASS);
                }
            }
        }
    }
}
