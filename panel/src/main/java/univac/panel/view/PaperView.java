package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.devices.LinePrinter;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Sheet;
import univac.panel.machine.Snapshot;
import univac.panel.room.Explanations;
import univac.panel.room.PaperReader;
import univac.panel.room.Room;
import univac.panel.room.Words;
import univac.panel.sound.Sound;
import univac.panel.view.Widgets.Look;

/** The printer in the room, and its paper at full size. Narrow print is seen from closer. */
final class PaperView {
    private static final List<Integer> UNIT_WIDTHS = List.of(64, 84, LinePrinter.POSITIONS);
    private static final List<Integer> FULL_WIDTHS = List.of(84, 104, LinePrinter.POSITIONS);
    private static final int BAR_LINES = 3;
    private static final int HEADING_LINES = 2;
    private static final float EDGE = 34;
    private static final float LEADING = 1.8f;
    private static final String FOLD = "\f";

    /** A line on its sheet, where lines count from 0. */
    private record Row(int number, String text) {}

    private PaperView() {}

    static void unit(Canvas canvas, Box box, Room room) {
        Snapshot.Printer printer = room.snapshot().printer();
        Box inside = Widgets.cabinet(
                canvas,
                box,
                "LINE PRINTER",
                Widgets.lit(printer.waiting() > 0 || room.activity().isWorking(Sound.LINE_PRINTED)));
        List<Sheet> sheets = printer.sheets();
        String idle = sheets.isEmpty() ? "" : "Touch the paper to read it";
        Widgets.bandNote(
                canvas,
                box,
                240,
                printer.waiting() > 0 ? Words.counted(printer.waiting(), "line") + " to print" : idle);
        canvas.control("About the printer", box, () -> room.show(Explanations.printer(room)));
        canvas.control("The printer's paper", inside, room.paper()::open);

        int columns = columns(UNIT_WIDTHS, sheets.isEmpty() ? 0 : bodyWidth(sheets.get(sheets.size() - 1)));
        float leading = LEADING * pitch(inside, columns);
        int count = (int) (inside.height() / leading) + 1;
        Box paper = inside.lessBottom(18);
        paper(canvas, inside, paper.bottom() - count * leading, leading, columns, lastRows(sheets, count));
        canvas.shade(inside.topPart(26), 0, Colour.INK.faded(0.35f), Colour.INK.faded(0));
        canvas.shade(inside.bottomPart(16).inset(-6, -2), 5, Colour.STEEL, Colour.RECESS);
    }

    static void draw(Canvas canvas, Room room) {
        PaperReader reader = room.paper();
        Box buttons = BODY.bottomPart(72);
        Box surface = BODY.lessBottom(buttons.height() + GAP);
        Sheet sheet = reader.sheet().orElse(null);
        if (sheet == null) {
            paper(
                    canvas,
                    surface,
                    surface.y(),
                    surface.height() / PaperReader.LINES_SHOWN,
                    1,
                    rows(List.of(), 0, PaperReader.LINES_SHOWN));
            canvas.text(
                    surface,
                    Align.CENTRE,
                    Lettering.bold(40, Colour.INK),
                    "Nothing has been printed yet. Run a deck from the shelf.");
            return;
        }
        int count = reader.isWhole()
                ? Math.max(PaperReader.LINES_SHOWN, sheet.lines().size())
                : PaperReader.LINES_SHOWN;
        int columns = columns(FULL_WIDTHS, sheet.width());
        float widest = 2 * EDGE + 20 + columns * surface.height() / count / LEADING;
        Box page = surface.inset(Math.max(0, surface.width() - widest) / 2, 0);
        canvas.shadow(page, 0);
        paper(
                canvas,
                page,
                page.y() + 6,
                (page.height() - 12) / count,
                columns,
                rows(sheet.lines(), reader.top(), count));
        controls(canvas, buttons, room, sheet);
    }

    private static void controls(Canvas canvas, Box row, Room room, Sheet sheet) {
        PaperReader reader = room.paper();
        int place = reader.place();
        int count = reader.sheets().size();
        Box button = row.leftPart(170);
        Widgets.button(canvas, button, place > 0, "◀ Page", () -> reader.turn(-1));
        Box label = button.part(170, 0, 270, row.height());
        canvas.text(label.cell(0, 1, 2, 0), Align.CENTRE, Lettering.bold(26, Colour.WHITE), sheet.job());
        canvas.text(
                label.cell(1, 1, 2, 0),
                Align.CENTRE,
                Lettering.plain(24, Colour.PALE),
                "Page " + (place + 1) + " of " + count);
        Widgets.button(canvas, button.moved(440, 0), place < count - 1, "Page ▶", () -> reader.turn(1));
        int most = PaperReader.LINES_SHOWN - 2;
        Widgets.button(canvas, button.moved(646, 0), reader.top() > 0, "▲ Up", () -> reader.scroll(-most));
        Widgets.button(canvas, button.moved(828, 0), reader.hasMoreBelow(), "▼ Down", () -> reader.scroll(most));
        Box rest = row.lessLeft(1034);
        int places = room.isExhibit() ? 2 : 3;
        Widgets.button(
                canvas,
                rest.cell(0, places, 1, GAP),
                Look.PLAIN,
                reader.isWhole() ? "Close up" : "Whole page",
                reader::toggleWhole);
        Widgets.button(canvas, rest.cell(1, places, 1, GAP), Look.PRIMARY, "Keep as PDF", reader::keep);
        if (!room.isExhibit()) {
            Widgets.button(canvas, rest.cell(2, places, 1, GAP), Look.PLAIN, "Tear off all", reader::tearOff);
        }
    }

    /** In the room, a wide heading is cut off so that the lines below it can be read. */
    private static int bodyWidth(Sheet sheet) {
        List<Integer> widths = sheet.lines().stream()
                .flatMap(Sheet::printings)
                .map(String::length)
                .sorted(Comparator.reverseOrder())
                .toList();
        return widths.isEmpty() ? 0 : widths.get(Math.min(HEADING_LINES, widths.size() / 2));
    }

    private static int columns(List<Integer> widths, int needed) {
        return widths.stream().filter(width -> width >= needed).findFirst().orElse(LinePrinter.POSITIONS);
    }

    private static float pitch(Box paper, int columns) {
        return (paper.width() - 2 * EDGE - 20) / columns;
    }

    private static List<Row> rows(List<String> lines, int top, int count) {
        List<Row> rows = new ArrayList<>();
        for (int number = top; number < top + count; number++) {
            rows.add(new Row(number, number < lines.size() ? lines.get(number) : ""));
        }
        return rows;
    }

    /** The end of the paper. The blank rest of each sheet is left out, so that more print is in sight. */
    private static List<Row> lastRows(List<Sheet> sheets, int count) {
        List<Row> rows = new ArrayList<>();
        for (int place = sheets.size() - 1; place >= 0 && rows.size() < count; place--) {
            List<String> lines = sheets.get(place).lines();
            rows.addAll(0, rows(lines, 0, lines.size()));
            rows.add(0, new Row(-1, FOLD));
        }
        while (rows.size() < count) {
            rows.add(0, new Row(rows.isEmpty() ? 0 : rows.get(0).number() - 1, ""));
        }
        return rows.subList(rows.size() - count, rows.size());
    }

    private static void paper(Canvas canvas, Box box, float top, float leading, int columns, List<Row> rows) {
        canvas.fill(box, 0, Colour.PAPER);
        canvas.within(box, () -> {
            for (int place = 0; place < rows.size(); place++) {
                stationery(canvas, new Box(box.x(), top + place * leading, box.width(), leading), rows.get(place));
            }
            for (int place = 0; place < rows.size(); place++) {
                float y = top + (place + 0.5f) * leading + 1;
                Sheet.printings(rows.get(place).text().replace(FOLD, ""))
                        .forEach(text -> canvas.typed(
                                box.x() + EDGE + 10,
                                y,
                                pitch(box, columns),
                                Colour.INK,
                                StringUtils.left(text, columns)));
            }
        });
        canvas.fill(box.lessLeft(EDGE).leftPart(1.5f), 0, Colour.PERFORATION);
        canvas.fill(box.lessRight(EDGE).rightPart(1.5f), 0, Colour.PERFORATION);
    }

    private static void stationery(Canvas canvas, Box line, Row row) {
        if (Math.floorMod(row.number(), 2 * BAR_LINES) < BAR_LINES) {
            canvas.fill(line.inset(EDGE, -0.6f), 0, Colour.GREEN_BAR);
        }
        if (Math.floorMod(row.number(), BAR_LINES) == 1) {
            canvas.disc(line.x() + EDGE / 2, line.centreY(), 6.5f, Colour.SLATE);
            canvas.disc(line.right() - EDGE / 2, line.centreY(), 6.5f, Colour.SLATE);
        }
        if (row.text().equals(FOLD)) {
            for (float x = line.x(); x < line.right(); x += 16) {
                canvas.fill(new Box(x, line.centreY(), 9, 2), 0, Colour.PERFORATION);
            }
        }
    }
}
