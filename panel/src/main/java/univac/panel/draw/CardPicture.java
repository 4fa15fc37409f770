package univac.panel.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import univac.console.pdf.Typeface;
import univac.panel.machine.Card;

/** A card as a PNG, at 300 dots to the inch. It needs no display, and none of the host's fonts. */
public final class CardPicture {
    private static final float WIDTH = 7.375f * 300;
    private static final int BORDER = 60;

    /** How far the baseline lies below the middle of a line of text, for each unit of its size. */
    private static final float BASELINE = 0.35f;

    private CardPicture() {}

    public static byte[] png(Card card) throws IOException {
        Box box = CardFace.at(BORDER, BORDER, WIDTH);
        Canvas canvas = new Canvas();
        Box whole = box.inset(-BORDER);
        canvas.fill(whole, 0, Colour.GLASS);
        CardFace.draw(canvas, box, card);

        BufferedImage image = new BufferedImage((int) whole.width(), (int) whole.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Shape shape : canvas.picture().shapes()) {
            paint(graphics, shape);
        }
        graphics.dispose();
        return png(image);
    }

    /** Unlike ImageIO's usual way, this makes no temporary file. */
    public static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    /** A card's face has only these three kinds of shape. */
    private static void paint(Graphics2D graphics, Shape shape) throws IOException {
        if (shape instanceof Shape.Fill fill) {
            Box box = fill.box();
            graphics.setColor(new Color(fill.top().rgb()));
            graphics.fill(new Rectangle2D.Float(box.x(), box.y(), box.width(), box.height()));
        } else if (shape instanceof Shape.Polygon polygon) {
            Path2D path = new Path2D.Float();
            path.moveTo(polygon.points().get(0).x(), polygon.points().get(0).y());
            polygon.points().forEach(point -> path.lineTo(point.x(), point.y()));
            graphics.setColor(new Color(polygon.colour().rgb()));
            graphics.fill(path);
        } else {
            Shape.Typed typed = (Shape.Typed) shape;
            float size = typed.pitch() / Lettering.PITCH;
            graphics.setColor(new Color(typed.colour().rgb()));
            for (int column = 0; column < typed.text().length(); column++) {
                graphics.fill(Glyphs.of(Typeface.MONO)
                        .outline(
                                typed.text().charAt(column),
                                typed.at().x() + column * typed.pitch(),
                                typed.at().y() + BASELINE * size,
                                size));
            }
        }
    }
}
