package univac.panel.view;

import java.util.function.IntConsumer;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;

/** The parts that every view is made of. */
final class Widgets {
    /** The space between the heading and the strip, which the views fill. */
    static final Box BODY = new Box(20, 84, 1880, 772);

    static final float GAP = 12;
    static final float CORNER = 10;

    private static final float BAND = 46;
    private static final float BUTTON_TEXT = 30;

    enum Look {
        PLAIN(Colour.SLATE, Colour.WHITE),
        /** The thing to do next. */
        PRIMARY(Colour.GREEN, Colour.INK),
        CHOSEN(Colour.AMBER, Colour.INK),
        ALARM(Colour.RED, Colour.INK),
        KEY(Colour.CABINET, Colour.INK),
        SIGN(Colour.BLUE, Colour.WHITE);

        final Colour face;
        final Colour ink;

        Look(Colour face, Colour ink) {
            this.face = face;
            this.ink = ink;
        }
    }

    private Widgets() {}

    static void button(Canvas canvas, Box box, Look look, String label, Runnable action) {
        key(canvas, box, look);
        canvas.text(box.inset(12, 0).lessBottom(4), Align.CENTRE, Lettering.bold(BUTTON_TEXT, look.ink), label);
        canvas.control(label, box, action);
    }

    /** A plain button, which is shown faintly when it cannot be used. */
    static void button(Canvas canvas, Box box, boolean usable, String label, Runnable action) {
        if (usable) {
            button(canvas, box, Look.PLAIN, label, action);
        } else {
            canvas.fill(box, CORNER, Colour.SLATE.faded(0.3f));
            canvas.text(box.inset(12, 0), Align.CENTRE, Lettering.bold(BUTTON_TEXT, Colour.PALE.faded(0.4f)), label);
        }
    }

    static float buttonWidth(String label) {
        return Math.max(96, Lettering.bold(BUTTON_TEXT, Colour.INK).width(label) + 48);
    }

    /** A key's top and its front edge, with no label. */
    static void key(Canvas canvas, Box box, Look look) {
        canvas.fill(box, CORNER, look.face.darker(0.42f));
        canvas.shade(box.lessBottom(5), CORNER, look.face.lighter(0.12f), look.face);
    }

    /** A dark board to lay things on. */
    static void board(Canvas canvas, Box box) {
        canvas.fill(box, CORNER, Colour.GLASS.faded(0.6f));
    }

    /** A painted case. */
    static void cabinet(Canvas canvas, Box box) {
        canvas.shadow(box, CORNER);
        canvas.shade(box, CORNER, Colour.CABINET, Colour.CABINET_BELOW);
    }

    /** A painted case with a name band and a lamp. Gives the room that is left inside. */
    static Box cabinet(Canvas canvas, Box box, String name, Colour lamp) {
        cabinet(canvas, box);
        Box band = band(box);
        canvas.shade(band.lessBottom(CORNER), CORNER, Colour.BLUE.lighter(0.1f), Colour.BLUE);
        canvas.fill(band.bottomPart(2 * CORNER), 0, Colour.BLUE);
        canvas.fill(band.moved(0, BAND).topPart(4), 0, Colour.ORANGE);
        canvas.text(band.lessLeft(14).lessRight(40), Align.LEFT, Lettering.bold(25, Colour.WHITE), name);
        lamp(canvas, band.right() - 22, band.centreY(), lamp);
        return box.lessTop(BAND + 4).inset(GAP);
    }

    static Box band(Box cabinet) {
        return cabinet.topPart(BAND);
    }

    /** Letters a name band, left of its lamp. */
    static void bandNote(Canvas canvas, Box cabinet, float nameWidth, String text) {
        canvas.text(
                band(cabinet).lessLeft(nameWidth).lessRight(46), Align.RIGHT, Lettering.plain(24, Colour.WHITE), text);
    }

    static Colour lit(boolean working) {
        return working ? Colour.GREEN : Colour.UNLIT;
    }

    static void lamp(Canvas canvas, float x, float y, Colour colour) {
        canvas.disc(x, y, 12, Colour.GLASS);
        if (!colour.equals(Colour.UNLIT)) {
            canvas.blur(Box.around(x, y, 12), 12, 16, colour.faded(0.7f));
        }
        canvas.shade(Box.around(x, y, 9), 9, colour.lighter(0.3f), colour);
    }

    /** The back and next buttons of something that has pages, at the two ends of a box. */
    static void pager(Canvas canvas, Box box, int page, int pages, IntConsumer turn) {
        float width = Math.min(220, box.width() / 3);
        button(canvas, box.leftPart(width), page > 0, "◀ Back", () -> turn.accept(page - 1));
        button(canvas, box.rightPart(width), page < pages - 1, "More ▶", () -> turn.accept(page + 1));
        canvas.text(box.inset(width, 0), Align.CENTRE, Lettering.plain(26, Colour.PALE), (page + 1) + " of " + pages);
    }

    static int pages(int items, int eachPage) {
        return Math.max(1, (items + eachPage - 1) / eachPage);
    }
}
