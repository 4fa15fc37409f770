package univac.console.panel;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.system.MemoryUtil;

/** The window. It draws only when something has changed. All but {@link #wake} must be called on the first thread. */
public final class Window implements AutoCloseable {
    private static final double FADING_SECONDS = 0.1;
    private static final int WHEEL_LINES = 3;

    /** There can be no window here. The message says why. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(String cause) {
            super(cause);
        }
    }

    private final long handle;
    private final Canvas canvas;
    private final Scene scene = new Scene();
    private boolean stale = true;

    private Window(long handle) throws IOException {
        this.handle = handle;
        GLFW.glfwMakeContextCurrent(handle);
        GL.createCapabilities();
        GLFW.glfwSwapInterval(1);
        canvas = new Canvas();
    }

    public static Window open(int width, int height) throws IOException {
        try {
            // Looking for a Wayland that is not there writes an error of its own.
            if (SystemUtils.IS_OS_LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
                GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
            }
            if (!GLFW.glfwInit()) {
                throw new Unavailable("there is no display");
            }
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 2);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
            GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, GLFW.GLFW_TRUE);
            long handle = GLFW.glfwCreateWindow(width, height, "u9400", MemoryUtil.NULL, MemoryUtil.NULL);
            if (handle == MemoryUtil.NULL) {
                throw new Unavailable("the display cannot open a window with OpenGL 3.2");
            }
            return new Window(handle);
        } catch (LinkageError missing) {
            throw new Unavailable("there is no display, or its libraries cannot be loaded");
        }
    }

    /** Shows the room until the window is closed, or the work is done. */
    public void attend(Supplier<Room> rooms, Hands hands, BooleanSupplier done) {
        listen(hands);
        Room drawn = null;
        while (!GLFW.glfwWindowShouldClose(handle) && !done.getAsBoolean()) {
            Room room = rooms.get();
            if (stale || !room.equals(drawn) || scene.isFading()) {
                stale = false;
                drawn = room;
                draw(room);
                GLFW.glfwSwapBuffers(handle);
            }
            if (scene.isFading()) {
                GLFW.glfwWaitEventsTimeout(FADING_SECONDS);
            } else {
                GLFW.glfwWaitEvents();
            }
        }
    }

    /** Has the window look at the room again. Any thread may call it while the window is open. */
    public void wake() {
        GLFW.glfwPostEmptyEvent();
    }

    /** Saves a picture of the room as a PNG. */
    public void photograph(Room room, Path file) throws IOException {
        Fit fit = draw(room);
        int[] pixels = new int[fit.width() * fit.height()];
        GL11.glReadPixels(0, 0, fit.width(), fit.height(), GL12.GL_BGRA, GL11.GL_UNSIGNED_BYTE, pixels);
        BufferedImage picture = new BufferedImage(fit.width(), fit.height(), BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < fit.height(); row++) {
            picture.setRGB(0, fit.height() - 1 - row, fit.width(), 1, pixels, row * fit.width(), fit.width());
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(picture, "png", out);
        }
    }

    /** How the room fits a surface: as large as it can be, and in the middle. */
    private record Fit(int width, int height) {
        float scale() {
            return Math.max(0.01f, Math.min(width / Scene.WIDTH, height / Scene.HEIGHT));
        }

        float roomX(double x) {
            return (float) (x - width / 2.0) / scale() + Scene.WIDTH / 2;
        }

        float roomY(double y) {
            return (float) (y - height / 2.0) / scale() + Scene.HEIGHT / 2;
        }
    }

    private Fit draw(Room room) {
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetFramebufferSize(handle, width, height);
        Fit fit = new Fit(width[0], height[0]);
        Box wall = new Box(0, 0, fit.width() / fit.scale(), fit.height() / fit.scale());
        GL11.glViewport(0, 0, fit.width(), fit.height());
        GL11.glClear(GL11.GL_COLOR_BUFFER_BIT | GL11.GL_STENCIL_BUFFER_BIT);
        canvas.frame(wall.width(), wall.height(), fit.scale(), () -> {
            canvas.shade(wall.inset(-2), 0, Colour.WALL, Colour.WALL_BELOW);
            canvas.at(-fit.roomX(0), -fit.roomY(0), 0, () -> scene.draw(canvas, room));
        });
        return fit;
    }

    @SuppressWarnings("CheckReturnValue") // each setter gives the callback that it replaces, and there is none
    private void listen(Hands hands) {
        Keyboard keyboard = new Keyboard(scene, hands);
        GLFW.glfwSetWindowRefreshCallback(handle, window -> stale = true);
        GLFW.glfwSetFramebufferSizeCallback(handle, (window, width, height) -> stale = true);
        GLFW.glfwSetCharCallback(handle, (window, character) -> {
            keyboard.type(Character.toString(character));
            stale = true;
        });
        GLFW.glfwSetKeyCallback(handle, (window, key, code, action, modifiers) -> {
            if (action != GLFW.GLFW_RELEASE) {
                press(keyboard, key, modifiers);
                stale = true;
            }
        });
        GLFW.glfwSetMouseButtonCallback(handle, (window, button, action, modifiers) -> {
            if (button == GLFW.GLFW_MOUSE_BUTTON_LEFT && action == GLFW.GLFW_PRESS) {
                Box pointer = pointer();
                Scene.buttonAt(pointer.x(), pointer.y()).ifPresent(hands::press);
            }
        });
        GLFW.glfwSetScrollCallback(handle, (window, across, along) -> {
            Box pointer = pointer();
            scene.pullBack(Scene.isOverConsole(pointer.x(), pointer.y()), Math.round(WHEEL_LINES * along));
            stale = true;
        });
        GLFW.glfwSetDropCallback(handle, (window, count, names) -> {
            for (int i = 0; i < count; i++) {
                hands.bring(Path.of(GLFWDropCallback.getName(names, i)));
            }
        });
    }

    private void press(Keyboard keyboard, int key, int modifiers) {
        if (key == GLFW.GLFW_KEY_F11) {
            toggleFullScreen();
        } else if (key == GLFW.GLFW_KEY_V && (modifiers & (GLFW.GLFW_MOD_CONTROL | GLFW.GLFW_MOD_SUPER)) != 0) {
            keyboard.type(StringUtils.defaultString(GLFW.glfwGetClipboardString(handle)));
        } else {
            keyboard.press(key, (modifiers & GLFW.GLFW_MOD_SHIFT) != 0);
        }
    }

    private void toggleFullScreen() {
        long monitor = GLFW.glfwGetPrimaryMonitor();
        GLFWVidMode mode = monitor == MemoryUtil.NULL ? null : GLFW.glfwGetVideoMode(monitor);
        if (mode == null) {
            return;
        }
        int width = mode.width();
        int height = mode.height();
        if (GLFW.glfwGetWindowMonitor(handle) == MemoryUtil.NULL) {
            GLFW.glfwSetWindowMonitor(handle, monitor, 0, 0, width, height, mode.refreshRate());
        } else {
            GLFW.glfwSetWindowMonitor(
                    handle, MemoryUtil.NULL, width / 8, height / 8, width * 3 / 4, height * 3 / 4, GLFW.GLFW_DONT_CARE);
        }
    }

    /** The pointer's place in the room. */
    private Box pointer() {
        int[] width = {0};
        int[] height = {0};
        double[] x = {0};
        double[] y = {0};
        GLFW.glfwGetWindowSize(handle, width, height);
        GLFW.glfwGetCursorPos(handle, x, y);
        Fit fit = new Fit(width[0], height[0]);
        return new Box(fit.roomX(x[0]), fit.roomY(y[0]), 0, 0);
    }

    @Override
    public void close() {
        canvas.close();
        Callbacks.glfwFreeCallbacks(handle);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }
}
