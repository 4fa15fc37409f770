package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import univac.os3.supervisor.Status;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.room.Room;

/** The whole room, with every unit in its place. */
final class RoomView {
    private static final int DRIVES = 3;
    private static final Box UPPER = BODY.topPart(392);
    private static final Box LOWER = BODY.lessTop(UPPER.height() + GAP);
    private static final Box READER = UPPER.leftPart(400);
    private static final Box PUNCH = next(READER, 180);
    private static final Box PROCESSOR = next(PUNCH, 440);
    private static final Box TAPES = next(PROCESSOR, 522);
    private static final Box DISCS = next(TAPES, 290);
    static final Box CONSOLE = LOWER.leftPart(880);
    private static final Box PRINTER = next(CONSOLE, 988);

    private RoomView() {}

    static void draw(Canvas canvas, Room room) {
        if (room.snapshot().isSmallModel()) {
            SmallRoomView.draw(canvas, room);
            return;
        }
        CardUnits.reader(canvas, READER, room);
        CardUnits.punch(canvas, PUNCH, room);
        ProcessorUnit.draw(canvas, PROCESSOR, room);
        List<Status.Unit> tapes = shown(room, true);
        List<Status.Unit> discs = shown(room, false);
        for (int place = 0; place < DRIVES; place++) {
            DriveUnits.tape(canvas, TAPES.cell(place, DRIVES, 1, 6), room, place, at(tapes, place));
        }
        for (int place = 0; place < DRIVES; place++) {
            DriveUnits.disc(canvas, DISCS.cell(place, 1, DRIVES, 6), room, place, at(discs, place));
        }
        ConsoleView.unit(canvas, CONSOLE, room);
        PaperView.unit(canvas, PRINTER, room);
    }

    private static Box next(Box left, float width) {
        return left.part(left.width() + GAP, 0, width, left.height());
    }

    /** Of more drives than there is room for, those used last are shown. */
    private static List<Status.Unit> shown(Room room, boolean tape) {
        return room.snapshot().drives().stream()
                .filter(unit -> unit.tape() == tape)
                .sorted(Comparator.comparingLong(room.activity()::lastWorked).reversed())
                .limit(DRIVES)
                .sorted(Comparator.comparing(Status.Unit::address))
                .toList();
    }

    private static Optional<Status.Unit> at(List<Status.Unit> units, int place) {
        return units.stream().skip(place).findFirst();
    }
}
