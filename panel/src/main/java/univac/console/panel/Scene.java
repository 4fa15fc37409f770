package univac.console.panel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.console.pdf.Typeface;
import univac.os3.supervisor.Status;

/** Lays out the room, and keeps what belongs to the looker alone: the line being typed and how far each roll is pulled back. */
final class Scene {
    static final float WIDTH = 1920;
    static final float HEIGHT = 1080;

    private static final Box READER = new Box(20, 80, 476, 440);
    private static final Box PROCESSOR = new Box(508, 80, 490, 440);
    private static final Box FIRST_TAPE = new Box(1010, 80, 184, 440);
    private static final Box FIRST_DISC = new Box(1586, 80, 314, 141);
    private static final Box CAPTION = new Box(20, 532, 1880, 60);
    private static final Box CONSOLE = new Box(20, 604, 850, 460);
    private static final Box PRINTER = new Box(882, 604, 1018, 460);
    private static final int DRIVES = 3;
    private static final float DRIVE_GAP = 8.5f;

    private static final Map<Button, Box> BUTTONS = Map.of(
            Button.RUN,
            PROCESSOR.part(12, 386, 110, 42),
            Button.STOP,
            PROCESSOR.part(131, 386, 110, 42),
            Button.STEP,
            PROCESSOR.part(250, 386, 110, 42),
            Button.LOAD,
            PROCESSOR.part(368, 386, 110, 42),
            Button.HELP,
            new Box(1296, 20, 130, 42),
            Button.SPEED,
            new Box(1438, 20, 140, 42),
            Button.TEAR_OFF,
            new Box(1590, 20, 160, 42),
            Button.DEMONSTRATION,
            new Box(1762, 20, 138, 42));

    private static final String INVITATION =
            "Drop a deck on this window to run it, or an image to mount it. F8 starts the demonstration.";
    private static final long LAMP_NANOSECONDS = 250_000_000;

    final StringBuilder typing = new StringBuilder();
    private final Map<String, Activity> activities = new HashMap<>();
    private long consoleBack;
    private long paperBack;

    /** A drive's count of operations, and when it last changed. */
    private record Activity(long operations, long time) {}

    void draw(Canvas canvas, Room room) {
        Status status = room.status();
        consoleBack = limited(consoleBack, room.console());
        paperBack = limited(paperBack, room.paper());
        heading(canvas, status);
        ReaderView.draw(canvas, READER, room.hopper(), room.card());
        ProcessorView.draw(canvas, PROCESSOR, room.model(), status);
        drives(canvas, status.units());
        caption(canvas, room.caption());
        ConsoleView.draw(canvas, CONSOLE, status, room.console(), consoleBack, typing.toString());
        PrinterView.draw(canvas, PRINTER, room.paper(), room.unprinted(), paperBack);
        BUTTONS.forEach((button, box) -> button(canvas, box, button, isLit(button, room)));
    }

    /** Whether a drive's lamp is still to go out, though the room may not change. */
    boolean isFading() {
        return activities.values().stream()
                .anyMatch(activity -> System.nanoTime() - activity.time() < 2 * LAMP_NANOSECONDS);
    }

    static Optional<Button> buttonAt(float x, float y) {
        return BUTTONS.entrySet().stream()
                .filter(button -> button.getValue().contains(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean isOverConsole(float x, float y) {
        return CONSOLE.contains(x, y);
    }

    void pullBack(boolean console, long lines) {
        consoleBack += console ? lines : 0;
        paperBack += console ? 0 : lines;
    }

    void showLatest() {
        consoleBack = 0;
        paperBack = 0;
    }

    private static long limited(long back, Roll.View roll) {
        return Math.max(0, Math.min(back, roll.end() - roll.start() - 1));
    }

    private static void heading(Canvas canvas, Status status) {
        float end = canvas.text(
                20, 43, Canvas.Anchor.LEFT, new Canvas.Lettering(Typeface.BOLD, 36, Colour.WHITE), "UNIVAC 9400");
        Canvas.Lettering plain = new Canvas.Lettering(Typeface.SANS, 22, Colour.PALE);
        canvas.text(end + 20, 46, Canvas.Anchor.LEFT, plain, "A batch shop of the 1970s");
        String speed = StringUtils.capitalize(status.speed().title().toLowerCase(Locale.ROOT));
        canvas.text(
                1272,
                43,
                Canvas.Anchor.RIGHT,
                plain,
                String.format(Locale.ROOT, "%s speed   ·   %tF  %<tR", speed, status.clock()));
    }

    private static void caption(Canvas canvas, String caption) {
        boolean shown = !caption.isEmpty();
        canvas.fill(CAPTION, 8, shown ? Colour.AMBER : Colour.RECESS);
        Canvas.Lettering lettering = shown
                ? new Canvas.Lettering(Typeface.BOLD, 28, Colour.INK)
                : new Canvas.Lettering(Typeface.SANS, 24, Colour.PALE);
        canvas.text(
                CAPTION.centreX(),
                CAPTION.centreY() + 1,
                Canvas.Anchor.CENTRE,
                lettering,
                shown ? caption : INVITATION);
    }

    private void drives(Canvas canvas, List<Status.Unit> units) {
        long now = System.nanoTime();
        for (Status.Unit unit : units) {
            activities.merge(
                    unit.serial(),
                    new Activity(unit.operations(), now),
                    (old, latest) -> old.operations() == latest.operations() ? old : latest);
        }
        for (int place = 0; place < DRIVES; place++) {
            Optional<Status.Unit> tape = shown(units, true, place);
            TapeView.draw(
                    canvas,
                    FIRST_TAPE.part(place * (FIRST_TAPE.width() + 6), 0, FIRST_TAPE.width(), FIRST_TAPE.height()),
                    tape,
                    isBusy(tape, now));
            Optional<Status.Unit> disc = shown(units, false, place);
            DiscView.draw(
                    canvas,
                    FIRST_DISC.part(
                            0, place * (FIRST_DISC.height() + DRIVE_GAP), FIRST_DISC.width(), FIRST_DISC.height()),
                    disc,
                    isBusy(disc, now));
        }
    }

    /** Of more drives than there is room for, those used last are shown. */
    private Optional<Status.Unit> shown(List<Status.Unit> units, boolean tape, int place) {
        return units.stream()
                .filter(unit -> unit.tape() == tape)
                .sorted(Comparator.comparingLong(this::lastUsed).reversed())
                .limit(DRIVES)
                .sorted(Comparator.comparing(Status.Unit::address))
                .skip(place)
                .findFirst();
    }

    private long lastUsed(Status.Unit unit) {
        return Objects.requireNonNull(activities.get(unit.serial())).time();
    }

    private boolean isBusy(Optional<Status.Unit> unit, long now) {
        return unit.filter(drive -> now - lastUsed(drive) < LAMP_NANOSECONDS).isPresent();
    }

    private static boolean isLit(Button button, Room room) {
        return switch (button) {
            case RUN -> !room.status().stopped();
            case STOP -> room.status().stopped();
            case DEMONSTRATION -> !room.caption().isEmpty();
            default -> false;
        };
    }

    private static void button(Canvas canvas, Box box, Button button, boolean lit) {
        Colour face = !lit ? Colour.RECESS : button == Button.STOP ? Colour.RED : Colour.GREEN;
        canvas.fill(box, 6, Colour.DARK_STEEL);
        canvas.fill(box.inset(1.5f), 5, face);
        canvas.text(
                box.x() + 14,
                box.centreY() + 1,
                Canvas.Anchor.LEFT,
                new Canvas.Lettering(Typeface.BOLD, 19, lit ? Colour.INK : Colour.WHITE),
                button.title());
        canvas.text(
                box.right() - 12,
                box.centreY() + 2,
                Canvas.Anchor.RIGHT,
                new Canvas.Lettering(Typeface.SANS, 16, lit ? Colour.INK : Colour.PALE),
                button.key());
    }
}
