package univac.os3.spool;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cards on their way into the spool, or lines on their way out, which pass at a unit's rated speed.
 *
 * @deprecated The machine room's reader and printer now take their time from their own devices.
 */
@Deprecated
public final class Feed<T> {
    private final Duration each;
    private final Deque<T> queue = new ArrayDeque<>();

    /** When the last passed, unless the unit has since stood idle. */
    private @Nullable LocalDateTime last;

    public Feed(int perMinute) {
        each = Duration.ofMinutes(1).dividedBy(perMinute);
    }

    public synchronized void add(T item) {
        queue.add(item);
    }

    public synchronized int waiting() {
        return queue.size();
    }

    /** Those that have passed by this time on the emulated clock, or all of them if the clock is not paced. */
    public synchronized List<T> take(LocalDateTime now, boolean paced) {
        LocalDateTime time = last == null || last.isAfter(now) ? now : last;
        List<T> passed = new ArrayList<>();
        while (!queue.isEmpty() && (!paced || !time.plus(each).isAfter(now))) {
            passed.add(queue.remove());
            time = time.plus(each);
        }
        last = queue.isEmpty() ? null : time;
        return passed;
    }
}
