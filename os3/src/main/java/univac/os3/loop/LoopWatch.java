package univac.os3.loop;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.cpu.Stop;

/**
 * Runs a program, and now and then traces one that has long made no supervisor call. The traces grow with the silence, so
 * that a program which is only busy loses little time to them. They change none of its results.
 */
public final class LoopWatch {
    private static final long FIRST_SILENCE = 200_000_000;
    private static final int GROWTH = 4;
    private static final long SILENCE_FOR_EACH_TRACED = 20_000;
    private static final long LONGEST_TRACE = 500_000;

    private final Processor processor;
    private long silentSince;
    private long nextSilence = FIRST_SILENCE;
    private long traceLength;
    private @Nullable Trace trace;
    private boolean endless;

    public LoopWatch(Processor processor) {
        this.processor = processor;
        silentSince = processor.instructions();
    }

    /** Whether the program has been proved to be in a loop that it cannot leave by itself. */
    public boolean isEndless() {
        return endless;
    }

    /** Forgets the past, because something other than the program may have changed its storage or its registers. */
    public void restart() {
        silentSince = processor.instructions();
        nextSilence = FIRST_SILENCE;
        trace = null;
    }

    /** Does at most so many instructions, by way of a runner that is given a limit. */
    public Stop run(long limit, LongFunction<Stop> runner) {
        long end = processor.instructions() + limit;
        if (trace == null && processor.instructions() - silentSince >= nextSilence) {
            traceLength = Math.min(LONGEST_TRACE, nextSilence / SILENCE_FOR_EACH_TRACED);
            nextSilence *= GROWTH;
            trace = new Trace(processor);
        }
        while (trace != null && processor.instructions() < end && !endless) {
            Trace current = trace;
            boolean usable = current.recordNext();
            Stop stop = runner.apply(1);
            if (!(stop instanceof Stop.Limit)) {
                restart();
                return stop;
            }
            endless = usable && current.repeatsForEver();
            trace = usable && current.length() < traceLength ? current : null;
        }
        Stop stop = endless ? new Stop.Limit() : runner.apply(end - processor.instructions());
        if (!(stop instanceof Stop.Limit)) {
            restart();
        }
        return stop;
    }
}
