package univac.console.pdf;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;

/** A blank sheet of 14 7/8 by 11 inches, for ten characters to the inch. Sizes are in points. */
final class GreenBar {
    private static final float HEIGHT = 792;
    static final float COLUMN = 7.2f;

    /** A little under a sixth of an inch, so that the first and last lines keep clear of the fold. */
    static final float LINE = 11.4f;

    static final float TOP = (HEIGHT + Sheets.LINES * LINE) / 2;

    private static final float WIDTH = 1071;
    static final float LEFT = (WIDTH - Sheets.COLUMNS * COLUMN) / 2;

    private static final int BAR_LINES = 3;
    private static final float HALF_INCH = 36;
    private static final float HOLE_RADIUS = 5.6f;
    private static final float BAR_INSET = LEFT - 10;

    /** How far along its tangents a Bezier curve's control points lie for a quarter circle. */
    private static final float QUARTER_CIRCLE = 0.5523f;

    private GreenBar() {}

    static PDRectangle size() {
        return new PDRectangle(WIDTH, HEIGHT);
    }

    static PDFormXObject draw(PDDocument document) throws IOException {
        PDFormXObject sheet = new PDFormXObject(document);
        sheet.setBBox(size());
        sheet.setResources(new PDResources());
        try (PDFormContentStream pen = new PDFormContentStream(sheet)) {
            pen.setNonStrokingColor(0.992f, 0.988f, 0.961f);
            pen.addRect(0, 0, WIDTH, HEIGHT);
            pen.fill();
            bars(pen);
            holes(pen);
            perforations(pen);
        }
        return sheet;
    }

    private static void bars(PDFormContentStream pen) throws IOException {
        pen.setNonStrokingColor(0.847f, 0.933f, 0.847f);
        for (int line = BAR_LINES; line <= Sheets.LINES; line += 2 * BAR_LINES) {
            pen.addRect(BAR_INSET, TOP - line * LINE, WIDTH - 2 * BAR_INSET, BAR_LINES * LINE);
        }
        pen.fill();
        pen.setStrokingColor(0.62f, 0.80f, 0.64f);
        pen.setLineWidth(0.5f);
        upright(pen, BAR_INSET);
    }

    private static void holes(PDFormContentStream pen) throws IOException {
        pen.setNonStrokingColor(0.80f);
        pen.setStrokingColor(0.62f);
        for (float y = HALF_INCH / 2; y < HEIGHT; y += HALF_INCH) {
            circle(pen, HALF_INCH / 2, y);
            circle(pen, WIDTH - HALF_INCH / 2, y);
        }
        pen.fillAndStroke();
    }

    private static void perforations(PDFormContentStream pen) throws IOException {
        pen.setStrokingColor(0.70f);
        pen.setLineDashPattern(new float[] {2, 3}, 0);
        upright(pen, HALF_INCH);
    }

    /** A line down each side of the sheet. */
    private static void upright(PDFormContentStream pen, float inset) throws IOException {
        for (float x : new float[] {inset, WIDTH - inset}) {
            pen.moveTo(x, 0);
            pen.lineTo(x, HEIGHT);
        }
        pen.stroke();
    }

    private static void circle(PDFormContentStream pen, float x, float y) throws IOException {
        float radius = HOLE_RADIUS;
        float reach = radius * QUARTER_CIRCLE;
        pen.moveTo(x + radius, y);
        pen.curveTo(x + radius, y + reach, x + reach, y + radius, x, y + radius);
        pen.curveTo(x - reach, y + radius, x - radius, y + reach, x - radius, y);
        pen.curveTo(x - radius, y - reach, x - reach, y - radius, x, y - radius);
        pen.curveTo(x + reach, y - radius, x + radius, y - reach, x + radius, y);
    }
}
