package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.CardFace;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Card;
import univac.panel.room.Choice;
import univac.panel.room.Keypunch;
import univac.panel.room.Room;
import univac.panel.view.Widgets.Look;

/** The keypunch: the card under its dies, a large copy of what has been punched, and its keyboard. */
final class KeypunchView {
    private static final int ECHO_COLUMNS = 30;
    private static final List<String> ROW_NAMES = List.of("12", "11", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

    private KeypunchView() {}

    static void draw(Canvas canvas, Room room) {
        Keypunch keypunch = room.keypunch();
        Box upper = BODY.lessBottom(Keys.AREA.height() + GAP);
        Box bed = upper.leftPart(1030);
        Widgets.cabinet(canvas, bed);
        canvas.fill(bed.inset(8), 6, Colour.GLASS);
        Box card = CardFace.at(bed.x() + 36, bed.y() + 17, bed.width() - 72);
        CardFace.draw(canvas, card, keypunch.card());
        if (keypunch.column() < Card.COLUMNS) {
            Box dies = CardFace.column(card, keypunch.column());
            canvas.fill(dies, 0, Colour.ORANGE.faded(0.35f));
            canvas.fill(dies.inset(-4, 0).moved(0, -9).topPart(9), 2, Colour.ORANGE);
            canvas.fill(dies.inset(-4, 0).moved(0, 9).bottomPart(9), 2, Colour.ORANGE);
        }

        Box side = upper.lessLeft(bed.width() + GAP);
        echo(canvas, side.topPart(196), keypunch);
        Box buttons = side.lessTop(196 + GAP);
        List<Choice> uses = keypunch.uses();
        Box first = uses.size() > 1
                ? buttons.cell(0, 1, 3, 10)
                : buttons.lessBottom(buttons.cell(0, 1, 3, 10).height() + 10);
        Widgets.button(
                canvas, first, Look.PRIMARY, uses.get(0).label(), uses.get(0).action());
        for (int place = 1; place < uses.size(); place++) {
            Box box = buttons.cell(1, 1, 3, 10).cell(place - 1, uses.size() - 1, 1, 10);
            Widgets.button(
                    canvas,
                    box,
                    Look.SIGN,
                    uses.get(place).label(),
                    uses.get(place).action());
        }
        boolean punched = keypunch.column() > 0;
        Widgets.button(canvas, buttons.cell(4, 2, 3, 10), punched, "Throw it away", keypunch::throwAway);
        Widgets.button(canvas, buttons.cell(5, 2, 3, 10), punched, "Save its picture", keypunch::savePicture);

        Box spare = Keys.draw(canvas, keypunch::type);
        boolean more = keypunch.column() < keypunch.master().text().length();
        Widgets.button(canvas, spare.cell(0, 2, 1, 8), more, "Dup one", keypunch::duplicateColumn);
        Widgets.button(canvas, spare.cell(1, 2, 1, 8), more, "Dup rest", keypunch::duplicateRest);
    }

    /** The card that can be duplicated is shown below, column for column. */
    private static void echo(Canvas canvas, Box box, Keypunch keypunch) {
        canvas.fill(box, Widgets.CORNER, Colour.GLASS);
        Box inside = box.inset(20, 8);
        int column = keypunch.column();
        String where = column == Card.COLUMNS ? "The card is full" : "Column " + (column + 1) + " of " + Card.COLUMNS;
        canvas.text(inside.topPart(44), Align.LEFT, Lettering.plain(26, Colour.PALE), where);
        canvas.text(inside.topPart(44), Align.RIGHT, Lettering.plain(26, Colour.WHITE), lastHoles(keypunch));

        int first = Math.max(0, column + 6 - ECHO_COLUMNS);
        float pitch = inside.width() / ECHO_COLUMNS;
        Box line = inside.lessTop(50).topPart(60);
        canvas.typed(
                line.x(),
                line.centreY(),
                pitch,
                Colour.AMBER,
                StringUtils.mid(keypunch.card().text(), first, ECHO_COLUMNS));
        canvas.fill(line.part((column - first) * pitch, line.height() - 6, pitch, 5), 0, Colour.ORANGE);
        String master = StringUtils.mid(keypunch.master().printable(), first, ECHO_COLUMNS);
        canvas.typed(line.x(), line.bottom() + 36, pitch, Colour.DARK_STEEL.lighter(0.2f), master);
    }

    /** Such as "A is rows 12 and 1". */
    private static String lastHoles(Keypunch keypunch) {
        int column = keypunch.column() - 1;
        if (column < 0) {
            return keypunch.master().text().isEmpty() ? "" : "The Dup keys copy the grey card";
        }
        Card card = keypunch.card();
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < Card.ROWS; row++) {
            if (card.isPunched(column, row)) {
                rows.add(ROW_NAMES.get(row));
            }
        }
        if (rows.isEmpty()) {
            return "A space has no holes";
        }
        String last = rows.remove(rows.size() - 1);
        String holes =
                rows.isEmpty() ? "a hole in row " + last : "holes in rows " + String.join(", ", rows) + " and " + last;
        return card.text().charAt(column) + " is " + holes;
    }
}
