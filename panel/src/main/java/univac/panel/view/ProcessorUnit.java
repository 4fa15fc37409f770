package univac.panel.view;

import static univac.panel.view.Widgets.GAP;

import java.util.List;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Snapshot;
import univac.panel.room.Explanations;
import univac.panel.room.Room;
import univac.panel.view.Widgets.Look;

/** The processor's panel: its readout, its rows of lamps and its keys. */
final class ProcessorUnit {
    /** A panel with no more rows of lamps than this has room for a large readout. */
    private static final int FEW_ROWS = 8;

    private static final float BYTE_GAP = 8;
    private static final float LARGEST_LAMP = 10;

    private ProcessorUnit() {}

    static void draw(Canvas canvas, Box box, Room room) {
        Snapshot seen = room.snapshot();
        Snapshot.Processor processor = seen.processor();
        Colour lamp =
                processor.stopped() ? Colour.RED : Widgets.lit(!seen.jobs().isEmpty());
        Box inside = Widgets.cabinet(canvas, box, seen.model() + " PROCESSOR", lamp);
        canvas.control("Processor", box, () -> room.show(Explanations.processor(room)));

        Box keys = inside.bottomPart(60);
        Box glass = inside.lessBottom(keys.height() + GAP - 2);
        canvas.fill(glass, 4, Colour.GLASS);
        List<Snapshot.Lamps> rows = processor.lamps();
        Box readout = glass.inset(10, 2).topPart(rows.size() > FEW_ROWS ? 38 : 92);
        canvas.text(readout, Align.CENTRE, Lettering.mono(0.7f * readout.height(), Colour.AMBER), processor.display());
        Box lamps = glass.lessTop(readout.height()).inset(10, 6);
        for (int row = 0; row < rows.size(); row++) {
            lamps(canvas, lamps.cell(row, 1, rows.size(), 0), rows.get(row));
        }
        for (int place = 0; place < processor.keys().size(); place++) {
            Snapshot.Key key = processor.keys().get(place);
            Look lit = processor.stopped() ? Look.ALARM : Look.PRIMARY;
            Widgets.button(
                    canvas,
                    keys.cell(place, processor.keys().size(), 1, 8),
                    key.lit() ? lit : Look.PLAIN,
                    key.name(),
                    () -> room.press(key.name()));
        }
    }

    private static void lamps(Canvas canvas, Box row, Snapshot.Lamps lamps) {
        int gaps = (lamps.count() - 1) / Byte.SIZE;
        float pitch = (row.width() - gaps * BYTE_GAP) / lamps.count();
        float radius = Math.min(LARGEST_LAMP, 0.39f * Math.min(pitch, row.height()));
        Colour lit = lamps.state() ? Colour.GREEN : Colour.AMBER;
        for (int bit = 0; bit < lamps.count(); bit++) {
            int bytesBefore = bit / Byte.SIZE;
            boolean on = (lamps.bits() >> (lamps.count() - 1 - bit) & 1) != 0;
            canvas.disc(
                    row.x() + (bit + 0.5f) * pitch + bytesBefore * BYTE_GAP,
                    row.centreY(),
                    radius,
                    on ? lit : Colour.UNLIT);
        }
    }
}
