package univac.console.panel;

import java.util.Locale;
import univac.console.pdf.Typeface;

/** What every unit has: a painted case, a name band and a lamp. */
final class Cabinet {
    static final Canvas.Lettering LABEL = new Canvas.Lettering(Typeface.SANS, 17, Colour.INK);
    static final Canvas.Lettering STRONG = new Canvas.Lettering(Typeface.BOLD, 19, Colour.INK);
    static final Canvas.Lettering ON_GLASS = new Canvas.Lettering(Typeface.SANS, 16, Colour.PALE);

    private static final Canvas.Lettering NAME = new Canvas.Lettering(Typeface.BOLD, 17, Colour.WHITE);
    private static final float BAND = 36;
    private static final float CORNER = 8;
    private static final float MARGIN = 12;

    private Cabinet() {}

    /** Gives the room that is left inside. */
    static Box draw(Canvas canvas, Box box, String name, Colour lamp) {
        canvas.shade(box, CORNER, Colour.CABINET, Colour.CABINET_BELOW);
        canvas.fill(box.part(0, 0, box.width(), BAND), CORNER, Colour.BAND);
        canvas.fill(box.part(0, CORNER, box.width(), BAND - CORNER), 0, Colour.BAND);
        canvas.text(box.x() + MARGIN, box.y() + BAND / 2 + 1, Canvas.Anchor.LEFT, NAME, name);
        canvas.disc(box.right() - 20, box.y() + BAND / 2, 9, Colour.GLASS);
        canvas.disc(box.right() - 20, box.y() + BAND / 2, 7, lamp);
        return box.part(0, BAND, box.width(), box.height() - BAND).inset(MARGIN);
    }

    static Colour lamp(boolean busy) {
        return busy ? Colour.GREEN : Colour.UNLIT;
    }

    /** Letters the name band, left of the lamp. */
    static void note(Canvas canvas, Box box, String text) {
        canvas.text(
                box.right() - 40,
                box.y() + BAND / 2 + 1,
                Canvas.Anchor.RIGHT,
                new Canvas.Lettering(Typeface.SANS, 17, Colour.WHITE),
                text);
    }

    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
