package univac.console.output;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.commons.lang3.StringUtils;
import univac.os3.spool.Spool;

/** Writes what a program displays as it comes. Lines that come in a flood are sent on together, many times a second. */
public final class LivePrinter implements AutoCloseable {
    private static final long MILLISECONDS_BETWEEN_FLUSHES = 20;

    private final PrintWriter out;
    private final Timer timer = new Timer(true);

    /** The blanks at the end of a line are dropped, as on paper, so these wait to see whether the line goes on. */
    private int blanks;

    private boolean used;
    private boolean flushIsDue;

    public LivePrinter(PrintWriter out) {
        this.out = out;
    }

    public synchronized void print(String text, boolean endsLine) {
        String shown = StringUtils.stripEnd(Spool.printable(text), " ");
        if (!shown.isEmpty()) {
            out.print(" ".repeat(blanks) + shown);
            blanks = 0;
        }
        blanks = endsLine ? 0 : blanks + text.length() - shown.length();
        out.print(endsLine ? "\n" : "");
        used = true;
        if (!flushIsDue) {
            flushIsDue = true;
            timer.schedule(new Flush(), MILLISECONDS_BETWEEN_FLUSHES);
        }
    }

    /** Whether anything has been displayed. */
    public synchronized boolean isUsed() {
        return used;
    }

    /** Shows a prompt whole, with the blanks after it. */
    public synchronized void flushPrompt() {
        out.print(" ".repeat(blanks));
        blanks = 0;
        flush();
    }

    public synchronized void flush() {
        flushIsDue = false;
        out.flush();
    }

    @Override
    public void close() {
        timer.cancel();
        flush();
    }

    private final class Flush extends TimerTask {
        @Override
        public void run() {
            flush();
        }
    }
}
