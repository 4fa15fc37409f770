package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.CardFace;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Card;
import univac.panel.machine.Deck;
import univac.panel.room.Choice;
import univac.panel.room.Room;
import univac.panel.room.Screen;
import univac.panel.room.Shelf;
import univac.panel.view.Widgets.Look;

/** A deck of the shelf, or the punch's stacker: one card at full size, the text of its neighbours, and what can be done. */
final class DeckView {
    private static final int LEAP = 10;

    private static final int NEIGHBOURS = 2;
    private static final float LEADING = 32;
    private static final int BUTTONS = 8;

    private DeckView() {}

    static void draw(Canvas canvas, Room room) {
        Shelf shelf = room.shelf();
        Deck deck = shelf.deck();
        Box side = BODY.rightPart(470);
        Box table = BODY.lessRight(side.width() + 2 * GAP);
        Box leafing = table.bottomPart(72);
        Box board = table.lessBottom(leafing.height() + GAP);
        Widgets.board(canvas, board);
        if (deck.cards().isEmpty()) {
            String empty =
                    shelf.isStacker() ? "No job has punched any cards yet." : "There are no cards in this deck yet.";
            canvas.text(board, Align.CENTRE, Lettering.plain(40, Colour.PALE), empty);
        } else {
            Box card = CardFace.at(board.centreX() - 555, board.y() + 16, 1110);
            canvas.shadow(card.inset(8), 0);
            CardFace.draw(canvas, card, shelf.card());
            neighbours(
                    canvas,
                    board.inset(GAP, 10).bottomPart((2 * NEIGHBOURS + 1) * LEADING),
                    deck.cards(),
                    shelf.place());
            leafing(canvas, leafing, shelf);
        }
        canvas.text(side.topPart(52), Align.LEFT, Lettering.bold(40, Colour.WHITE), deck.title());
        canvas.paragraph(side.lessTop(54).topPart(104), Align.LEFT, Lettering.plain(26, Colour.PALE), deck.about());
        List<Choice> choices = choices(room);
        for (int place = 0; place < choices.size(); place++) {
            Box box = side.lessTop(164).cell(place, 1, BUTTONS, 10);
            Choice choice = choices.get(place);
            Widgets.button(canvas, box, place == 0 ? Look.PRIMARY : Look.PLAIN, choice.label(), choice.action());
        }
    }

    /** The usual thing comes first. */
    static List<Choice> choices(Room room) {
        Shelf shelf = room.shelf();
        Deck deck = shelf.deck();
        List<Choice> choices = new ArrayList<>();
        if (!deck.cards().isEmpty()) {
            choices.add(new Choice("Put it in the hopper", shelf::putInHopper));
        }
        if (!deck.punch().isEmpty()) {
            choices.add(
                    shelf.wantsCard() ? 0 : choices.size(),
                    new Choice("Punch " + deck.punch(), room.keypunch()::openToReplace));
        }
        if (!shelf.isStacker()) {
            choices.add(new Choice(
                    deck.cards().isEmpty() ? "Punch a card" : "Insert a card", room.keypunch()::openToInsert));
        }
        if (!deck.cards().isEmpty()) {
            choices.add(new Choice("Duplicate this card", room.keypunch()::openToDuplicate));
            choices.add(
                    shelf.isStacker()
                            ? new Choice("Empty the stacker", shelf::emptyStacker)
                            : new Choice("Take this card out", shelf::takeCardOut));
            choices.add(new Choice("Save the card's picture", shelf::saveCard));
            choices.add(new Choice("Save the deck", shelf::saveDeck));
        }
        choices.add(
                shelf.isDeckChanged()
                        ? new Choice("Undo all changes", shelf::restore)
                        : new Choice("Go to the shelf", () -> room.show(Screen.SHELF)));
        return choices;
    }

    private static void neighbours(Canvas canvas, Box box, List<Card> cards, int shown) {
        float pitch = (box.width() - 16) / (Card.COLUMNS + 6);
        for (int place = Math.max(0, shown - NEIGHBOURS);
                place <= Math.min(cards.size() - 1, shown + NEIGHBOURS);
                place++) {
            Box row = box.part(0, (place - shown + NEIGHBOURS) * LEADING, box.width(), LEADING);
            if (place == shown) {
                canvas.fill(row, 4, Colour.SLATE);
            }
            canvas.typed(
                    row.x() + 8,
                    row.centreY() + 1,
                    pitch,
                    Colour.PALE.darker(0.2f),
                    String.format(Locale.ROOT, "%4d", place + 1));
            String text = cards.get(place).printable();
            canvas.typed(
                    row.x() + 8 + 6 * pitch,
                    row.centreY() + 1,
                    pitch,
                    place == shown ? Colour.AMBER : Colour.WHITE,
                    text);
        }
    }

    private static void leafing(Canvas canvas, Box row, Shelf shelf) {
        int count = shelf.deck().cards().size();
        boolean back = shelf.place() > 0;
        boolean on = shelf.place() < count - 1;
        Box left = row.leftPart(530);
        Widgets.button(canvas, left.cell(0, 3, 1, GAP), back, "First", () -> shelf.leaf(-count));
        Widgets.button(canvas, left.cell(1, 3, 1, GAP), back, "◀ " + LEAP, () -> shelf.leaf(-LEAP));
        Widgets.button(canvas, left.cell(2, 3, 1, GAP), back, "◀ Back", () -> shelf.leaf(-1));
        String where = String.format(Locale.ROOT, "Card %,d of %,d", shelf.place() + 1, count);
        canvas.text(row.inset(left.width() + GAP, 0), Align.CENTRE, Lettering.bold(30, Colour.WHITE), where);
        Box right = row.rightPart(left.width());
        Widgets.button(canvas, right.cell(0, 3, 1, GAP), on, "Next ▶", () -> shelf.leaf(1));
        Widgets.button(canvas, right.cell(1, 3, 1, GAP), on, LEAP + " ▶", () -> shelf.leaf(LEAP));
        Widgets.button(canvas, right.cell(2, 3, 1, GAP), on, "Last", () -> shelf.leaf(count));
    }
}
