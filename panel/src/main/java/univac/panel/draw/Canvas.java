package univac.panel.draw;

import java.util.ArrayList;
import java.util.List;
import univac.panel.draw.Shape.Point;

/** Gathers the shapes and the controls of a picture. */
public final class Canvas {
    private static final float LEADING = 1.3f;

    /** Where a line of text lies in its box. */
    public enum Align {
        LEFT(0),
        CENTRE(0.5f),
        RIGHT(1);

        private final float share;

        Align(float share) {
            this.share = share;
        }
    }

    private final List<Picture.Control> controls = new ArrayList<>();
    private List<Shape> shapes = new ArrayList<>();

    public Picture picture() {
        return new Picture(List.copyOf(shapes), List.copyOf(controls));
    }

    public void control(String name, Box box, Runnable action) {
        controls.add(new Picture.Control(name, box, action));
    }

    /** Takes the controls that have been placed so far out of reach. */
    public void coverControls() {
        controls.clear();
    }

    public void within(Box box, Runnable drawing) {
        List<Shape> outer = shapes;
        shapes = new ArrayList<>();
        drawing.run();
        outer.add(new Shape.Clipped(box, shapes));
        shapes = outer;
    }

    public void fill(Box box, float corner, Colour colour) {
        shade(box, corner, colour, colour);
    }

    public void shade(Box box, float corner, Colour top, Colour bottom) {
        shapes.add(new Shape.Fill(box, corner, top, bottom));
    }

    public void outline(Box box, float corner, float width, Colour colour) {
        shapes.add(new Shape.Outline(box, corner, width, colour));
    }

    public void blur(Box box, float corner, float spread, Colour colour) {
        shapes.add(new Shape.Blur(box, corner, spread, colour));
    }

    public void shadow(Box box, float corner) {
        blur(box.moved(0, 5), corner, 14, Colour.BLACK.faded(0.5f));
    }

    public void disc(float x, float y, float radius, Colour colour) {
        fill(Box.around(x, y, radius), radius, colour);
    }

    public void ring(float x, float y, float radius, float width, Colour colour) {
        outline(Box.around(x, y, radius), radius, width, colour);
    }

    public void arc(float x, float y, float radius, float from, float to, float width, Colour colour) {
        shapes.add(new Shape.Arc(new Point(x, y), radius, from, to, width, colour));
    }

    /** A line through points, which are given as x and y in turn. */
    public void line(float width, Colour colour, float... points) {
        shapes.add(new Shape.Line(points(points), width, colour));
    }

    public void polygon(Colour colour, float... points) {
        shapes.add(new Shape.Polygon(points(points), colour));
    }

    public void typed(float x, float y, float pitch, Colour colour, String text) {
        if (!text.isBlank()) {
            shapes.add(new Shape.Typed(new Point(x, y), pitch, colour, text));
        }
    }

    /** One line. If it is too long it is made smaller, and as a last resort is cut. */
    public void text(Box box, Align align, Lettering wanted, String text) {
        if (text.isEmpty()) {
            return;
        }
        float fitting = (float) Math.floor(wanted.size() * box.width() / wanted.width(text));
        Lettering lettering = wanted.sized(Math.min(wanted.size(), Math.max(Lettering.SMALLEST, fitting)));
        String shown = lettering.cut(text, box.width() + 0.5f);
        float left = box.x() + align.share * (box.width() - lettering.width(shown));
        shapes.add(new Shape.Text(new Point(left, box.centreY() + 1), lettering, shown));
    }

    /** Wrapped text from the top of a box, made smaller until it fits. Gives the height that it takes. */
    public float paragraph(Box box, Align align, Lettering wanted, String text) {
        Lettering lettering = fitted(box, wanted, text);
        List<String> lines = new ArrayList<>(lettering.wrap(text, box.width()));
        float leading = LEADING * lettering.size();
        int room = Math.max(1, (int) (box.height() / leading));
        if (lines.size() > room) {
            lines.set(room - 1, String.join(" ", lines.subList(room - 1, lines.size())));
        }
        int shown = Math.min(room, lines.size());
        for (int row = 0; row < shown; row++) {
            text(box.part(0, row * leading, box.width(), leading), align, lettering, lines.get(row));
        }
        return shown * leading;
    }

    /** The same, but half way down the box. */
    public void middle(Box box, Align align, Lettering wanted, String text) {
        float spare = Math.max(0, box.height() - height(box.width(), fitted(box, wanted, text), text));
        paragraph(box.moved(0, spare / 2), align, wanted, text);
    }

    /** The height of wrapped text. */
    public static float height(float width, Lettering lettering, String text) {
        return lettering.wrap(text, width).size() * LEADING * lettering.size();
    }

    private static Lettering fitted(Box box, Lettering wanted, String text) {
        Lettering lettering = wanted;
        while (lettering.size() > Lettering.SMALLEST && height(box.width(), lettering, text) > box.height()) {
            lettering = lettering.sized(lettering.size() - 1);
        }
        return lettering;
    }

    private static List<Point> points(float... places) {
        List<Point> points = new ArrayList<>();
        for (int at = 0; at < places.length; at += 2) {
            points.add(new Point(places[at], places[at + 1]));
        }
        return points;
    }
}
