package univac.panel.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest lines of a console. Any thread may use it. */
public final class ConsoleRoll {
    private static final int LINES_KEPT = 5000;

    private final Deque<String> lines = new ArrayDeque<>();
    private long typed;
    private Snapshot.@Nullable Console seen;

    public synchronized void type(String line) {
        lines.add(line.replaceAll("\\p{Cc}", " "));
        if (lines.size() > LINES_KEPT) {
            lines.remove();
        }
        typed++;
        seen = null;
    }

    public synchronized Snapshot.Console look() {
        if (seen == null) {
            seen = new Snapshot.Console(List.copyOf(lines), typed);
        }
        return seen;
    }
}
