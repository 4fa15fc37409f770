package univac.cpu;

import java.util.ArrayList;
import java.util.List;

/** Blocks that have been translated into one JVM method, with the ways into it and out of it. */
final class Region {
    /** What {@link Code#run} gives when the base registers are not those that the code was made for. */
    static final long REFUSED = -1;

    /** The generated class extends this. */
    abstract static class Code {
        /**
         * Does fewer instructions than the budget.
         *
         * @return what is left of the budget in the high half and the number of the exit in the low, or {@link #REFUSED}
         */
        abstract long run(int entry, int budget);
    }

    /**
     * A way in.
     *
     * @param need the most instructions that can be done from here before the budget is looked at again
     */
    record Entry(Region region, Code code, int number, int need) {}

    enum Cause {
        /** The program goes on in a block that is not in the region. */
        LEAVING,
        /** A loop has used up the budget, or the next block was made for other base registers. */
        PAUSING,
        /** The instruction has met something unusual and has changed nothing. The interpreter must do it. */
        DECLINING,
        /** The interpreter did the last instruction for the region, and met an exception or dropped a region. */
        DISTURBED
    }

    /** A way out. */
    static final class Exit {
        /** The address of an exit whose code has set the PSW's address itself. */
        static final int COMPUTED = -1;

        final Cause cause;
        final Block from;
        final int address;

        /** Instructions done that have not been taken from the budget. */
        final int uncounted;

        /** Bytes in the last instruction done. */
        final int length;

        long taken;

        Exit(Cause cause, Block from, int address, int uncounted, int length) {
            this.cause = cause;
            this.from = from;
            this.address = address;
            this.uncounted = uncounted;
            this.length = length;
        }
    }

    /** The instructions and literals that it was made from. */
    final Spans assumed = new Spans();

    /** What it stores into without asking the guard. */
    final Spans stored = new Spans();

    final List<Exit> exits = new ArrayList<>();
    final RegionPlan plan;

    long calls;
    long instructions;
    int refusals;

    Region(RegionPlan plan) {
        this.plan = plan;
    }

    /** Sends the program here from now on. */
    void link(Code code) {
        int number = 0;
        for (Block block : plan.entries()) {
            block.site.entry = new Entry(this, code, number++, block.need);
            block.site.translations++;
        }
        for (Block block : plan.blocks()) {
            block.site.heat = 0;
        }
    }

    void unlink() {
        for (Block block : plan.blocks()) {
            Entry entry = block.site.entry;
            if (entry != null && entry.region() == this) {
                block.site.entry = null;
            }
            block.site.heat = 0;
        }
    }
}
