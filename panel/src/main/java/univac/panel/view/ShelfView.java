package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.List;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.CardFace;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Deck;
import univac.panel.room.Room;
import univac.panel.room.Shelf;
import univac.panel.room.Words;

/** Two wooden shelves of decks, each in a box with a label. */
final class ShelfView {
    private static final int COLUMNS = 4;
    private static final int ROWS = 2;
    private static final float PLANK = 20;
    private static final List<Colour> STOCKS = List.of(
            Colour.of(0xF2A477),
            Colour.of(0x9CCBEA),
            Colour.of(0xF0A9B8),
            Colour.of(0xA6DBA4),
            Colour.of(0xF5D76E),
            Colour.of(0xC9B6E8));

    private ShelfView() {}

    static void draw(Canvas canvas, Room room) {
        Shelf shelf = room.shelf();
        List<Deck> decks = shelf.decks();
        int places = decks.size();
        int pages = Widgets.pages(places, COLUMNS * ROWS);
        Box wall = pages > 1 || !room.isExhibit() ? BODY.lessBottom(76) : BODY;
        if (!room.isExhibit()) {
            Widgets.button(
                    canvas,
                    BODY.bottomPart(66).rightPart(340),
                    Widgets.Look.PLAIN,
                    "A file of yours…",
                    shelf::chooseFile);
        }
        if (pages > 1) {
            Widgets.pager(canvas, BODY.bottomPart(66).inset(560, 0), shelf.page(), pages, shelf::turnTo);
        }
        for (int row = 0; row < ROWS; row++) {
            Box plank = wall.cell(row, 1, ROWS, GAP).bottomPart(PLANK);
            canvas.shadow(plank, 3);
            canvas.shade(plank, 3, Colour.WOOD.lighter(0.12f), Colour.WOOD.darker(0.3f));
        }
        int first = shelf.page() * COLUMNS * ROWS;
        for (int place = first; place < Math.min(places, first + COLUMNS * ROWS); place++) {
            int chosen = place;
            Box box = wall.inset(6, 0)
                    .cell(place - first, COLUMNS, ROWS, GAP)
                    .lessBottom(PLANK)
                    .inset(6, 0);
            Deck deck = decks.get(place);
            box(
                    canvas,
                    box,
                    STOCKS.get(place % STOCKS.size()),
                    deck.title(),
                    deck.about(),
                    deck.cards().size());
            canvas.control(deck.title(), box, () -> shelf.open(chosen));
        }
    }

    /** The cards stand in the box, and the more there are, the further back they reach. */
    private static void box(Canvas canvas, Box place, Colour stock, String title, String about, int cards) {
        Box front = place.lessTop(96);
        canvas.fill(front.inset(8, 0).moved(0, -26).topPart(40), 6, stock.darker(0.62f));
        int layers = cards == 0 ? 0 : Math.min(7, 1 + (int) Math.sqrt(cards / 3f));
        for (int layer = layers - 1; layer >= 0; layer--) {
            Box card = new Box(front.x() + 26 + 3 * layer, front.y() - 50 - 6.5f * layer, front.width() - 66, 80);
            CardFace.blank(canvas, card.inset(-1.2f), Colour.CARD_PRINT);
            CardFace.blank(canvas, card, Colour.CARD);
            if (layer == 0) {
                holes(canvas, card, title);
            }
        }
        canvas.shadow(front.lessBottom(6), 6);
        canvas.shade(front, 6, stock, stock.darker(0.16f));
        Box label = front.inset(14);
        canvas.fill(label, 4, Colour.PAPER);
        Box words = label.inset(16, 6);
        canvas.text(words.topPart(54), Align.LEFT, Lettering.bold(36, Colour.INK), title);
        canvas.fill(words.lessTop(54).topPart(3), 0, stock.darker(0.2f));
        canvas.paragraph(
                words.lessTop(64).lessBottom(cards == 0 ? 0 : 26), Align.LEFT, Lettering.plain(27, Colour.INK), about);
        canvas.text(
                words.bottomPart(28),
                Align.RIGHT,
                Lettering.plain(23, Colour.FAINT_INK),
                cards == 0 ? "" : Words.counted(cards, "card"));
    }

    /** A scatter of holes, which differs from deck to deck. */
    private static void holes(Canvas canvas, Box card, String title) {
        for (int column = 0; column < Math.min(title.length(), 22); column++) {
            if (title.charAt(column) != ' ') {
                canvas.fill(card.part(22 + 15 * column, 8 + 13 * (title.charAt(column) % 3), 6, 11), 0, Colour.INK);
            }
        }
    }
}
