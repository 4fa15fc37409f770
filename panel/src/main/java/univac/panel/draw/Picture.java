package univac.panel.draw;

import java.util.List;

/** A view at one moment: what is to be painted, in order, and what can be touched. A later control covers an earlier. */
public record Picture(List<Shape> shapes, List<Control> controls) {
    public static final float WIDTH = 1920;
    public static final float HEIGHT = 1080;

    /** Something to touch. Its name stays the same from one picture to the next. */
    public record Control(String name, Box box, Runnable action) {}
}
