package univac.panel.draw;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import univac.console.pdf.Typeface;

/** The widths and outlines of a face's characters at size 1. They come from its file, so layout needs no display. */
public final class Glyphs {
    private static final Map<Typeface, Glyphs> FACES = Map.of(
            Typeface.MONO, new Glyphs(Typeface.MONO),
            Typeface.SANS, new Glyphs(Typeface.SANS),
            Typeface.BOLD, new Glyphs(Typeface.BOLD));

    private final TrueTypeFont font;
    private final CmapLookup numbers;
    private final HorizontalMetricsTable metrics;
    private final float unit;

    private Glyphs(Typeface face) {
        try {
            font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
            font.setEnableGsub(false);
            numbers = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unit = 1f / font.getUnitsPerEm();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static Glyphs of(Typeface face) {
        return Objects.requireNonNull(FACES.get(face));
    }

    public float width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            width += metrics.getAdvanceWidth(numbers.getGlyphId(text.charAt(at)));
        }
        return unit * width;
    }

    /** A character's outline, standing on a baseline. */
    java.awt.Shape outline(char character, float x, float baseline, float size) throws IOException {
        GlyphData glyph = font.getGlyph().getGlyph(numbers.getGlyphId(character));
        return glyph.getPath()
                .createTransformedShape(new AffineTransform(size * unit, 0, 0, -size * unit, x, baseline));
    }
}
