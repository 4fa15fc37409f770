package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.CORNER;
import static univac.panel.view.Widgets.GAP;

import java.util.List;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Snapshot.Volume;
import univac.panel.room.Rack;
import univac.panel.room.Room;
import univac.panel.view.Widgets.Look;

/** The rack of reels and packs, and what can be done with the chosen one. */
final class RackView {
    private static final int COLUMNS = 5;
    private static final int ROWS = 2;

    private RackView() {}

    static void draw(Canvas canvas, Room room) {
        Rack rack = room.rack();
        Box side = BODY.rightPart(470);
        Box frame = BODY.lessRight(side.width() + 2 * GAP);
        Box row = frame.bottomPart(72);
        Box shelves = frame.lessBottom(row.height() + GAP);
        Widgets.board(canvas, shelves);
        for (int level = 0; level < ROWS; level++) {
            canvas.shade(
                    shelves.inset(GAP).cell(level, 1, ROWS, GAP).lessTop(232).topPart(12),
                    3,
                    Colour.STEEL,
                    Colour.DARK_STEEL);
        }
        List<Volume> volumes = rack.volumes();
        Volume chosen = rack.chosen().orElse(null);
        if (chosen == null) {
            canvas.text(
                    shelves, Align.CENTRE, Lettering.plain(40, Colour.PALE), "This computer has no reels or packs.");
            return;
        }
        int size = COLUMNS * ROWS;
        int page = volumes.indexOf(chosen) / size;
        for (int place = page * size; place < Math.min(volumes.size(), (page + 1) * size); place++) {
            Volume volume = volumes.get(place);
            Box box = shelves.inset(GAP).cell(place % size, COLUMNS, ROWS, GAP);
            volume(canvas, box, volume, volume.equals(chosen));
            canvas.control(volume.serial(), box, () -> rack.choose(volume.serial()));
        }
        Box makers = row.leftPart(930);
        Widgets.button(canvas, makers.cell(0, 3, 1, GAP), Look.PLAIN, "New blank reel", () -> rack.makeBlank(true));
        Widgets.button(canvas, makers.cell(1, 3, 1, GAP), Look.PLAIN, "New blank pack", () -> rack.makeBlank(false));
        if (!room.isExhibit()) {
            Widgets.button(canvas, makers.cell(2, 3, 1, GAP), Look.PLAIN, "A file of yours…", rack::chooseFile);
        }
        if (volumes.size() > size) {
            Widgets.pager(
                    canvas,
                    row.lessLeft(makers.width() + 2 * GAP),
                    page,
                    Widgets.pages(volumes.size(), size),
                    wanted -> rack.choose(volumes.get(wanted * size).serial()));
        }
        details(canvas, side, rack, chosen);
    }

    private static void volume(Canvas canvas, Box box, Volume volume, boolean chosen) {
        if (chosen) {
            canvas.fill(box, CORNER, Colour.AMBER.faded(0.13f));
            canvas.outline(box, CORNER, 4, Colour.AMBER);
        }
        Box picture = Box.around(box.centreX(), box.y() + 128, 104);
        if (volume.reel()) {
            Media.reel(canvas, picture, 1, volume.serial().hashCode() % 7, volume.writable());
        } else {
            Media.pack(canvas, picture.moved(0, 17));
        }
        Box label = box.lessTop(250).inset(36, 0).topPart(40);
        canvas.fill(label, 4, Colour.PAPER);
        canvas.text(label, Align.CENTRE, Lettering.bold(30, Colour.INK), volume.serial());
        boolean mounted = !volume.drive().isEmpty();
        Lettering state = mounted ? Lettering.bold(24, Colour.GREEN) : Lettering.plain(24, Colour.PALE);
        canvas.text(box.lessTop(292).topPart(32), Align.CENTRE, state, mounted ? "Mounted" : "In the rack");
    }

    private static void details(Canvas canvas, Box side, Rack rack, Volume volume) {
        canvas.text(side.topPart(52), Align.LEFT, Lettering.bold(40, Colour.WHITE), volume.serial());
        String kind = volume.reel() ? "A reel of magnetic tape" : "A disc pack, type " + volume.type();
        canvas.text(side.lessTop(54).topPart(40), Align.LEFT, Lettering.bold(28, Colour.AMBER), kind);
        Box words = side.lessTop(104).lessBottom(3 * 84 + GAP);
        float used = volume.about().isEmpty()
                ? 0
                : canvas.paragraph(words.topPart(200), Align.LEFT, Lettering.plain(28, Colour.WHITE), volume.about())
                        + 18;
        String protection = volume.writable() ? "" : "It is protected, so jobs can only read it.";
        String ring = volume.writable()
                ? "Its red write ring is in, so a job can write on it."
                : "It has no write ring, so the drive cannot write on it.";
        canvas.paragraph(
                words.lessTop(used), Align.LEFT, Lettering.plain(28, Colour.PALE), volume.reel() ? ring : protection);

        Box buttons = side.bottomPart(3 * 84 - GAP);
        if (volume.drive().isEmpty()) {
            Widgets.button(
                    canvas, buttons.cell(0, 1, 3, GAP), Look.PRIMARY, "Mount it on a drive", () -> rack.mount(volume));
        } else {
            Widgets.button(
                    canvas,
                    buttons.cell(0, 1, 3, GAP),
                    Look.PLAIN,
                    "Take it off its drive",
                    () -> rack.takeOff(volume));
        }
        Widgets.button(
                canvas, buttons.cell(1, 1, 3, GAP), Look.PLAIN, "Look at its files", () -> rack.listFiles(volume));
        if (volume.reel()) {
            String label = volume.writable() ? "Pull its write ring" : "Put a write ring in";
            Widgets.button(canvas, buttons.cell(2, 1, 3, GAP), Look.PLAIN, label, () -> rack.toggleWriteRing(volume));
        }
    }
}
