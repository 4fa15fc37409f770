package univac.panel.window;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.SystemUtils;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.system.MemoryUtil;
import univac.panel.draw.CardPicture;
import univac.panel.draw.Picture;
import univac.panel.draw.Shape;
import univac.panel.view.Presenter;

/** The window. It paints only when the picture has changed. All but {@link #wake} must be called on the first thread. */
public final class Display implements AutoCloseable {
    private static final double FRAME_SECONDS = 1.0 / 30;

    /** Often enough for the room's pauses and its countdown. */
    private static final double STILL_SECONDS = 0.5;

    /** There can be no window here. The message says why. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(String cause) {
            super(cause);
        }
    }

    private final long handle;
    private final Painter painter;
    private final Input input;
    private final long opened = System.nanoTime();
    private boolean stale;

    @SuppressWarnings("CheckReturnValue") // each setter gives the callback that it replaces, and there is none
    private Display(long handle) throws IOException {
        this.handle = handle;
        GLFW.glfwMakeContextCurrent(handle);
        GL.createCapabilities();
        GLFW.glfwSwapInterval(1);
        painter = new Painter();
        input = new Input(handle, this::toggleFullScreen);
        GLFW.glfwSetWindowRefreshCallback(handle, window -> stale = true);
        GLFW.glfwSetFramebufferSizeCallback(handle, (window, width, height) -> stale = true);
    }

    public static Display open(int width, int height) throws IOException {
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
            GLFW.glfwWindowHint(GLFW.GLFW_AUTO_ICONIFY, GLFW.GLFW_FALSE);
            long handle = GLFW.glfwCreateWindow(width, height, "u9400", MemoryUtil.NULL, MemoryUtil.NULL);
            if (handle == MemoryUtil.NULL) {
                throw new Unavailable("the display cannot open a window with OpenGL 3.2");
            }
            return new Display(handle);
        } catch (LinkageError missing) {
            throw new Unavailable("there is no display, or its libraries cannot be loaded");
        }
    }

    /** Shows the room until the work is done, or the window is closed. An exhibit's window cannot be closed. */
    public void attend(Presenter presenter, BooleanSupplier done) {
        List<Shape> painted = List.of();
        while (true) {
            presenter.tick(elapsed());
            input.deliver(presenter);
            if (presenter.room().isExhibit()) {
                GLFW.glfwSetWindowShouldClose(handle, false);
            }
            if (done.getAsBoolean() || GLFW.glfwWindowShouldClose(handle)) {
                return;
            }
            Picture picture = presenter.picture();
            if (stale || !picture.shapes().equals(painted)) {
                stale = false;
                painted = picture.shapes();
                paint(picture);
                GLFW.glfwSwapBuffers(handle);
            }
            GLFW.glfwWaitEventsTimeout(presenter.isAnimated() ? FRAME_SECONDS : STILL_SECONDS);
        }
    }

    /** Lets the room run until the work is done, with no painting and nobody at it. */
    public void attendUnseen(Presenter presenter, BooleanSupplier done) {
        for (presenter.tick(elapsed()); !done.getAsBoolean(); presenter.tick(elapsed())) {
            GLFW.glfwWaitEventsTimeout(FRAME_SECONDS);
        }
    }

    /** Has the window look at the room again. Any thread may call it while the window is open. */
    public void wake() {
        GLFW.glfwPostEmptyEvent();
    }

    /** A PNG of a picture, at the window's size. */
    public byte[] photograph(Picture picture) throws IOException {
        Fit fit = paint(picture);
        int[] pixels = new int[fit.width() * fit.height()];
        GL11.glReadPixels(0, 0, fit.width(), fit.height(), GL12.GL_BGRA, GL11.GL_UNSIGNED_BYTE, pixels);
        BufferedImage image = new BufferedImage(fit.width(), fit.height(), BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < fit.height(); row++) {
            image.setRGB(0, fit.height() - 1 - row, fit.width(), 1, pixels, row * fit.width(), fit.width());
        }
        return CardPicture.png(image);
    }

    public void toggleFullScreen() {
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

    private long elapsed() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - opened);
    }

    private Fit paint(Picture picture) {
        int[] width = {0};
        int[] height = {0};
        GLFW.glfwGetFramebufferSize(handle, width, height);
        Fit fit = new Fit(width[0], height[0]);
        GL11.glViewport(0, 0, fit.width(), fit.height());
        GL11.glClear(GL11.GL_COLOR_BUFFER_BIT | GL11.GL_STENCIL_BUFFER_BIT);
        painter.paint(fit.wall(), fit.scale(), picture.shapes());
        return fit;
    }

    @Override
    public void close() {
        painter.close();
        Callbacks.glfwFreeCallbacks(handle);
        GLFW.glfwDestroyWindow(handle);
        GLFW.glfwTerminate();
    }
}
