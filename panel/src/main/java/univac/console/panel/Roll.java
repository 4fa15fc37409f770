package univac.console.panel;

import java.util.ArrayList;
import java.util.List;

/**
 * Paper that one thread prints on and another reads. Only its latest lines are kept.
 *
 * @deprecated It serves only {@link Window}.
 */
@Deprecated
public final class Roll {
    /** A line that stands for the fold between two sheets. */
    public static final String FOLD = "\f";

    private static final int KEPT = 100_000;

    private final List<String> lines = new ArrayList<>();
    private long dropped;

    /** The roll as far as it had been printed. Lines count from the first that it ever had. */
    public record View(Roll roll, long start, long end) {
        /** Lines that are not there are empty. */
        String line(long number) {
            return roll.line(number);
        }
    }

    public synchronized void add(String line) {
        lines.add(line);
        if (lines.size() == 2 * KEPT) {
            tearOff(KEPT);
        }
    }

    public synchronized View view() {
        return new View(this, dropped, dropped + lines.size());
    }

    public synchronized List<String> lines() {
        return List.copyOf(lines);
    }

    /** Takes away the oldest lines. */
    public synchronized void tearOff(int count) {
        lines.subList(0, count).clear();
        dropped += count;
    }

    private synchronized String line(long number) {
        return number < dropped || number >= dropped + lines.size() ? "" : lines.get((int) (number - dropped));
    }
}
