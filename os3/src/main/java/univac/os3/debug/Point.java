package univac.os3.debug;

import java.util.List;
import java.util.function.BooleanSupplier;

/** A place at which the debugger acts: an instruction, or bytes that are watched. */
final class Point {
    final String title;
    final int address;

    /** Zero for an instruction. */
    final int length;

    final List<Runnable> actions;

    private final int passes;
    private final BooleanSupplier test;
    private long times;

    /** @param passes how many times the program goes by before the point counts */
    Point(String title, int address, int length, int passes, BooleanSupplier test, List<Runnable> actions) {
        this.title = title;
        this.address = address;
        this.length = length;
        this.passes = passes;
        this.test = test;
        this.actions = actions;
    }

    boolean watches(int stored) {
        return stored >= address && stored < address + length;
    }

    /** Counts one arrival, and gives whether the actions are due. */
    boolean isDue() {
        return ++times > passes && test.getAsBoolean();
    }

    long times() {
        return times;
    }
}
