package univac.panel.window;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL3;
import org.lwjgl.system.MemoryUtil;
import univac.console.pdf.Typeface;
import univac.panel.draw.Box;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.draw.Shape;

/** Paints shapes with NanoVG. */
final class Painter implements AutoCloseable {
    private final long context;
    private final List<ByteBuffer> fonts = new ArrayList<>();
    private final NVGColor first = NVGColor.create();
    private final NVGColor second = NVGColor.create();
    private final NVGPaint gradient = NVGPaint.create();

    Painter() throws IOException {
        context = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS);
        if (context == MemoryUtil.NULL) {
            throw new Display.Unavailable("the display cannot draw with OpenGL 3.2");
        }
        for (Typeface face : Typeface.values()) {
            byte[] file = face.bytes();
            ByteBuffer font = MemoryUtil.memAlloc(file.length).put(file).flip();
            fonts.add(font);
            NanoVG.nvgCreateFontMem(context, face.name(), font, false);
        }
    }

    /**
     * Paints a frame.
     *
     * @param wall all that can be seen, in the picture's units
     * @param pixels for each of those units
     */
    void paint(Box wall, float pixels, List<Shape> shapes) {
        NanoVG.nvgBeginFrame(context, wall.width(), wall.height(), pixels);
        NanoVG.nvgTranslate(context, -wall.x(), -wall.y());
        NanoVG.nvgLineJoin(context, NanoVG.NVG_ROUND);
        paint(new Shape.Fill(wall.inset(-2), 0, Colour.WALL, Colour.WALL_BELOW));
        shapes.forEach(this::paint);
        NanoVG.nvgEndFrame(context);
    }

    private void paint(Shape shape) {
        NanoVG.nvgBeginPath(context);
        if (shape instanceof Shape.Fill fill) {
            fill(fill);
        } else if (shape instanceof Shape.Typed typed) {
            Lettering lettering = Lettering.mono(typed.pitch() / Lettering.PITCH, typed.colour());
            write(typed.at(), lettering, typed.text(), character -> typed.pitch());
        } else if (shape instanceof Shape.Text text) {
            write(text.at(), text.lettering(), text.text(), text.lettering()::width);
        } else if (shape instanceof Shape.Blur blur) {
            blur(blur);
        } else if (shape instanceof Shape.Outline outline) {
            trace(outline.box(), outline.corner());
            stroke(outline.width(), outline.colour());
        } else if (shape instanceof Shape.Line line) {
            trace(line.points());
            stroke(line.width(), line.colour());
        } else if (shape instanceof Shape.Polygon polygon) {
            trace(polygon.points());
            NanoVG.nvgFillColor(context, mixed(polygon.colour(), first));
            NanoVG.nvgFill(context);
        } else if (shape instanceof Shape.Arc arc) {
            NanoVG.nvgArc(
                    context, arc.centre().x(), arc.centre().y(), arc.radius(), arc.from(), arc.to(), NanoVG.NVG_CW);
            stroke(arc.width(), arc.colour());
        } else {
            Shape.Clipped clipped = (Shape.Clipped) shape;
            Box box = clipped.box();
            NanoVG.nvgSave(context);
            NanoVG.nvgIntersectScissor(context, box.x(), box.y(), box.width(), box.height());
            clipped.shapes().forEach(this::paint);
            NanoVG.nvgRestore(context);
        }
    }

    private void fill(Shape.Fill fill) {
        Box box = fill.box();
        NanoVG.nvgLinearGradient(
                context, 0, box.y(), 0, box.bottom(), mixed(fill.top(), first), mixed(fill.bottom(), second), gradient);
        NanoVG.nvgFillPaint(context, gradient);
        trace(box, fill.corner());
        NanoVG.nvgFill(context);
    }

    private void blur(Shape.Blur blur) {
        Box box = blur.box();
        NanoVG.nvgBoxGradient(
                context,
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                blur.corner(),
                blur.spread(),
                mixed(blur.colour(), first),
                mixed(blur.colour().faded(0), second),
                gradient);
        NanoVG.nvgFillPaint(context, gradient);
        trace(box.inset(-blur.spread()), 0);
        NanoVG.nvgFill(context);
    }

    /** NanoVG rounds the places of characters to whole pixels, which spaces small text unevenly. It never rounds the origin. */
    private void write(Shape.Point at, Lettering lettering, String text, ToDoubleFunction<String> advance) {
        use(lettering);
        float x = at.x();
        for (int place = 0; place < text.length(); place++) {
            String character = text.substring(place, place + 1);
            if (!character.equals(" ")) {
                NanoVG.nvgTranslate(context, x, 0);
                NanoVG.nvgText(context, 0, at.y(), character);
                NanoVG.nvgTranslate(context, -x, 0);
            }
            x += (float) advance.applyAsDouble(character);
        }
    }

    private void use(Lettering lettering) {
        NanoVG.nvgFontFace(context, lettering.face().name());
        NanoVG.nvgFontSize(context, lettering.size());
        NanoVG.nvgTextAlign(context, NanoVG.NVG_ALIGN_LEFT | NanoVG.NVG_ALIGN_MIDDLE);
        NanoVG.nvgFillColor(context, mixed(lettering.colour(), first));
    }

    private void trace(Box box, float corner) {
        NanoVG.nvgRoundedRect(context, box.x(), box.y(), box.width(), box.height(), corner);
    }

    private void trace(List<Shape.Point> points) {
        NanoVG.nvgMoveTo(context, points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> NanoVG.nvgLineTo(context, point.x(), point.y()));
    }

    private void stroke(float width, Colour colour) {
        NanoVG.nvgStrokeWidth(context, width);
        NanoVG.nvgStrokeColor(context, mixed(colour, first));
        NanoVG.nvgStroke(context);
    }

    private static NVGColor mixed(Colour colour, NVGColor result) {
        int rgb = colour.rgb();
        return NanoVG.nvgRGBA(
                (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb, (byte) (0xFF * colour.opacity()), result);
    }

    @Override
    public void close() {
        NanoVGGL3.nvgDelete(context);
        fonts.forEach(MemoryUtil::memFree);
    }
}
