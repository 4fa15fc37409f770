package univac.console.panel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL3;
import org.lwjgl.system.MemoryUtil;
import univac.console.pdf.Typeface;

/** The shapes and lettering that the room is made of, drawn by NanoVG. */
final class Canvas implements AutoCloseable {
    /** The width of a character of the monospaced face, for each unit of its size. */
    static final float PITCH = 0.602f;

    /** Where text lies in relation to its point, which is always at half its height. */
    enum Anchor {
        LEFT(NanoVG.NVG_ALIGN_LEFT),
        CENTRE(NanoVG.NVG_ALIGN_CENTER),
        RIGHT(NanoVG.NVG_ALIGN_RIGHT);

        private final int flag;

        Anchor(int flag) {
            this.flag = flag;
        }
    }

    record Lettering(Typeface face, float size, Colour colour) {}

    private final long context;
    private final List<ByteBuffer> fonts = new ArrayList<>();
    private final NVGColor first = NVGColor.create();
    private final NVGColor second = NVGColor.create();
    private final NVGPaint gradient = NVGPaint.create();

    Canvas() throws IOException {
        context = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS);
        if (context == MemoryUtil.NULL) {
            throw new Window.Unavailable("the display cannot draw with OpenGL 3.2");
        }
        for (Typeface face : Typeface.values()) {
            byte[] file = face.bytes();
            ByteBuffer font = MemoryUtil.memAlloc(file.length).put(file).flip();
            fonts.add(font);
            NanoVG.nvgCreateFontMem(context, face.name(), font, false);
        }
    }

    /** Draws a frame in the room's own units, a unit being so many pixels. */
    void frame(float width, float height, float pixels, Runnable drawing) {
        NanoVG.nvgBeginFrame(context, width, height, pixels);
        drawing.run();
        NanoVG.nvgEndFrame(context);
    }

    /** Draws about a new origin, turned through an angle. */
    void at(float x, float y, float radians, Runnable drawing) {
        NanoVG.nvgSave(context);
        NanoVG.nvgTranslate(context, x, y);
        NanoVG.nvgRotate(context, radians);
        drawing.run();
        NanoVG.nvgRestore(context);
    }

    void within(Box box, Runnable drawing) {
        NanoVG.nvgSave(context);
        NanoVG.nvgIntersectScissor(context, box.x(), box.y(), box.width(), box.height());
        drawing.run();
        NanoVG.nvgRestore(context);
    }

    void fill(Box box, float corner, Colour colour) {
        fill(List.of(box), corner, colour);
    }

    void fill(List<Box> boxes, float corner, Colour colour) {
        NanoVG.nvgFillColor(context, mixed(colour, first));
        boxes.forEach(box -> fillBox(box, corner));
    }

    void shade(Box box, float corner, Colour top, Colour bottom) {
        NanoVG.nvgLinearGradient(
                context, 0, box.y(), 0, box.bottom(), mixed(top, first), mixed(bottom, second), gradient);
        NanoVG.nvgFillPaint(context, gradient);
        fillBox(box, corner);
    }

    private void fillBox(Box box, float corner) {
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgRoundedRect(context, box.x(), box.y(), box.width(), box.height(), corner);
        NanoVG.nvgFill(context);
    }

    void disc(float x, float y, float radius, Colour colour) {
        fill(new Box(x - radius, y - radius, 2 * radius, 2 * radius), radius, colour);
    }

    /** Part of a circle, clockwise between two angles. */
    void arc(float x, float y, float radius, float from, float to, float width, Colour colour) {
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgArc(context, x, y, radius, from, to, NanoVG.NVG_CW);
        stroke(width, colour);
    }

    /** A line through points, given as x and y in turn. */
    void line(float width, Colour colour, float... points) {
        trace(points);
        stroke(width, colour);
    }

    void polygon(Colour colour, float... points) {
        trace(points);
        NanoVG.nvgFillColor(context, mixed(colour, first));
        NanoVG.nvgFill(context);
    }

    private void trace(float... points) {
        NanoVG.nvgBeginPath(context);
        NanoVG.nvgMoveTo(context, points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            NanoVG.nvgLineTo(context, points[i], points[i + 1]);
        }
    }

    private void stroke(float width, Colour colour) {
        NanoVG.nvgStrokeWidth(context, width);
        NanoVG.nvgStrokeColor(context, mixed(colour, first));
        NanoVG.nvgStroke(context);
    }

    /** Gives the x at which the text ends. */
    float text(float x, float y, Anchor anchor, Lettering lettering, String text) {
        NanoVG.nvgFontFace(context, lettering.face().name());
        NanoVG.nvgFontSize(context, lettering.size());
        NanoVG.nvgTextAlign(context, anchor.flag | NanoVG.NVG_ALIGN_MIDDLE);
        NanoVG.nvgFillColor(context, mixed(lettering.colour(), first));
        return text.isEmpty() ? x : NanoVG.nvgText(context, x, y, text);
    }

    /** Puts each character in a column of its own, since NanoVG rounds advances to whole pixels. */
    void typed(float x, float y, float pitch, Colour colour, String text) {
        text(x, y, Anchor.LEFT, new Lettering(Typeface.MONO, pitch / PITCH, colour), "");
        for (int column = 0; column < text.length(); column++) {
            if (text.charAt(column) != ' ') {
                NanoVG.nvgText(context, x + column * pitch, y, text.subSequence(column, column + 1));
            }
        }
    }

    private static NVGColor mixed(Colour colour, NVGColor result) {
        int rgb = colour.rgb();
        return NanoVG.nvgRGB((byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb, result);
    }

    @Override
    public void close() {
        NanoVGGL3.nvgDelete(context);
        fonts.forEach(MemoryUtil::memFree);
    }
}
