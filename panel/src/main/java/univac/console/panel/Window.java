package univac.console.panel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import univac.panel.window.Display;

/**
 * A window on a room that the caller keeps. All but {@link #wake} must be called on the first thread.
 *
 * @deprecated {@code u9400 panel} has a room of its own, which this shows with an empty shelf and rack.
 */
@Deprecated
public final class Window implements AutoCloseable {
    /** There can be no window here. The message says why. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(RuntimeException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private final Display display;

    private Window(Display display) {
        this.display = display;
    }

    public static Window open(int width, int height) throws IOException {
        try {
            return new Window(Display.open(width, height));
        } catch (Display.Unavailable none) {
            throw new Unavailable(none);
        }
    }

    /** Shows the room until the window is closed, or the work is done. */
    public void attend(Supplier<Room> rooms, Hands hands, BooleanSupplier done) {
        try {
            display.attend(CallersRoom.presenter(rooms, hands), done);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Has the window look at the room again. Any thread may call it while the window is open. */
    public void wake() {
        display.wake();
    }

    /** Saves a picture of the room as a PNG. */
    public void photograph(Room room, Path file) throws IOException {
        Files.write(
                file, display.photograph(CallersRoom.presenter(() -> room, null).picture()));
    }

    @Override
    public void close() {
        display.close();
    }
}
