package univac.console.output;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import univac.console.process.Launcher;

/** The line that shows how far a long copy has come. Only a terminal gets it, and it is gone when the copy ends. */
public final class Meter implements AutoCloseable {
    private static final long PATIENCE = Duration.ofSeconds(1).toNanos();
    private static final long INTERVAL = Duration.ofMillis(250).toNanos();

    /** The clock is read only after so many bytes, since a record takes less time than that does. */
    private static final int STRIDE = 1 << 16;

    /** Blanks the terminal's last line. */
    static final String CLEAR = "\r" + " ".repeat(79) + "\r";

    private final PrintWriter screen;
    private final boolean terminal;
    private final LongSupplier clock;
    private long due;
    private boolean shown;
    private String work = "";
    private String unit = "";
    private long total;
    private long bytes;
    private long count;
    private long nextLook;

    public Meter(PrintWriter screen) {
        this(screen, Launcher.errorsGoToTerminal(), System::nanoTime);
    }

    Meter(PrintWriter screen, boolean terminal, LongSupplier clock) {
        this.screen = screen;
        this.terminal = terminal;
        this.clock = clock;
        due = clock.getAsLong() + PATIENCE;
    }

    public static Meter unseen() {
        return new Meter(new PrintWriter(Writer.nullWriter()), false, () -> 0);
    }

    /** Starts to count afresh, towards so many bytes; 0 if their number is not known. */
    public void begin(String verb, String things, long totalBytes) {
        work = verb;
        unit = things;
        total = totalBytes;
        bytes = 0;
        count = 0;
        nextLook = 0;
    }

    /** Counts one more thing, of this length. */
    public void pass(int length) {
        count++;
        bytes += length;
        if (terminal && bytes + count >= nextLook) {
            nextLook = bytes + count + STRIDE;
            show();
        }
    }

    public long count() {
        return count;
    }

    /** Makes way for a message. */
    public void println(String message) {
        close();
        screen.println(message);
    }

    @Override
    public void close() {
        if (shown) {
            screen.print(CLEAR);
            screen.flush();
            shown = false;
        }
    }

    private void show() {
        long now = clock.getAsLong();
        if (now - due >= 0) {
            due = now + INTERVAL;
            shown = true;
            String share = total == 0 ? "" : ", " + Math.min(99, 100 * bytes / total) + "%";
            screen.print(CLEAR
                    + String.format(Locale.ROOT, "%s: %,d %s, %,d MB%s", work, count, unit, bytes / 1_000_000, share));
            screen.flush();
        }
    }
}
