package univac.panel.view;

import static univac.panel.view.Widgets.CORNER;
import static univac.panel.view.Widgets.GAP;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.draw.Picture;
import univac.panel.room.Choice;
import univac.panel.room.Note;
import univac.panel.room.Room;
import univac.panel.view.Widgets.Look;

/** A placard over the dimmed room. A touch outside it puts it away. */
final class NoteView {
    private static final Lettering TEXT = Lettering.plain(34, Colour.INK);
    private static final float MARGIN = 48;
    private static final float HEADING = 96;
    private static final float BUTTONS = 80;
    private static final float PARAGRAPH_GAP = 20;
    private static final int TABLE_ROWS = 18;
    private static final int LEAST_COLUMNS = 92;
    private static final int MOST_COLUMNS = 130;
    private static final float LEADING = 38;

    private NoteView() {}

    static void draw(Canvas canvas, Room room, Note note) {
        Box all = new Box(0, 0, Picture.WIDTH, Picture.HEIGHT);
        canvas.fill(all.inset(-Picture.WIDTH), 0, Colour.BLACK.faded(0.62f));
        canvas.coverControls();
        canvas.control(Presenter.BACKDROP, all, room::closeNote);

        float width = (note.table().isEmpty() ? 1400 : 1840) - 2 * MARGIN;
        float height = Math.min(TABLE_ROWS, note.table().size()) * LEADING;
        for (String paragraph : note.paragraphs()) {
            height += Canvas.height(width, TEXT, paragraph) + PARAGRAPH_GAP;
        }
        Box placard = all.inset(
                (all.width() - width) / 2 - MARGIN, (all.height() - height - HEADING - BUTTONS - 2 * MARGIN) / 2);
        canvas.shadow(placard, CORNER);
        canvas.shade(placard, CORNER, Colour.PAPER, Colour.CABINET);
        canvas.fill(placard.topPart(HEADING - CORNER), CORNER, Colour.BLUE);
        canvas.fill(placard.topPart(HEADING).lessTop(CORNER), 0, Colour.BLUE);
        canvas.fill(placard.lessTop(HEADING).topPart(6), 0, Colour.ORANGE);
        canvas.text(
                placard.topPart(HEADING).inset(MARGIN, 0), Align.LEFT, Lettering.bold(46, Colour.WHITE), note.title());

        Box words = placard.lessTop(HEADING + 36).inset(MARGIN, 0);
        for (String paragraph : note.paragraphs()) {
            words = words.lessTop(canvas.paragraph(words, Align.LEFT, TEXT, paragraph) + PARAGRAPH_GAP);
        }
        table(canvas, words, note.table());
        buttons(canvas, placard.inset(MARGIN, 32).bottomPart(BUTTONS), room, note);
    }

    private static void table(Canvas canvas, Box box, List<String> table) {
        int widest = table.stream().mapToInt(String::length).max().orElse(0);
        int columns = Math.max(LEAST_COLUMNS, Math.min(MOST_COLUMNS, widest));
        for (int row = 0; row < Math.min(TABLE_ROWS, table.size()); row++) {
            String line = StringUtils.abbreviate(table.get(row).replaceAll("\\p{Cc}", "?"), columns);
            canvas.typed(box.x(), box.y() + (row + 0.5f) * LEADING, box.width() / columns, Colour.INK, line);
        }
    }

    private static void buttons(Canvas canvas, Box row, Room room, Note note) {
        Widgets.button(canvas, row.rightPart(220), Look.PLAIN, "Close", room::closeNote);
        Box rest = row;
        if (note.table().size() > TABLE_ROWS) {
            List<String> later = note.table().subList(TABLE_ROWS, note.table().size());
            Widgets.button(
                    canvas,
                    rest.leftPart(220),
                    Look.SIGN,
                    "More ▶",
                    () -> room.show(new Note(note.title(), List.of(), later, note.choices())));
            rest = rest.lessLeft(220 + GAP);
        }
        for (Choice choice : note.choices()) {
            Box box = rest.leftPart(Widgets.buttonWidth(choice.label()));
            Widgets.button(canvas, box, Look.SIGN, choice.label(), () -> {
                room.closeNote();
                choice.action().run();
            });
            rest = rest.lessLeft(box.width() + GAP);
        }
    }
}
