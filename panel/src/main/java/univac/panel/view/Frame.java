package univac.panel.view;

import static univac.panel.view.Widgets.CORNER;
import static univac.panel.view.Widgets.GAP;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import univac.os3.supervisor.Speed;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Canvas.Align;
import univac.panel.draw.Colour;
import univac.panel.draw.Lettering;
import univac.panel.machine.Snapshot;
import univac.panel.room.Choice;
import univac.panel.room.Prompt;
import univac.panel.room.Room;
import univac.panel.room.Screen;
import univac.panel.view.Widgets.Look;

/** What surrounds every view: the heading, the strip that says what to do, and a tab for each part of the room. */
final class Frame {
    private static final Box HEADING = new Box(20, 12, 1880, 62);
    private static final Box STRIP = new Box(20, 868, 1880, 108);
    private static final Box TABS = new Box(20, 988, 1880, 80);

    /** The buttons of the strip are narrowed if they would leave its words less than this. */
    private static final float LEAST_FOR_WORDS = 560;

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm", Locale.ENGLISH);

    private record Tab(Screen screen, String name, Runnable open) {}

    private Frame() {}

    static void heading(Canvas canvas, Room room) {
        Snapshot seen = room.snapshot();
        Lettering name = Lettering.bold(44, Colour.WHITE);
        String machine = "UNIVAC " + seen.model();
        canvas.text(HEADING, Align.LEFT, name, machine);
        Box buttons = HEADING.rightPart(860);
        Box words = HEADING.lessLeft(name.width(machine) + 26).lessRight(buttons.width() + GAP);
        canvas.fill(words.part(-13, 6, 4, words.height() - 12), 0, Colour.ORANGE);
        canvas.text(
                words.topPart(32).lessLeft(4),
                Align.LEFT,
                Lettering.plain(26, Colour.WHITE),
                room.exhibit().title());
        canvas.text(
                words.lessTop(32).lessLeft(4),
                Align.LEFT,
                Lettering.plain(24, Colour.PALE),
                CLOCK.format(seen.clock()));

        Box speed = buttons.leftPart(280);
        Widgets.button(canvas, speed, Look.PLAIN, speed(seen.speed()), room::changeSpeed);
        Box sound = speed.part(speed.width() + GAP, 0, 224, speed.height());
        Widgets.button(canvas, sound, Look.PLAIN, room.isMuted() ? "Sound off" : "Sound on", room::toggleSound);
        Box rest = buttons.lessLeft(sound.right() + GAP - buttons.x());
        boolean running = room.demonstration().isRunning();
        // The touch itself stops a demonstration that is running.
        Widgets.button(
                canvas,
                rest.cell(0, 2, 1, GAP),
                running ? Look.CHOSEN : Look.PLAIN,
                "Demo",
                running ? () -> {} : room::askForDemonstration);
        Look help = room.screen() == Screen.HELP ? Look.CHOSEN : Look.SIGN;
        Widgets.button(canvas, rest.cell(1, 2, 1, GAP), help, "Help", () -> room.show(Screen.HELP));
    }

    static void strip(Canvas canvas, Room room) {
        Prompt prompt = room.prompt();
        Colour face = switch (prompt.tone()) {
            case HINT -> Colour.RECESS;
            case CAPTION -> Colour.CARD;
            case REQUEST -> Colour.AMBER;
            case SUCCESS -> Colour.GREEN.darker(0.68f);
            case TROUBLE -> Colour.RED.darker(0.5f);
            case POSITION -> Colour.GLASS;
        };
        boolean light = prompt.tone() == Prompt.Tone.CAPTION || prompt.tone() == Prompt.Tone.REQUEST;
        Colour ink = light ? Colour.INK : Colour.WHITE;
        canvas.shadow(STRIP, CORNER);
        canvas.shade(STRIP, CORNER, face.lighter(0.08f), face);

        Box words = STRIP.inset(24, 8);
        if (!prompt.tag().isEmpty()) {
            Box tag = STRIP.inset(14).leftPart(Lettering.bold(30, ink).width(prompt.tag()) + 36);
            canvas.fill(tag, 8, light ? Colour.INK : Colour.RED.darker(0.3f));
            canvas.text(tag, Align.CENTRE, Lettering.bold(30, Colour.WHITE), prompt.tag());
            words = words.lessLeft(tag.width() + 10);
        }
        if (prompt.tone() == Prompt.Tone.CAPTION) {
            Box invitation = STRIP.inset(14).rightPart(300);
            canvas.fill(invitation, 8, Colour.BLUE);
            canvas.middle(
                    invitation.inset(10, 0),
                    Align.CENTRE,
                    Lettering.bold(26, Colour.WHITE),
                    "Touch anything to take over");
            words = words.lessRight(invitation.width() + 10);
        }
        words = words.lessRight(choices(canvas, prompt, words.width() - LEAST_FOR_WORDS));
        Lettering lettering = switch (prompt.tone()) {
            case POSITION -> Lettering.mono(32, Colour.AMBER);
            case HINT -> Lettering.plain(34, ink);
            default -> Lettering.bold(34, ink);
        };
        List<String> lines = prompt.lines();
        if (lines.size() == 1) {
            canvas.middle(words, Align.LEFT, lettering, lines.get(0));
        } else {
            for (int line = 0; line < lines.size(); line++) {
                canvas.text(words.cell(line, 1, lines.size(), 0), Align.LEFT, lettering, lines.get(line));
            }
        }
    }

    static void tabs(Canvas canvas, Room room) {
        List<Tab> tabs = List.of(
                new Tab(Screen.ROOM, "Room", () -> room.show(Screen.ROOM)),
                new Tab(Screen.SHELF, "Shelf", () -> room.show(Screen.SHELF)),
                new Tab(Screen.KEYPUNCH, "Keypunch", room.keypunch()::open),
                new Tab(Screen.RACK, "Rack", () -> room.show(Screen.RACK)),
                new Tab(Screen.CONSOLE, "Console", () -> room.show(Screen.CONSOLE)),
                new Tab(Screen.PAPER, "Paper", room.paper()::open),
                new Tab(Screen.STACKER, "Stacker", room.shelf()::openStacker));
        Screen shown = room.screen() == Screen.DECK ? Screen.SHELF : room.screen();
        for (int place = 0; place < tabs.size(); place++) {
            Tab tab = tabs.get(place);
            Box box = TABS.cell(place, tabs.size(), 1, GAP);
            Widgets.key(canvas, box, tab.screen() == shown ? Look.SIGN : Look.PLAIN);
            if (tab.screen() == shown) {
                canvas.outline(box.inset(1), CORNER, 3, Colour.AMBER);
            }
            Lettering lettering = Lettering.bold(30, Colour.WHITE);
            Box both = box.lessBottom(4).inset((box.width() - lettering.width(tab.name()) - 62) / 2, 0);
            Icons.draw(canvas, Box.around(both.x() + 25, both.centreY(), 25), tab.screen());
            canvas.text(both.lessLeft(61), Align.RIGHT, lettering, tab.name());
            canvas.control(tab.name(), box, tab.open());
        }
    }

    /** Gives the width that the buttons take. */
    private static float choices(Canvas canvas, Prompt prompt, float room) {
        float wanted = 0;
        for (Choice choice : prompt.choices()) {
            wanted += Widgets.buttonWidth(choice.label()) + GAP;
        }
        float scale = Math.min(1, room / Math.max(1, wanted));
        Box row = STRIP.inset(14);
        float x = row.right() - scale * wanted + GAP;
        for (Choice choice : prompt.choices()) {
            float width = scale * (Widgets.buttonWidth(choice.label()) + GAP);
            Look look = switch (prompt.tone()) {
                case SUCCESS -> Look.PRIMARY;
                case REQUEST, HINT -> choice.label().startsWith("Cancel") ? Look.PLAIN : Look.SIGN;
                default -> Look.PLAIN;
            };
            Widgets.button(
                    canvas, new Box(x, row.y(), width - GAP, row.height()), look, choice.label(), choice.action());
            x += width;
        }
        return scale * wanted;
    }

    private static String speed(Speed speed) {
        return switch (speed.factor()) {
            case 0 -> "Full speed";
            case 1 -> "Period speed";
            default -> speed.factor() + " × speed";
        };
    }
}
