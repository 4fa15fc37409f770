package univac.panel.room;

import java.util.Locale;
import univac.panel.sound.Sound;

/** The console's keyboard: the line that is being typed, and how far back the roll has been pulled. */
public final class Typewriter {
    private static final int LONGEST_LINE = 4096;

    /** The lines that the console surely has room for when its keys are hidden. */
    private static final int PAGE = 16;

    private final Room room;
    private final StringBuilder line = new StringBuilder();
    private String lastLine = "";
    private int back;
    private boolean keysShown = true;

    Typewriter(Room room) {
        this.room = room;
    }

    public String line() {
        return line.toString();
    }

    /** An exhibit's console has only capitals, like the machine's own. */
    public void type(String text) {
        (room.isExhibit() ? text.toUpperCase(Locale.ROOT) : text)
                .chars()
                .filter(character -> !Character.isISOControl(character))
                .limit(LONGEST_LINE - line.length())
                .forEach(character -> line.append((char) character));
        room.play(Sound.KEY);
    }

    public void backspace() {
        line.setLength(Math.max(0, line.length() - 1));
        room.play(Sound.KEY);
    }

    public void clear() {
        line.setLength(0);
    }

    public void recall() {
        line.replace(0, line.length(), lastLine);
    }

    public void enter() {
        String entered = line();
        lastLine = entered.isBlank() ? lastLine : entered;
        String request = room.requests().shown().map(shown -> shown.id()).orElse("");
        clear();
        back = 0;
        room.ask(
                computer -> {
                    long before = computer.look().console().typed();
                    computer.enter(entered, request);
                    return computer.look().console().typed() - before;
                },
                this::showAnswer);
    }

    /** How many lines at the end of the roll are out of sight. */
    public int back() {
        return Math.max(0, Math.min(back, room.snapshot().console().lines().size() - 1));
    }

    public void pullBack(int lines) {
        back = (int) Math.max(0, Math.min(Integer.MAX_VALUE, (long) back() + lines));
    }

    /** Whether the console's view has keys to touch, or more lines instead. */
    public boolean areKeysShown() {
        return keysShown;
    }

    public void toggleKeys() {
        keysShown = !keysShown;
    }

    /** A long answer, such as HELP gives, is shown at full size and from its start. */
    private void showAnswer(long lines) {
        if (lines > PAGE && room.requests().shown().isEmpty()) {
            keysShown = false;
            back = (int) lines - PAGE;
            room.show(Screen.CONSOLE);
        }
    }
}
