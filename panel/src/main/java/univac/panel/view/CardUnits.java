package univac.panel.view;

import static univac.panel.view.Widgets.GAP;

import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.CardFace;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Snapshot;
import univac.panel.room.Explanations;
import univac.panel.room.Room;
import univac.panel.room.Words;
import univac.panel.sound.Sound;
import univac.panel.view.Widgets.Look;

/** The card reader and the card punch, as they stand in the room. */
final class CardUnits {
    private static final int FULL_STACK = 400;

    private CardUnits() {}

    static void reader(Canvas canvas, Box box, Room room) {
        Snapshot.Reader reader = room.snapshot().reader();
        boolean working = reader.feeding() || room.activity().isWorking(Sound.CARD_READ);
        Box inside =
                Widgets.cabinet(canvas, box, "CARD READER", reader.awaitsStart() ? Colour.AMBER : Widgets.lit(working));
        canvas.control("Card reader", box, () -> room.show(Explanations.reader(room)));

        Box card = inside.bottomPart(inside.width() * CardFace.SHAPE);
        canvas.fill(card, 4, Colour.RECESS);
        CardFace.draw(canvas, CardFace.at(card.x() + 7, card.y() + 3, card.width() - 14), reader.last());

        Box upper = inside.lessBottom(card.height() + GAP);
        Box hopper = upper.leftPart(186);
        canvas.fill(hopper, 4, Colour.RECESS);
        Box stack = Media.stack(canvas, hopper.inset(18, 14).lessTop(10), reader.cards(), FULL_STACK);
        canvas.fill(stack.part(22, -9, stack.width() - 44, 9), 3, Colour.DARK_STEEL);

        Box controls = upper.lessLeft(hopper.width() + GAP);
        canvas.text(
                controls.topPart(48),
                Align.CENTRE,
                Lettering.bold(30, Colour.INK),
                Words.counted(reader.cards(), "card"));
        Box start = controls.lessTop(56);
        if (reader.awaitsStart()) {
            canvas.blur(start.inset(-8), 16, 22, Colour.GREEN);
        }
        Widgets.button(canvas, start, reader.awaitsStart() ? Look.PRIMARY : Look.PLAIN, "START", room::pressStart);
    }

    static void punch(Canvas canvas, Box box, Room room) {
        Snapshot.Punch punch = room.snapshot().punch();
        boolean working = punch.waiting() > 0 || room.activity().isWorking(Sound.CARD_PUNCHED);
        Box inside = Widgets.cabinet(canvas, box, "PUNCH", Widgets.lit(working));
        canvas.control("Card punch", box, () -> room.show(Explanations.punch(room)));

        Box well = inside.lessBottom(52);
        canvas.fill(well, 4, Colour.RECESS);
        canvas.shade(well.inset(10).topPart(44), 5, Colour.STEEL, Colour.DARK_STEEL);
        canvas.fill(well.part(22, 40, well.width() - 44, 6), 2, Colour.GLASS);
        if (working) {
            float fallen = punch.punched() % 3 * 16;
            canvas.line(
                    4, Colour.CARD, well.x() + 24, well.y() + 66 + fallen, well.right() - 24, well.y() + 78 + fallen);
        }
        Media.stack(canvas, well.inset(18, 14).lessTop(110), punch.stacker().size(), FULL_STACK);
        String count = Words.counted(punch.stacker().size(), "card");
        canvas.text(inside.bottomPart(44), Align.CENTRE, Lettering.bold(28, Colour.INK), count);
    }
}
