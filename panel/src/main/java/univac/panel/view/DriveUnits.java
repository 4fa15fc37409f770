package univac.panel.view;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import univac.os3.supervisor.Status;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.room.Explanations;
import univac.panel.room.Room;

/** The tape and disc drives. The reels and the arms stand where the emulated ones do. */
final class DriveUnits {
    private static final float REEL = 56;

    /** The radius of a reel, in feet. */
    private static final float FLANGE = 10.5f / 2 / 12;

    private DriveUnits() {}

    static void tape(Canvas canvas, Box box, Room room, int place, Optional<Status.Unit> unit) {
        boolean working = unit.filter(room.activity()::isWorking).isPresent();
        Box inside = Widgets.cabinet(canvas, box, "TAPE " + (place + 1), Widgets.lit(working));
        canvas.control("Tape " + (place + 1), box, () -> room.show(Explanations.tape(room, unit)));

        Box glass = inside.lessBottom(62);
        canvas.fill(glass, 4, Colour.GLASS);
        float x = glass.centreX() + 11;
        Box upper = Box.around(x, glass.y() + REEL + 10, REEL);
        Box lower = Box.around(x, glass.bottom() - REEL - 10, REEL);
        float feet = unit.map(room.activity()::feet).orElse(0f);
        float wound = Math.min(1, feet / unit.map(Status.Unit::length).orElse(1));
        float head = glass.x() + 9;
        if (unit.isPresent()) {
            canvas.line(
                    3,
                    Colour.OXIDE.lighter(0.15f),
                    x - REEL * Media.tapeRadius(1 - wound),
                    upper.centreY(),
                    head,
                    glass.centreY() - 28,
                    head,
                    glass.centreY() + 28,
                    x - REEL * Media.tapeRadius(wound),
                    lower.centreY());
            Media.reel(
                    canvas,
                    upper,
                    1 - wound,
                    turned(1, 1 - wound, feet),
                    !unit.get().readOnly());
        } else {
            canvas.disc(x, upper.centreY(), Media.HUB * REEL - 6, Colour.DARK_STEEL);
        }
        Media.reel(canvas, lower, wound, turned(0, wound, feet), false);
        canvas.disc(head + 6, glass.centreY() - 28, 5, Colour.STEEL);
        canvas.disc(head + 6, glass.centreY() + 28, 5, Colour.STEEL);
        canvas.fill(new Box(head + 1, glass.centreY() - 13, 16, 26), 3, Colour.DARK_STEEL);

        Box words = inside.bottomPart(58).moved(0, 5);
        name(
                canvas,
                words,
                Align.CENTRE,
                unit,
                "No reel",
                drive -> String.format(Locale.ROOT, "%,d feet", drive.position()));
    }

    /** Seen from above, with the first cylinder outermost. */
    static void disc(Canvas canvas, Box box, Room room, int place, Optional<Status.Unit> unit) {
        boolean working = unit.filter(room.activity()::isWorking).isPresent();
        Widgets.cabinet(canvas, box);
        canvas.control("Disc " + (place + 1), box, () -> room.show(Explanations.disc(room, unit)));

        Box glass = box.inset(9).leftPart(132);
        canvas.fill(glass, 4, Colour.GLASS);
        float radius = glass.height() / 2 - 5;
        float x = glass.x() + radius + 5;
        float y = glass.centreY();
        float hub = 0.36f * radius;
        float track = unit.map(
                        drive -> radius - 3 - (radius - hub - 6) * drive.position() / Math.max(1, drive.length()))
                .orElse(radius + 4);
        if (unit.isPresent()) {
            canvas.shade(Box.around(x, y, radius), radius, Colour.OXIDE.lighter(0.18f), Colour.OXIDE.darker(0.25f));
            canvas.ring(x, y, track, 2, working ? Colour.AMBER : Colour.OXIDE.darker(0.4f));
        }
        canvas.disc(x, y, hub, Colour.STEEL);
        canvas.disc(x, y, hub / 2, Colour.DARK_STEEL);
        float base = glass.right() - 14;
        canvas.polygon(Colour.WHITE, x + track - 2, y - 2, x + track - 2, y + 2, base, y + 7, base, y - 7);
        canvas.fill(new Box(base - 6, y - 17, 17, 34), 3, Colour.DARK_STEEL);

        Box words = box.inset(9).lessLeft(glass.width() + 9);
        Box plate = words.topPart(38);
        canvas.fill(plate, 5, Colour.BLUE);
        canvas.text(plate.lessLeft(9).lessRight(34), Align.LEFT, Lettering.bold(25, Colour.WHITE), "DISC");
        Widgets.lamp(canvas, plate.right() - 19, plate.centreY(), Widgets.lit(working));
        name(canvas, words.lessTop(46), Align.LEFT, unit, "No pack", drive -> "Type " + drive.type());
    }

    private static void name(
            Canvas canvas,
            Box box,
            Align align,
            Optional<Status.Unit> unit,
            String empty,
            Function<Status.Unit, String> detail) {
        if (unit.isEmpty()) {
            canvas.text(box, align, Lettering.plain(26, Colour.FAINT_INK), empty);
        } else {
            canvas.text(
                    box.cell(0, 1, 2, 0),
                    align,
                    Lettering.bold(27, Colour.INK),
                    unit.get().serial());
            canvas.text(box.cell(1, 1, 2, 0), align, Lettering.plain(24, Colour.INK), detail.apply(unit.get()));
        }
    }

    /** A reel has turned through the length of tape over its mean radius since the load point. */
    private static float turned(float atLoadPoint, float share, float feet) {
        float turns = -feet / (FLANGE * (Media.tapeRadius(share) + Media.tapeRadius(atLoadPoint)) / 2);
        return turns % (2 * (float) Math.PI);
    }
}
