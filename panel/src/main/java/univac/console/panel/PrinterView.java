package univac.console.panel;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The line printer, with its paper coming up out of it. */
final class PrinterView {
    private static final int POSITIONS = 132;

    /** Paper with nothing beyond this column is seen closer. */
    private static final int NARROW = 90;

    private static final float EDGE = 30;
    private static final int BAR_LINES = 3;

    private PrinterView() {}

    /** @param back how many lines the paper has been pulled back */
    static void draw(Canvas canvas, Box box, Roll.View paper, int unprinted, long back) {
        Box inside = Cabinet.draw(canvas, box, "LINE PRINTER", Cabinet.lamp(unprinted > 0));
        Cabinet.note(
                canvas,
                box,
                back > 0
                        ? Cabinet.counted(back, "line") + " back"
                        : unprinted > 0 ? Cabinet.counted(unprinted, "line") + " to print" : "");
        long last = paper.end() - 1 - back;
        float widePitch = (inside.width() - 2 * EDGE - 16) / POSITIONS;
        float narrowPitch = widePitch * POSITIONS / NARROW;
        boolean narrow = LongStream.range(0, rows(inside, narrowPitch))
                .allMatch(up -> printings(paper.line(last - up)).allMatch(text -> text.length() <= NARROW));
        float pitch = narrow ? narrowPitch : widePitch;

        canvas.fill(inside, 0, Colour.PAPER);
        canvas.within(inside, () -> {
            for (int up = -1; up < rows(inside, pitch); up++) {
                Box row = inside.part(
                        0, inside.height() - 24 - (up + 1) * leading(pitch), inside.width(), leading(pitch));
                line(canvas, row, last - up, up < 0 || row.y() < inside.y() ? "" : paper.line(last - up), pitch);
            }
        });
        canvas.line(1, Colour.PERFORATION, inside.x() + EDGE, inside.y(), inside.x() + EDGE, inside.bottom());
        canvas.line(1, Colour.PERFORATION, inside.right() - EDGE, inside.y(), inside.right() - EDGE, inside.bottom());
        canvas.shade(
                inside.part(-6, inside.height() - 16, inside.width() + 12, 20), 4, Colour.DARK_STEEL, Colour.RECESS);
    }

    private static float leading(float pitch) {
        return 1.8f * pitch;
    }

    private static int rows(Box inside, float pitch) {
        return (int) (inside.height() / leading(pitch));
    }

    private static Stream<String> printings(String line) {
        return Stream.of(StringUtils.split(line, '\r'));
    }

    private static void line(Canvas canvas, Box row, long number, String text, float pitch) {
        if (Math.floorMod(number, 2 * BAR_LINES) < BAR_LINES) {
            canvas.fill(row.part(EDGE, -0.5f, row.width() - 2 * EDGE, row.height() + 1), 0, Colour.GREEN_BAR);
        }
        if (Math.floorMod(number, BAR_LINES) == 1) {
            canvas.disc(row.x() + EDGE / 2, row.centreY(), 5.5f, Colour.DARK_STEEL);
            canvas.disc(row.right() - EDGE / 2, row.centreY(), 5.5f, Colour.DARK_STEEL);
        }
        if (text.equals(Roll.FOLD)) {
            for (float x = row.x(); x < row.right(); x += 12) {
                canvas.line(1.5f, Colour.PERFORATION, x, row.centreY(), x + 7, row.centreY());
            }
        } else {
            printings(text)
                    .forEach(printing -> canvas.typed(
                            row.x() + EDGE + 8,
                            row.centreY() + 1,
                            pitch,
                            Colour.INK,
                            StringUtils.left(printing, POSITIONS)));
        }
    }
}
