package univac.panel.draw;

import java.util.ArrayList;
import java.util.List;
import univac.console.pdf.Typeface;

/** A face, a size and a colour for text. */
public record Lettering(Typeface face, float size, Colour colour) {
    /** The least size of anything that must be read. It is 15 pixels in a window of 1280 by 720. */
    public static final float SMALLEST = 22;

    /** The width of a character of the monospaced face, for each unit of its size. */
    public static final float PITCH = 0.602f;

    public static Lettering plain(float size, Colour colour) {
        return new Lettering(Typeface.SANS, size, colour);
    }

    public static Lettering bold(float size, Colour colour) {
        return new Lettering(Typeface.BOLD, size, colour);
    }

    public static Lettering mono(float size, Colour colour) {
        return new Lettering(Typeface.MONO, size, colour);
    }

    public float width(String text) {
        return size * Glyphs.of(face).width(text);
    }

    Lettering sized(float newSize) {
        return new Lettering(face, newSize, colour);
    }

    /** As much of the text as fits, with an ellipsis if that is not all. */
    String cut(String text, float room) {
        if (width(text) <= room) {
            return text;
        }
        int length = Math.min(text.length(), (int) room);
        while (length > 0 && width(text.substring(0, length) + "…") > room) {
            length--;
        }
        return text.substring(0, length) + "…";
    }

    /** Breaks text between words. */
    List<String> wrap(String text, float room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word) > room) {
                lines.add(line);
                line = word;
            } else {
                line = line.isEmpty() ? word : line + " " + word;
            }
        }
        lines.add(line);
        return lines;
    }
}
