package univac.cpu.translate.region;

import java.util.ArrayList;
import java.util.List;

/** Blocks that have been translated into one JVM method, with the ways into it and out of it. */
public final class Region {
    /** The generated class extends this. */
    public abstract static class Code {
        /** Instructions that it has done. */
        public long instructions;

        /** How often the program has gone on from it to other code. */
        public long departures;

        /** Does fewer instructions than the budget, and gives an {@link Outcome}. */
        public abstract long run(int entry, int budget);
    }

    /**
     * A way in.
     *
     * @param need the most instructions that can be done from here before the budget is looked at again
     */
    public record Entry(Region region, Code code, int address, int number, int need) {}

    /** A way out. */
    public static final class Exit {
        public final Block from;

        /** How often it has been taken: an estimate, unless it declines an instruction. */
        public long taken;

        /** That of the instruction at which it lies. */
        public final Treatment treatment;

        public Exit(Block from, Treatment treatment) {
            this.from = from;
            this.treatment = treatment;
        }
    }

    /** The instructions and literals that it was made from. */
    final Spans assumed = new Spans();

    /** What it stores into without asking the guard. */
    public final Spans stored = new Spans();

    public final List<Exit> exits = new ArrayList<>();
    public final RegionPlan plan;

    /** The processor's count of instructions when it was made. */
    public final long born;

    public int refusals;

    private final Profile profile;

    public Region(RegionPlan plan, Profile profile, long born) {
        this.plan = plan;
        this.profile = profile;
        this.born = born;
    }

    /** Sends the program here from now on. */
    public void link(Code code) {
        int number = 0;
        for (Block block : plan.entries()) {
            profile.setEntry(block.site, new Entry(this, code, block.address(), number++, block.need));
            block.site.translations++;
        }
        for (Block block : plan.blocks()) {
            block.site.heat = 0;
        }
    }

    void unlink() {
        for (Block block : plan.entries()) {
            Entry entry = block.site.entry;
            if (entry != null && entry.region() == this) {
                profile.setEntry(block.site, null);
            }
        }
    }
}
