package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.List;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.room.Room;
import univac.panel.room.Screen;

/** One page for a visitor who has never seen a punched card. */
final class HelpView {
    private static final String OPENING =
            "This computer has no screen for its users. They hand in their work as decks of"
                    + " punched cards, and come back later for the paper. You are the operator who runs it.";
    private static final String KEYS =
            "With a keyboard, Tab or the arrows choose a button, Enter presses it, and Escape"
                    + " goes back. F1 help, F2 run, F3 stop, F4 step, F5 START, F6 speed, F7 keep the paper, F8 demo, F9 sound.";

    private record Step(Screen screen, String title, String text) {}

    private static final List<Step> STEPS = List.of(
            new Step(Screen.SHELF, "Choose a deck", "Each deck on the shelf is one job: a program, with its data."),
            new Step(Screen.KEYPUNCH, "Punch a card", "Some decks want a card from you, with your name or a year."),
            new Step(Screen.ROOM, "Press START", "Put the deck in the hopper, and start the card reader."),
            new Step(Screen.CONSOLE, "Answer it", "When a job asks a question, the strip below turns yellow."),
            new Step(Screen.RACK, "Mount a reel", "A job that needs a tape waits until you fetch it from the rack."),
            new Step(Screen.PAPER, "Read the paper", "Touch the printer's paper to read it, and to keep it."));

    private HelpView() {}

    static void draw(Canvas canvas, Room room) {
        canvas.middle(BODY.topPart(130).inset(60, 0), Align.CENTRE, Lettering.plain(38, Colour.WHITE), OPENING);
        Box grid = BODY.lessTop(140).lessBottom(96);
        for (int place = 0; place < STEPS.size(); place++) {
            Step step = STEPS.get(place);
            Box box = grid.cell(place, 3, 2, GAP);
            Widgets.cabinet(canvas, box);
            Box picture = box.inset(16).leftPart(170);
            canvas.fill(picture, 8, Colour.RECESS);
            Icons.draw(canvas, Box.around(picture.centreX(), picture.centreY(), 62), step.screen());
            Box words = box.inset(16).lessLeft(picture.width() + 20);
            canvas.text(
                    words.topPart(60), Align.LEFT, Lettering.bold(36, Colour.BLUE), (place + 1) + ". " + step.title());
            canvas.paragraph(words.lessTop(64), Align.LEFT, Lettering.plain(31, Colour.INK), step.text());
            canvas.control(step.title(), box, () -> room.show(step.screen()));
        }
        canvas.middle(BODY.bottomPart(84).inset(160, 0), Align.CENTRE, Lettering.plain(26, Colour.PALE), KEYS);
    }
}
