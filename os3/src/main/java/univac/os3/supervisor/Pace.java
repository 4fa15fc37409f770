package univac.os3.supervisor;

import java.util.concurrent.TimeUnit;

/** Tells how long to sleep so that the emulated clock keeps to its speed. */
final class Pace {
    /** How often, in real time, the emulated clock is compared with the host's. A panel shows no jump in so short a time. */
    private static final long TICK_MICROSECONDS = 20_000;

    /** A host that has fallen further behind than this does not race to catch up. */
    private static final long SLACK_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(500);

    private Speed speed = Speed.FULL;
    private long wallMark;
    private long clockMark;

    Speed speed() {
        return speed;
    }

    void set(Speed wanted, long clock) {
        speed = wanted;
        wallMark = System.nanoTime();
        clockMark = clock;
    }

    /** The emulated microseconds that may pass before the next comparison with the host's clock. */
    long tick() {
        return speed.factor() == 0 ? Long.MAX_VALUE / 2 : TICK_MICROSECONDS * speed.factor();
    }

    /** The nanoseconds to sleep, up to one tick, before the clock may show this. */
    long lead(long clock) {
        if (speed.factor() == 0) {
            return 0;
        }
        long lead = wallMark + (clock - clockMark) * 1000 / speed.factor() - System.nanoTime();
        if (lead < -SLACK_NANOSECONDS) {
            set(speed, clock);
        }
        return Math.min(lead, TICK_MICROSECONDS * 1000);
    }
}
