package univac.panel.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.panel.draw.Box;
import univac.panel.draw.Canvas;
import univac.panel.draw.Colour;
import univac.panel.draw.Picture;
import univac.panel.draw.Picture.Control;
import univac.panel.room.Room;
import univac.panel.room.Screen;
import univac.panel.sound.Sound;

/** Makes the room's picture, and turns clicks and keys into its actions. A window needs nothing else, and nor does a test. */
public class Presenter {
    /** The control behind a placard, which the keyboard passes over. */
    static final String BACKDROP = "Outside the placard";

    private static final long FLASH_MILLISECONDS = 160;
    private static final int WHEEL_LINES = 3;
    private static final int PAGE_LINES = 11;
    private static final int WHOLE_WAY = Integer.MAX_VALUE;

    private final Room room;
    private final Focus focus = new Focus();
    private long now;
    private @Nullable Box pressed;
    private long pressedAt;

    /** A focus lasts only as long as the view that it was in. */
    private Object focusedView = Screen.ROOM;

    public Presenter(Room room) {
        this.room = room;
    }

    public Room room() {
        return room;
    }

    /** Brings the room up to a time, in milliseconds since it was opened. */
    public void tick(long time) {
        now = time;
        room.tick(time);
        if (now - pressedAt >= FLASH_MILLISECONDS) {
            pressed = null;
        }
    }

    /** Whether the picture will change within moments, though nothing happens. */
    public boolean isAnimated() {
        return pressed != null || room.activity().isFading();
    }

    public Picture picture() {
        Canvas canvas = new Canvas();
        switch (room.screen()) {
            case ROOM -> RoomView.draw(canvas, room);
            case SHELF -> ShelfView.draw(canvas, room);
            case DECK, STACKER -> DeckView.draw(canvas, room);
            case KEYPUNCH -> KeypunchView.draw(canvas, room);
            case RACK -> RackView.draw(canvas, room);
            case CONSOLE -> ConsoleView.draw(canvas, room);
            case PAPER -> PaperView.draw(canvas, room);
            case HELP -> HelpView.draw(canvas, room);
            case FILES -> FilesView.draw(canvas, room.files());
        }
        Frame.strip(canvas, room);
        Frame.tabs(canvas, room);
        Frame.heading(canvas, room);
        room.note().ifPresent(note -> NoteView.draw(canvas, room, note));
        if (!view().equals(focusedView) || room.demonstration().isRunning()) {
            focusedView = view();
            focus.clear();
            pressed = null;
        }
        if (pressed != null) {
            canvas.fill(pressed, Widgets.CORNER, Colour.WHITE.faded(0.3f));
        }
        focus.among(canvas.picture().controls()).ifPresent(control -> {
            canvas.outline(control.box().inset(-3), Widgets.CORNER + 3, 10, Colour.GLASS);
            canvas.outline(control.box().inset(-3), Widgets.CORNER + 3, 6, Colour.WHITE);
        });
        return canvas.picture();
    }

    /** A click or a touch, at a place in the picture. */
    public void click(float x, float y) {
        Optional<Control> hit = picture().controls().stream()
                .filter(control -> control.box().contains(x, y))
                .reduce((below, above) -> above);
        room.touch();
        focus.clear();
        hit.ifPresent(this::press);
    }

    /** The wheel, which turns by positive notches to go back. */
    public void scroll(float x, float y, int notches) {
        room.touch();
        pullBack(RoomView.CONSOLE.contains(x, y), WHEEL_LINES * notches, notches);
    }

    /** Text goes to the keypunch if that is in view, and otherwise to the console. */
    public void type(String text) {
        Optional<Control> focused = focus.among(reachable());
        room.touch();
        if (text.equals(" ") && focused.isPresent()) {
            press(focused.get());
            return;
        }
        focus.clear();
        room.closeNote();
        if (room.screen() == Screen.KEYPUNCH) {
            text.chars().forEach(character -> room.keypunch().type((char) character));
        } else {
            room.show(room.screen() == Screen.ROOM ? Screen.ROOM : Screen.CONSOLE);
            room.typewriter().type(text);
        }
    }

    /** Shift turns Tab backward, and the paging keys from the printer's paper to the console's. */
    public void press(Key key, boolean shifted) {
        List<Control> controls = reachable();
        Optional<Control> focused = focus.among(controls);
        boolean demonstrating = room.demonstration().isRunning();
        room.touch();
        switch (key) {
            case TAB -> focus.step(controls, shifted);
            case LEFT, RIGHT -> focus.move(controls, key == Key.LEFT ? -1 : 1, 0);
            case DOWN -> focus.move(controls, 0, 1);
            case UP -> {
                if (focused.isEmpty() && isAtConsole()) {
                    room.typewriter().recall();
                } else {
                    focus.move(controls, 0, -1);
                }
            }
            case ENTER -> focused.ifPresentOrElse(this::press, this::enter);
            case ESCAPE -> escape();
            case BACKSPACE, DELETE, INSERT -> edit(key, shifted);
            case PAGE_UP -> pullBack(shifted, PAGE_LINES, 1);
            case PAGE_DOWN -> pullBack(shifted, -PAGE_LINES, -1);
            case HOME -> pullBack(shifted, WHOLE_WAY, WHOLE_WAY);
            case END -> pullBack(shifted, -WHOLE_WAY, -WHOLE_WAY);
            case F1 -> room.show(Screen.HELP);
            case F2 -> pressProcessorKey(0);
            case F3 -> pressProcessorKey(1);
            case F4 -> pressProcessorKey(2);
            case F5 -> room.pressStart();
            case F6 -> room.changeSpeed();
            case F7 -> room.paper().tearOff();
            case F8 -> {
                if (!demonstrating) {
                    room.askForDemonstration();
                }
            }
            case F9 -> room.toggleSound();
        }
    }

    /** A file has been dropped on the window. */
    public void drop(Path file) {
        room.touch();
        room.bring(file);
    }

    private Object view() {
        return room.note().<Object>map(note -> note).orElse(room.screen());
    }

    private List<Control> reachable() {
        return picture().controls().stream()
                .filter(control -> !control.name().equals(BACKDROP))
                .toList();
    }

    private void press(Control control) {
        pressed = control.name().equals(BACKDROP) ? null : control.box();
        pressedAt = now;
        if (!control.name().startsWith(Keys.CONTROL_NAME)) {
            room.play(Sound.KEY);
        }
        control.action().run();
    }

    private void pressProcessorKey(int place) {
        room.snapshot().processor().keys().stream().skip(place).findFirst().ifPresent(key -> room.press(key.name()));
    }

    private boolean isAtConsole() {
        return room.note().isEmpty() && (room.screen() == Screen.ROOM || room.screen() == Screen.CONSOLE);
    }

    /** With no control chosen, Enter does the view's usual thing. */
    private void enter() {
        if (room.note().isPresent()) {
            room.closeNote();
        } else if (isAtConsole()) {
            room.typewriter().enter();
        } else if (room.screen() == Screen.KEYPUNCH) {
            room.keypunch().uses().get(0).action().run();
        } else if (room.screen() == Screen.DECK || room.screen() == Screen.STACKER) {
            DeckView.choices(room).get(0).action().run();
        }
    }

    private void escape() {
        focus.clear();
        if (room.note().isPresent()) {
            room.closeNote();
        } else if (isAtConsole() && !room.typewriter().line().isEmpty()) {
            room.typewriter().clear();
        } else {
            room.show(room.screen() == Screen.DECK ? Screen.SHELF : Screen.ROOM);
        }
    }

    private void edit(Key key, boolean shifted) {
        if (isAtConsole() && key == Key.BACKSPACE) {
            room.typewriter().backspace();
        } else if (room.screen() == Screen.KEYPUNCH && room.note().isEmpty()) {
            if (key == Key.BACKSPACE) {
                room.keypunch().backspace();
            } else if (key == Key.DELETE) {
                room.keypunch().throwAway();
            } else if (shifted) {
                room.keypunch().duplicateRest();
            } else {
                room.keypunch().duplicateColumn();
            }
        }
    }

    /** Moves back through whatever is in view, by so many lines or cards. From the room, that opens the paper or the roll. */
    private void pullBack(boolean console, int lines, int cards) {
        if (room.screen() == Screen.ROOM && lines > 0 && room.note().isEmpty()) {
            if (console) {
                room.show(Screen.CONSOLE);
            } else {
                room.paper().openAtEnd();
            }
        }
        switch (room.screen()) {
            case CONSOLE -> room.typewriter().pullBack(lines);
            case DECK, STACKER -> room.shelf().leaf(-cards);
            case PAPER -> {
                if (Math.abs(lines) == WHOLE_WAY) {
                    room.paper().turn(-lines);
                } else {
                    room.paper().scroll(-lines);
                }
            }
            default -> {}
        }
    }
}
