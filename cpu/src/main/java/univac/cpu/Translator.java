package univac.cpu;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program by turns in the interpreter, where it learns the ways that the program takes, and in the regions that
 * it has made of the hot ones. Translated code does only the usual case of an instruction. Whatever might raise an
 * exception, or store into translated code, it declines before it has changed anything, and the interpreter does it.
 */
final class Translator {
    /**
     * When translation pays.
     *
     * @param start instructions before any notice is taken, so that a short job costs nothing
     * @param heat visits that make a site hot
     * @param patience how often a region may guess wrong in one place before it is made again
     */
    record Thresholds(int start, int heat, int patience) {
        static final Thresholds USUAL = new Thresholds(20_000, 1500, 200);
    }

    private static final int MOST_MODES = 16;
    private static final int MOST_SITES = 100_000;

    /** One passage in so many from a region to another is noted. */
    private static final int SAMPLE = 64;

    /** Two regions are joined when they do fewer instructions than this for each passage between them. */
    private static final int JOINING_RATIO = 200;

    private static final int MOST_JOININGS = 8;
    private static final int LEAST_SLICE = 64;
    private static final int MOST_SLICE = 1 << 16;

    private final State state;
    private final Control control;
    private final Interpreter interpreter;
    private final Thresholds thresholds;
    private final List<Profile> profiles = new ArrayList<>();

    /** The block that the program is in, or has just left. */
    private @Nullable Site current;

    private int stepsInBlock;
    private boolean blockEnded = true;
    private boolean jumped = true;
    private long translatedInstructions;

    Translator(State state, Control control, Interpreter interpreter, Thresholds thresholds) {
        this.state = state;
        this.control = control;
        this.interpreter = interpreter;
        this.thresholds = thresholds;
    }

    long translatedInstructions() {
        return translatedInstructions;
    }

    /** Forgets the program that has run so far. */
    void forget() {
        state.storage.dropTranslations();
        profiles.clear();
        current = null;
    }

    /** As {@link Interpreter#run}, though it may come back sooner with no reason. */
    @Nullable
    Stop run(long limit) {
        if (control.instructions < thresholds.start()) {
            return interpreter.run(Math.min(limit, thresholds.start() - control.instructions));
        }
        Profile profile = profile();
        int programMask = state.programMask;
        interpreter.begin(limit);
        while (interpreter.left() > 0 && state.programMask == programMask && profile.size() <= MOST_SITES) {
            Site site = blockEnded ? profile.at(state.address) : profile.find(state.address);
            if (site == null) {
                step();
            } else if (site.entry == null || !runRegions(site, profile)) {
                visit(site, profile);
            }
        }
        return interpreter.stop();
    }

    /** The profile of the present mode. The one used last is kept first in the list. */
    private Profile profile() {
        long mode = state.mode();
        if (!profiles.isEmpty() && profiles.get(0).size() > MOST_SITES) {
            forget();
        }
        for (int i = 0; i < profiles.size(); i++) {
            if (profiles.get(i).mode == mode) {
                return i == 0 ? profiles.get(0) : enter(profiles.remove(i));
            }
        }
        if (profiles.size() == MOST_MODES) {
            forget();
        }
        state.storage.regions();
        return enter(new Profile(mode));
    }

    private Profile enter(Profile profile) {
        profiles.add(0, profile);
        current = null;
        return profile;
    }

    private void step() {
        int address = state.address;
        blockEnded = interpreter.step() || ++stepsInBlock >= Block.MOST_INSTRUCTIONS;
        jumped = state.address != address + state.instructionLength;
    }

    private void visit(Site site, Profile profile) {
        site.visit(state.registers);
        site.jumpedTo |= jumped;
        if (current != null) {
            current.pass(site, 1);
        }
        current = site;
        stepsInBlock = 0;
        if (site.entry == null && ++site.heat >= thresholds.heat() << Math.min(site.translations / 4, 16)) {
            site.heat = 0;
            translate(site, List.of(), profile);
        }
        step();
    }

    /** Goes from region to region for as long as it can, and tells whether the first of them would run. */
    private boolean runRegions(Site first, Profile profile) {
        if (current != null) {
            current.pass(first, 1);
        }
        boolean ran = false;
        Region.Entry entry = first.entry;
        while (entry != null) {
            Region.Exit exit = enter(entry);
            if (exit == null) {
                break;
            }
            ran = true;
            if (exit.cause == Region.Cause.DECLINING || exit.cause == Region.Cause.DISTURBED) {
                recover(entry.region(), exit, profile);
                return true;
            }
            Site next = profile.at(state.address);
            if (next.entry == null) {
                current = exit.from.site;
                jumped = state.address != exit.from.end();
                blockEnded = true;
                return true;
            }
            if (exit.cause == Region.Cause.LEAVING && ++exit.taken % SAMPLE == 0) {
                passBetween(entry.region(), exit, next, profile);
            }
            entry = next.entry;
        }
        current = null;
        blockEnded = true;
        jumped = true;
        return ran;
    }

    /**
     * Runs a region once, and gives its exit, or null if it did nothing. A young region gets short turns, so that HotSpot
     * compiles it as a method that is often called, and not a second time for the sake of a running loop.
     */
    private Region.@Nullable Exit enter(Region.Entry entry) {
        Region region = entry.region();
        long slice = entry.need() + Math.min(LEAST_SLICE + (region.calls++ >> 3), MOST_SLICE);
        int budget = (int) Math.min(interpreter.left(), slice);
        if (budget <= entry.need()) {
            return null;
        }
        long outcome = entry.code().run(entry.number(), budget);
        if (outcome == Region.REFUSED) {
            if (++region.refusals >= thresholds.patience()) {
                state.storage.regions().drop(region);
            }
            return null;
        }
        Region.Exit exit = region.exits.get((int) outcome);
        int done = budget - (int) (outcome >> Integer.SIZE) + exit.uncounted;
        control.instructions += done;
        region.instructions += done;
        translatedInstructions += done;
        if (exit.address != Region.Exit.COMPUTED) {
            state.address = exit.address;
        }
        state.instructionLength = exit.length;
        return exit;
    }

    private void recover(Region region, Region.Exit exit, Profile profile) {
        current = exit.from.site;
        stepsInBlock = 0;
        if (exit.cause == Region.Cause.DISTURBED) {
            interpreter.reportTrap(exit.address - exit.length);
            blockEnded = false;
            jumped = false;
            return;
        }
        if (++exit.taken == thresholds.patience()) {
            profile.setBack(exit.address);
            state.storage.regions().drop(region);
        }
        step();
    }

    /** Makes one region of two that keep calling each other, or of one that leaves only to come back. */
    private void passBetween(Region region, Region.Exit exit, Site next, Profile profile) {
        exit.from.site.pass(next, SAMPLE);
        next.jumpedTo |= next.address != exit.from.end();
        Region.Entry entry = next.entry;
        if (entry == null || exit.taken < thresholds.heat() || next.translations >= MOST_JOININGS) {
            return;
        }
        Region other = entry.region();
        boolean fits = other == region || region.plan.weight() + other.plan.weight() <= RegionPlan.MOST_WEIGHT;
        if (fits && exit.taken * JOINING_RATIO >= region.instructions + other.instructions) {
            state.storage.regions().drop(region);
            state.storage.regions().drop(other);
            List<Block> former = new ArrayList<>(region.plan.blocks());
            former.addAll(other.plan.blocks());
            translate(next, former, profile);
        }
    }

    private void translate(Site site, List<Block> former, Profile profile) {
        RegionCache cache = state.storage.regions();
        if (cache.size() >= RegionCache.CAPACITY) {
            cache.clear();
        }
        Decoder decoder = new Decoder(state, cache, profile);
        int room = RegionPlan.MOST_WEIGHT;
        for (Block seed = decoder.block(site); seed != null; seed = decoder.block(site)) {
            RegionPlan plan = new RegionPlan(seed, former, decoder, profile, room, 1 + thresholds.heat() / 512);
            Region region = new Region(plan);
            RegionWriter writer = new RegionWriter(region, state, interpreter, decoder, profile);
            int size = writer.write();
            if (size < RegionWriter.MOST_BYTES || plan.blocks().size() == 1) {
                region.link(writer.define());
                cache.add(region);
                return;
            }
            room = (int) (0.9 * plan.weight() * RegionWriter.MOST_BYTES / size);
        }
        splitAfter(site, profile);
    }

    /** Lets the code after an instruction that cannot be translated grow hot by itself. */
    private void splitAfter(Site site, Profile profile) {
        int absolute = state.addressing.relocate(site.address);
        if (state.storage.contains(absolute, 1) && site.address <= Addressing.ADDRESS_MASK) {
            profile.at(site.address + Format.lengthOf(state.storage.getByte(absolute)));
        }
    }
}
