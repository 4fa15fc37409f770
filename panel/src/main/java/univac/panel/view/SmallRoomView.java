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

/** The room of a 9200 or 9300, which has no console, tapes or discs. The operator keeps a log on paper. */
final class SmallRoomView {
    private static final Box UPPER = BODY.topPart(392);
    private static final Box READER = UPPER.leftPart(400);
    private static final Box PUNCH = UPPER.lessLeft(READER.width() + GAP).leftPart(180);
    private static final Box PROCESSOR = UPPER.lessLeft(PUNCH.right() + GAP - UPPER.x());
    private static final Box LOWER = BODY.lessTop(UPPER.height() + GAP);
    private static final Box LOG = LOWER.leftPart(880);
    private static final Box PRINTER = LOWER.lessLeft(LOG.width() + GAP);
    private static final int LOG_LINES = 9;

    private SmallRoomView() {}

    static void draw(Canvas canvas, Room room) {
        CardUnits.reader(canvas, READER, room);
        CardUnits.punch(canvas, PUNCH, room);
        ProcessorUnit.draw(canvas, PROCESSOR, room);
        log(canvas, room);
        PaperView.unit(canvas, PRINTER, room);
    }

    /** The numbers of messages are left for the full view. */
    private static void log(Canvas canvas, Room room) {
        canvas.shadow(LOG, 4);
        canvas.fill(LOG, 4, Colour.PAPER);
        canvas.control("The operator's log", LOG, () -> room.show(Screen.CONSOLE));
        Box page = LOG.inset(20, 10);
        canvas.text(page.topPart(44), Align.LEFT, Lettering.bold(25, Colour.BLUE), "OPERATOR'S LOG");
        List<String> lines = room.snapshot().console().lines();
        List<String> last = lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size());
        for (int row = 0; row < LOG_LINES; row++) {
            Box rule = page.lessTop(44).cell(row, 1, LOG_LINES, 0);
            canvas.fill(rule.bottomPart(1), 0, Colour.PERFORATION);
            if (row < last.size()) {
                canvas.text(
                        rule,
                        Align.LEFT,
                        Lettering.plain(22, Colour.INK),
                        last.get(row).replaceFirst("^U9\\w+ ", ""));
            }
        }
    }
}
