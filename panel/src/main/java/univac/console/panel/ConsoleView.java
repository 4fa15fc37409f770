package univac.console.panel;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.console.pdf.Typeface;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Status;

/** The operator's console: the job queue, the typewriter's roll, what waits for an answer, and the line being typed. */
final class ConsoleView {
    private static final int COLUMNS = 80;
    private static final float LEADING = 21;
    private static final int JOBS_SHOWN = 4;
    private static final int REQUESTS_SHOWN = 3;
    private static final float QUEUE_HEIGHT = 52;
    private static final float STRIP = 32;

    private ConsoleView() {}

    static void draw(Canvas canvas, Box box, Status status, Roll.View roll, long back, String typing) {
        List<Event.Message> requests = status.requests();
        Box inside = Cabinet.draw(canvas, box, "OPERATOR'S CONSOLE", requests.isEmpty() ? Colour.UNLIT : Colour.AMBER);
        int hidden = status.jobs().size() - JOBS_SHOWN;
        Cabinet.note(
                canvas,
                box,
                back > 0
                        ? Cabinet.counted(back, "line") + " back"
                        : hidden > 0 ? Cabinet.counted(hidden, "more job") + " queued" : "");
        queue(canvas, inside.part(0, 0, inside.width(), QUEUE_HEIGHT), status.jobs());

        Box glass = inside.part(0, QUEUE_HEIGHT + 8, inside.width(), inside.height() - QUEUE_HEIGHT - 8);
        canvas.fill(glass, 4, Colour.GLASS);
        float pitch = (glass.width() - 24) / COLUMNS;
        Box strip = glass.part(4, glass.height() - STRIP - 4, glass.width() - 8, STRIP);
        keyboard(canvas, strip, pitch, typing, requests.isEmpty() ? "Type a command, or HELP" : "Type the reply");
        for (int i = Math.min(requests.size(), REQUESTS_SHOWN) - 1; i >= 0; i--) {
            strip = strip.part(0, -STRIP - 3, strip.width(), STRIP);
            canvas.fill(strip, 3, Colour.AMBER);
            canvas.typed(
                    strip.x() + 8,
                    strip.centreY() + 1,
                    pitch,
                    Colour.INK,
                    StringUtils.abbreviate(requests.get(i).line(), COLUMNS));
        }
        long number = roll.end() - 1 - back;
        for (float y = strip.y() - 15; y > glass.y() + LEADING / 2; y -= LEADING) {
            String line = roll.line(number--);
            canvas.typed(glass.x() + 12, y, pitch, line.startsWith(">") ? Colour.AMBER : Colour.WHITE, line);
        }
    }

    private static void keyboard(Canvas canvas, Box strip, float pitch, String typing, String hint) {
        canvas.fill(strip, 3, Colour.RECESS);
        String shown = "> " + StringUtils.right(typing, COLUMNS - 3);
        canvas.typed(strip.x() + 8, strip.centreY() + 1, pitch, Colour.AMBER, shown);
        Box cursor = strip.part(8 + shown.length() * pitch, 6, pitch, STRIP - 12);
        canvas.fill(cursor, 0, Colour.AMBER);
        canvas.text(
                cursor.right() + 10,
                strip.centreY() + 1,
                Canvas.Anchor.LEFT,
                Cabinet.ON_GLASS,
                typing.isEmpty() ? hint : "");
    }

    private static void queue(Canvas canvas, Box box, List<Status.JobStatus> jobs) {
        canvas.fill(box, 4, Colour.RECESS);
        if (jobs.isEmpty()) {
            canvas.text(
                    box.x() + 12,
                    box.centreY() + 1,
                    Canvas.Anchor.LEFT,
                    Cabinet.ON_GLASS,
                    "No job is running or queued");
        }
        float width = (box.width() - 4) / JOBS_SHOWN;
        for (int i = 0; i < Math.min(jobs.size(), JOBS_SHOWN); i++) {
            Status.JobStatus job = jobs.get(i);
            Box tile = box.part(4 + i * width, 4, width - 4, box.height() - 8);
            canvas.fill(tile, 3, Colour.GLASS);
            canvas.disc(tile.x() + 15, tile.centreY(), 6, lamp(job.state()));
            canvas.text(
                    tile.x() + 30,
                    tile.y() + 14,
                    Canvas.Anchor.LEFT,
                    new Canvas.Lettering(Typeface.BOLD, 17, Colour.WHITE),
                    job.name());
            canvas.text(tile.x() + 30, tile.y() + 33, Canvas.Anchor.LEFT, Cabinet.ON_GLASS, doing(job));
        }
    }

    private static Colour lamp(Status.State state) {
        return switch (state) {
            case RUNNING, WAITING -> Colour.GREEN;
            case NEEDS_OPERATOR -> Colour.AMBER;
            case HELD, HALTED -> Colour.RED;
            case QUEUED -> Colour.UNLIT;
        };
    }

    private static String doing(Status.JobStatus job) {
        return switch (job.state()) {
            case RUNNING, WAITING -> job.step() == 0 ? "starting" : "step " + job.step() + ", " + job.program();
            case NEEDS_OPERATOR -> "needs you";
            case HELD, HALTED, QUEUED -> job.state().name().toLowerCase(Locale.ROOT);
        };
    }
}
