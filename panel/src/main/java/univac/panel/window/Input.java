package univac.panel.window;

import static java.util.Map.entry;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;
import univac.panel.view.Key;
import univac.panel.view.Presenter;

/** Gathers a window's clicks and keys. They are obeyed afterwards, since a failure within a callback would be lost. */
final class Input {
    private static final Map<Integer, Key> KEYS = Map.ofEntries(
            entry(GLFW.GLFW_KEY_ENTER, Key.ENTER),
            entry(GLFW.GLFW_KEY_KP_ENTER, Key.ENTER),
            entry(GLFW.GLFW_KEY_BACKSPACE, Key.BACKSPACE),
            entry(GLFW.GLFW_KEY_DELETE, Key.DELETE),
            entry(GLFW.GLFW_KEY_INSERT, Key.INSERT),
            entry(GLFW.GLFW_KEY_ESCAPE, Key.ESCAPE),
            entry(GLFW.GLFW_KEY_TAB, Key.TAB),
            entry(GLFW.GLFW_KEY_UP, Key.UP),
            entry(GLFW.GLFW_KEY_DOWN, Key.DOWN),
            entry(GLFW.GLFW_KEY_LEFT, Key.LEFT),
            entry(GLFW.GLFW_KEY_RIGHT, Key.RIGHT),
            entry(GLFW.GLFW_KEY_PAGE_UP, Key.PAGE_UP),
            entry(GLFW.GLFW_KEY_PAGE_DOWN, Key.PAGE_DOWN),
            entry(GLFW.GLFW_KEY_HOME, Key.HOME),
            entry(GLFW.GLFW_KEY_END, Key.END),
            entry(GLFW.GLFW_KEY_F1, Key.F1),
            entry(GLFW.GLFW_KEY_F2, Key.F2),
            entry(GLFW.GLFW_KEY_F3, Key.F3),
            entry(GLFW.GLFW_KEY_F4, Key.F4),
            entry(GLFW.GLFW_KEY_F5, Key.F5),
            entry(GLFW.GLFW_KEY_F6, Key.F6),
            entry(GLFW.GLFW_KEY_F7, Key.F7),
            entry(GLFW.GLFW_KEY_F8, Key.F8),
            entry(GLFW.GLFW_KEY_F9, Key.F9));

    private final long window;
    private final Runnable fullScreen;
    private final Queue<Consumer<Presenter>> events = new ArrayDeque<>();
    private double pointerX;
    private double pointerY;

    /** What a touch pad has scrolled that does not yet make a notch. */
    private double scrolled;

    @SuppressWarnings("CheckReturnValue") // each setter gives the callback that it replaces, and there is none
    Input(long window, Runnable fullScreen) {
        this.window = window;
        this.fullScreen = fullScreen;
        double[] x = {0};
        double[] y = {0};
        GLFW.glfwGetCursorPos(window, x, y);
        point(x[0], y[0]);
        // The pointer may have moved on by the time that a click is seen, so its place is followed event by event.
        GLFW.glfwSetCursorPosCallback(window, (handle, across, down) -> point(across, down));
        GLFW.glfwSetCharCallback(
                window, (handle, character) -> events.add(room -> room.type(Character.toString(character))));
        GLFW.glfwSetKeyCallback(window, (handle, key, code, action, modifiers) -> {
            if (action != GLFW.GLFW_RELEASE) {
                press(key, modifiers);
            }
        });
        GLFW.glfwSetMouseButtonCallback(window, (handle, button, action, modifiers) -> {
            if (button == GLFW.GLFW_MOUSE_BUTTON_LEFT && action == GLFW.GLFW_PRESS) {
                click();
            }
        });
        GLFW.glfwSetScrollCallback(window, (handle, across, along) -> scroll(along));
        GLFW.glfwSetDropCallback(window, (handle, count, names) -> {
            for (int place = 0; place < count; place++) {
                drop(GLFWDropCallback.getName(names, place));
            }
        });
    }

    void deliver(Presenter presenter) {
        for (Consumer<Presenter> event = events.poll(); event != null; event = events.poll()) {
            event.accept(presenter);
        }
    }

    private void point(double x, double y) {
        pointerX = x;
        pointerY = y;
    }

    private void click() {
        float x = fit().pictureX(pointerX);
        float y = fit().pictureY(pointerY);
        events.add(presenter -> presenter.click(x, y));
    }

    private void scroll(double along) {
        scrolled += along;
        int notches = (int) scrolled;
        scrolled -= notches;
        float x = fit().pictureX(pointerX);
        float y = fit().pictureY(pointerY);
        if (notches != 0) {
            events.add(presenter -> presenter.scroll(x, y, notches));
        }
    }

    private void drop(String name) {
        try {
            Path file = Path.of(name);
            events.add(presenter -> presenter.drop(file));
        } catch (InvalidPathException notAFile) {
            events.add(presenter -> presenter.room().touch());
        }
    }

    /** An exhibit has no use for the host's clipboard, and stays as large as it is. */
    private void press(int code, int modifiers) {
        Key key = KEYS.get(code);
        boolean pasting = code == GLFW.GLFW_KEY_V && (modifiers & (GLFW.GLFW_MOD_CONTROL | GLFW.GLFW_MOD_SUPER)) != 0;
        events.add(presenter -> {
            boolean owner = !presenter.room().isExhibit();
            if (key != null) {
                presenter.press(key, (modifiers & GLFW.GLFW_MOD_SHIFT) != 0);
            } else if (owner && code == GLFW.GLFW_KEY_F11) {
                fullScreen.run();
            } else if (owner && pasting) {
                presenter.type(StringUtils.defaultString(GLFW.glfwGetClipboardString(window)));
            }
        });
    }

    /** The pointer is placed in the window's units, which on a dense screen are not its pixels. */
    private Fit fit() {
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetWindowSize(window, width, height);
        return new Fit(width[0], height[0]);
    }
}
