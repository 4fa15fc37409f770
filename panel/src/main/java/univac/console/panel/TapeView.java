package univac.console.panel;

import java.util.Locale;
import java.util.Optional;
import univac.os3.supervisor.Status;

/** A UNISERVO. The tape's position decides how full each reel is, and how far it has turned. */
final class TapeView {
    private static final float HUB = 0.44f;
    private static final float RADIUS = 56;
    private static final float FLANGE_FEET = 10.5f / 2 / 12;
    private static final int WINDOWS = 3;

    private TapeView() {}

    static void draw(Canvas canvas, Box box, Optional<Status.Unit> unit, boolean busy) {
        Box inside = Cabinet.draw(canvas, box, "UNISERVO", Cabinet.lamp(busy));
        Box glass = inside.part(0, 0, inside.width(), inside.height() - 76);
        canvas.fill(glass, 4, Colour.GLASS);
        float x = glass.centreX() + 14;
        float upper = glass.y() + RADIUS + 14;
        float lower = glass.bottom() - RADIUS - 14;
        float wound = unit.map(drive -> Math.min(1, (float) drive.position() / drive.length()))
                .orElse(0f);
        float feet = unit.map(Status.Unit::position).orElse(0);

        float head = glass.x() + 16;
        if (unit.isPresent()) {
            canvas.line(
                    2.5f,
                    Colour.OXIDE,
                    x - pack(1 - wound),
                    upper,
                    head,
                    glass.centreY() - 30,
                    head,
                    glass.centreY() + 30,
                    x - pack(wound),
                    lower);
            reel(
                    canvas,
                    x,
                    upper,
                    pack(1 - wound),
                    turned(1, 1 - wound, feet),
                    !unit.get().readOnly());
        } else {
            canvas.disc(x, upper, HUB * RADIUS - 6, Colour.DARK_STEEL);
        }
        reel(canvas, x, lower, pack(wound), turned(0, wound, feet), false);
        canvas.disc(head + 6, glass.centreY() - 30, 5, Colour.STEEL);
        canvas.disc(head + 6, glass.centreY() + 30, 5, Colour.STEEL);
        canvas.fill(new Box(head + 1, glass.centreY() - 13, 16, 26), 3, Colour.DARK_STEEL);

        float y = glass.bottom() + 20;
        canvas.text(
                inside.centreX(),
                y,
                Canvas.Anchor.CENTRE,
                Cabinet.STRONG,
                unit.map(Status.Unit::serial).orElse("No reel"));
        unit.ifPresent(drive -> {
            canvas.text(
                    inside.centreX(),
                    y + 25,
                    Canvas.Anchor.CENTRE,
                    Cabinet.LABEL,
                    String.format(Locale.ROOT, "%,d ft wound", drive.position()));
            canvas.text(
                    inside.centreX(),
                    y + 48,
                    Canvas.Anchor.CENTRE,
                    Cabinet.LABEL,
                    drive.readOnly() ? "no write ring" : "write ring in");
        });
    }

    /** The radius of so much of a full reel. */
    private static float pack(float share) {
        return RADIUS * (float) Math.sqrt(HUB * HUB + share * (0.92 - HUB * HUB));
    }

    /** A reel has turned through the length of tape over its mean radius since the load point. */
    private static float turned(float atLoadPoint, float share, float feet) {
        return -feet / (FLANGE_FEET * (pack(share) + pack(atLoadPoint)) / 2 / RADIUS);
    }

    private static void reel(Canvas canvas, float x, float y, float pack, float angle, boolean ring) {
        canvas.at(x, y, angle, () -> {
            canvas.disc(0, 0, RADIUS, Colour.RECESS);
            canvas.disc(0, 0, pack, Colour.OXIDE);
            for (int spoke = 0; spoke < WINDOWS; spoke++) {
                float from = spoke * 2 * (float) Math.PI / WINDOWS;
                canvas.arc(0, 0, RADIUS * (1 + HUB) / 2 - 1, from, from + 0.55f, RADIUS * (1 - HUB) + 1, Colour.STEEL);
            }
            canvas.arc(0, 0, RADIUS - 1, 0, 2 * (float) Math.PI, 3, Colour.STEEL);
            canvas.disc(0, 0, HUB * RADIUS, ring ? Colour.RED : Colour.STEEL);
            canvas.disc(0, 0, HUB * RADIUS - 5, Colour.DARK_STEEL);
            canvas.fill(new Box(-12, -3, 24, 6), 3, Colour.STEEL);
        });
    }
}
