package univac.panel.view;

import static univac.panel.view.Widgets.BODY;
import static univac.panel.view.Widgets.GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.os3.supervisor.Status;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Snapshot;
import univac.panel.room.Explanations;
import univac.panel.room.Room;
import univac.panel.room.Screen;
import univac.panel.room.Typewriter;
import univac.panel.room.Words;
import univac.panel.view.Widgets.Look;

/** The operator's console, as a unit of the room and at full size. */
final class ConsoleView {
    private static final int PAGE_LINES = 8;

    private static final int UNIT_COLUMNS = 60;
    private static final int FULL_COLUMNS = 88;
    private static final float LEADING = 1.9f;
    private static final float JOB_HEIGHT = 84;

    private record Row(String text, Colour colour) {}

    private ConsoleView() {}

    static void unit(Canvas canvas, Box box, Room room) {
        Snapshot seen = room.snapshot();
        Box glass = Widgets.cabinet(canvas, box, "CONSOLE", seen.requests().isEmpty() ? Colour.UNLIT : Colour.AMBER);
        List<Status.JobStatus> jobs = seen.jobs();
        String more = jobs.size() > 1 ? ", and " + (jobs.size() - 1) + " more" : "";
        Widgets.bandNote(canvas, box, 180, jobs.isEmpty() ? "" : jobs.get(0).name() + ": " + doing(jobs.get(0)) + more);
        canvas.control("About the console", box, () -> room.show(Explanations.console(room)));
        canvas.control("The console's screen", glass, () -> room.show(Screen.CONSOLE));
        screen(canvas, glass, room, UNIT_COLUMNS, 0);
    }

    static void draw(Canvas canvas, Room room) {
        Typewriter typewriter = room.typewriter();
        Box upper = typewriter.areKeysShown() ? BODY.lessBottom(Keys.AREA.height() + GAP) : BODY;
        Box side = upper.rightPart(390);
        Box cabinet = upper.lessRight(side.width() + GAP);
        Widgets.cabinet(canvas, cabinet);
        screen(canvas, cabinet.inset(10), room, FULL_COLUMNS, typewriter.back());

        Box buttons = side.bottomPart(2 * 66 + GAP);
        Box roll = buttons.cell(0, 1, 2, GAP);
        boolean hasOlder = typewriter.back() < room.snapshot().console().lines().size() - 1;
        Widgets.button(canvas, roll.cell(0, 2, 1, GAP), hasOlder, "▲ Older", () -> typewriter.pullBack(PAGE_LINES));
        Widgets.button(
                canvas,
                roll.cell(1, 2, 1, GAP),
                typewriter.back() > 0,
                "▼ Newer",
                () -> typewriter.pullBack(-PAGE_LINES));
        String keys = typewriter.areKeysShown() ? "Hide the keys" : "Show the keys";
        Widgets.button(canvas, buttons.cell(1, 1, 2, GAP), Look.PLAIN, keys, typewriter::toggleKeys);
        jobs(canvas, side.lessBottom(buttons.height() + GAP), room);
        if (typewriter.areKeysShown()) {
            Box spare = Keys.draw(canvas, character -> typewriter.type(String.valueOf(character)));
            Widgets.button(canvas, spare.cell(0, 2, 1, 8), Look.PLAIN, "Rub out", typewriter::backspace);
            Widgets.button(canvas, spare.cell(1, 2, 1, 8), Look.PRIMARY, "Enter", typewriter::enter);
        }
    }

    private static void jobs(Canvas canvas, Box box, Room room) {
        Widgets.board(canvas, box);
        List<Status.JobStatus> jobs = room.snapshot().jobs();
        String heading = jobs.isEmpty() ? "No jobs" : Words.counted(jobs.size(), "job");
        canvas.text(box.topPart(48).inset(14, 0), Align.LEFT, Lettering.bold(26, Colour.PALE), heading);
        int shown = Math.min(jobs.size(), (int) ((box.height() - 48) / JOB_HEIGHT));
        for (int place = 0; place < shown; place++) {
            Status.JobStatus job = jobs.get(place);
            Box row = box.part(0, 48 + place * JOB_HEIGHT, box.width(), JOB_HEIGHT)
                    .inset(12, 6);
            Box cancel = row.rightPart(136);
            Box words = row.lessRight(cancel.width() + 8);
            canvas.text(words.cell(0, 1, 2, 0), Align.LEFT, Lettering.bold(28, Colour.WHITE), job.name());
            canvas.text(words.cell(1, 1, 2, 0), Align.LEFT, Lettering.plain(24, Colour.PALE), doing(job));
            Widgets.key(canvas, cancel, Look.PLAIN);
            canvas.text(cancel.lessBottom(4), Align.CENTRE, Lettering.bold(26, Colour.WHITE), "Cancel");
            canvas.control("Cancel #" + job.number(), cancel, () -> room.cancel(job.number()));
        }
    }

    private static void screen(Canvas canvas, Box glass, Room room, int columns, int back) {
        canvas.fill(glass, 6, Colour.GLASS);
        float pitch = (glass.width() - 28) / columns;
        float leading = LEADING * pitch;
        Box entry = glass.inset(6).bottomPart(leading + 10);
        entry(canvas, entry, pitch, columns, room);
        int count = (int) ((entry.y() - glass.y() - 6) / leading);
        List<Row> rows = rows(room.snapshot().console().lines(), back, columns, count);
        for (int up = 0; up < rows.size(); up++) {
            Row row = rows.get(up);
            canvas.typed(glass.x() + 14, entry.y() - 2 - (up + 0.5f) * leading, pitch, row.colour(), row.text());
        }
    }

    private static void entry(Canvas canvas, Box box, float pitch, int columns, Room room) {
        canvas.fill(box, 4, Colour.RECESS);
        String line = room.typewriter().line();
        String shown = "> " + StringUtils.right(line, columns - 3);
        canvas.typed(box.x() + 8, box.centreY() + 1, pitch, Colour.AMBER, shown);
        Box cursor = box.part(8 + shown.length() * pitch, 7, pitch, box.height() - 14);
        canvas.fill(cursor, 0, Colour.AMBER);
        if (line.isEmpty()) {
            String hint = room.snapshot().requests().isEmpty() ? "Type a command, or HELP" : "Type the reply";
            canvas.text(box.lessLeft(4 * pitch + 8), Align.LEFT, Lettering.plain(24, Colour.PALE), hint);
        }
    }

    /** The rows that fit, from the bottom up. A long line loses its extra blanks, and so does every job's in the room. */
    private static List<Row> rows(List<String> lines, int back, int columns, int count) {
        List<Row> rows = new ArrayList<>();
        for (int number = lines.size() - 1 - back; number >= 0 && rows.size() < count; number--) {
            String line = lines.get(number);
            Colour colour = line.matches(">.*|\\d[A-Z][?*] .*") ? Colour.AMBER : Colour.WHITE;
            boolean squeezed = line.length() > columns || (columns == UNIT_COLUMNS && line.matches("\\d[A-Z]  .*"));
            String rest = squeezed ? StringUtils.normalizeSpace(line) : line;
            int below = rows.size();
            while (rest.length() > columns) {
                int blank = rest.lastIndexOf(' ', columns);
                int end = blank > columns / 2 ? blank : columns;
                rows.add(below, new Row(rest.substring(0, end), colour));
                rest = "    " + rest.substring(end).stripLeading();
            }
            rows.add(below, new Row(rest, colour));
        }
        return rows.subList(0, Math.min(count, rows.size()));
    }

    private static String doing(Status.JobStatus job) {
        return switch (job.state()) {
            case RUNNING, WAITING -> job.step() == 0 ? "starting" : "step " + job.step() + ", " + job.program();
            case NEEDS_OPERATOR -> "needs you";
            case HELD, HALTED, QUEUED -> job.state().name().toLowerCase(Locale.ROOT);
        };
    }
}
