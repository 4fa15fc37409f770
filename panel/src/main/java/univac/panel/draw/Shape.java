package univac.panel.draw;

import java.util.List;

/** One mark of a picture. */
public sealed interface Shape {
    record Point(float x, float y) {}

    /** A rounded rectangle, shaded from top to bottom. */
    record Fill(Box box, float corner, Colour top, Colour bottom) implements Shape {}

    /** A rounded rectangle whose edge fades out over so many units, for a shadow or a glow. */
    record Blur(Box box, float corner, float spread, Colour colour) implements Shape {}

    record Outline(Box box, float corner, float width, Colour colour) implements Shape {}

    record Polygon(List<Point> points, Colour colour) implements Shape {}

    record Line(List<Point> points, float width, Colour colour) implements Shape {}

    /** Part of a circle, clockwise between two angles. */
    record Arc(Point centre, float radius, float from, float to, float width, Colour colour) implements Shape {}

    /** Text whose point is at its left end, and at half its height. */
    record Text(Point at, Lettering lettering, String text) implements Shape {}

    /** Monospaced text with each character in a column of its own. */
    record Typed(Point at, float pitch, Colour colour, String text) implements Shape {}

    record Clipped(Box box, List<Shape> shapes) implements Shape {}
}
