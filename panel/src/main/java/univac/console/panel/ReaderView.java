package univac.console.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.console.pdf.Typeface;

/** The card reader: its hopper, and the card that it read last. */
final class ReaderView {
    private static final int COLUMNS = 80;
    private static final int ROWS = 12;
    private static final int FULL_HOPPER = 250;

    /** A card is 7 3/8 inches by 3 1/4. */
    private static final float CARD_SHAPE = 3.25f / 7.375f;

    private ReaderView() {}

    static void draw(Canvas canvas, Box box, int cards, String card) {
        Box inside = Cabinet.draw(canvas, box, "CARD READER", Cabinet.lamp(cards > 0));
        float cardHeight = inside.width() * CARD_SHAPE;
        Box hopper = inside.part(0, 0, inside.width(), inside.height() - cardHeight - 46);
        hopper(canvas, hopper, cards);
        Box text = inside.part(0, hopper.height() + 8, inside.width(), 30);
        canvas.fill(text, 4, Colour.GLASS);
        String shown = StringUtils.abbreviate(StringUtils.normalizeSpace(card), 47);
        canvas.typed(text.x() + 9, text.centreY() + 1, 9.2f, Colour.AMBER, shown);
        card(canvas, inside.part(0, inside.height() - cardHeight, inside.width(), cardHeight), card);
    }

    private static void hopper(Canvas canvas, Box box, int cards) {
        canvas.fill(box, 4, Colour.RECESS);
        Box well = box.part(16, 22, 220, box.height() - 32);
        float height = cards == 0 ? 0 : Math.max(2, well.height() * Math.min(cards, FULL_HOPPER) / FULL_HOPPER);
        Box stack = well.part(0, well.height() - height, well.width(), height);
        canvas.fill(stack, 0, Colour.CARD);
        for (float y = stack.y() + 3; y < stack.bottom(); y += 3) {
            canvas.line(1, Colour.CARD_EDGE, stack.x(), y, stack.right(), y);
        }
        canvas.fill(stack.part(24, -10, stack.width() - 48, 10), 3, Colour.DARK_STEEL);
        canvas.line(
                4,
                Colour.STEEL,
                well.x() - 4,
                box.y() + 10,
                well.x() - 4,
                well.bottom() + 2,
                well.right() + 4,
                well.bottom() + 2,
                well.right() + 4,
                box.y() + 10);

        float middle = (well.right() + box.right()) / 2;
        canvas.text(
                middle,
                box.centreY() - 14,
                Canvas.Anchor.CENTRE,
                new Canvas.Lettering(Typeface.BOLD, 44, Colour.WHITE),
                String.format(Locale.ROOT, "%,d", cards));
        canvas.text(
                middle,
                box.centreY() + 26,
                Canvas.Anchor.CENTRE,
                Cabinet.ON_GLASS,
                (cards == 1 ? "card" : "cards") + " in the hopper");
    }

    private static void card(Canvas canvas, Box box, String text) {
        float cut = 12;
        canvas.polygon(
                Colour.CARD,
                box.x(),
                box.y() + 1.6f * cut,
                box.x(),
                box.bottom(),
                box.right(),
                box.bottom(),
                box.right(),
                box.y(),
                box.x() + cut,
                box.y());
        float pitch = (box.width() - 2 * cut) / COLUMNS;
        float rowHeight = (box.height() - 24) / ROWS;
        float left = box.x() + cut;
        canvas.typed(left, box.y() + 10, pitch, Colour.INK, text);
        for (int digit = 0; digit <= 9; digit++) {
            canvas.typed(
                    left,
                    box.y() + 20 + (digit + 2.5f) * rowHeight,
                    pitch,
                    Colour.CARD_EDGE,
                    Integer.toString(digit).repeat(COLUMNS));
        }
        List<Box> holes = new ArrayList<>();
        byte[] codes = Ebcdic.encode(text, COLUMNS);
        for (int column = 0; column < COLUMNS; column++) {
            int punches = Hollerith.punches(codes[column]);
            for (int row = 0; row < ROWS; row++) {
                if (((punches >> (ROWS - 1 - row)) & 1) != 0) {
                    holes.add(new Box(
                            left + (column + 0.15f) * pitch,
                            box.y() + 20 + (row + 0.18f) * rowHeight,
                            0.7f * pitch,
                            0.64f * rowHeight));
                }
            }
        }
        canvas.fill(holes, 0, Colour.GLASS);
    }
}
