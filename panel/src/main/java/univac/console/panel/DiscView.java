package univac.console.panel;

import java.util.Optional;
import univac.os3.supervisor.Status;

/** A disc drive from above. Its arm stands at the true cylinder, the first being outermost. */
final class DiscView {
    private DiscView() {}

    static void draw(Canvas canvas, Box box, Optional<Status.Unit> unit, boolean busy) {
        Box inside = Cabinet.draw(
                canvas, box, unit.map(drive -> drive.type() + " ").orElse("") + "DISC", Cabinet.lamp(busy));
        Box glass = inside.part(0, 0, 150, inside.height());
        canvas.fill(glass, 4, Colour.GLASS);
        float radius = glass.height() / 2 - 4;
        float x = glass.x() + radius + 8;
        float y = glass.centreY();
        if (unit.isPresent()) {
            canvas.disc(x, y, radius, Colour.OXIDE);
        }
        float inner = 0.36f * radius;
        float track = unit.map(
                        drive -> radius - 3 - (radius - inner - 6) * drive.position() / Math.max(1, drive.length()))
                .orElse(radius + 14);
        if (unit.isPresent()) {
            canvas.arc(x, y, track, 0, 2 * (float) Math.PI, 1.5f, busy ? Colour.AMBER : Colour.DARK_OXIDE);
        }
        canvas.disc(x, y, inner, Colour.STEEL);
        canvas.disc(x, y, inner / 2, Colour.DARK_STEEL);
        canvas.polygon(
                Colour.WHITE,
                x + track - 2,
                y - 2,
                x + track - 2,
                y + 2,
                glass.right() - 20,
                y + 7,
                glass.right() - 20,
                y - 7);
        canvas.fill(new Box(glass.right() - 34, y - 16, 28, 32), 3, Colour.DARK_STEEL);

        float left = glass.right() + 12;
        canvas.text(
                left,
                y - (unit.isPresent() ? 13 : 0),
                Canvas.Anchor.LEFT,
                Cabinet.STRONG,
                unit.map(Status.Unit::serial).orElse("No pack"));
        unit.ifPresent(
                drive -> canvas.text(left, y + 14, Canvas.Anchor.LEFT, Cabinet.LABEL, "cylinder " + drive.position()));
    }
}
