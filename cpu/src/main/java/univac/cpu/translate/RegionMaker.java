package univac.cpu.translate;

import java.util.ArrayList;
import java.util.List;
import univac.cpu.Addressing;
import univac.cpu.Format;
import univac.cpu.State;
import univac.cpu.interpret.Interpreter;
import univac.cpu.translate.emit.RegionWriter;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Decoder;
import univac.cpu.translate.region.Outcome;
import univac.cpu.translate.region.Profile;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;
import univac.cpu.translate.region.RegionPlan;
import univac.cpu.translate.region.Site;

/** Decides what to translate, in which style, and when to translate it again. */
final class RegionMaker {
    private static final int MOST_REMAKINGS = 8;

    /** A compact region is looked at again once each of its instructions has been done this many times its heat. */
    private static final int PROVING_HEATS = 100;

    private final State state;
    private final Interpreter interpreter;
    private final Thresholds thresholds;

    RegionMaker(State state, Interpreter interpreter, Thresholds thresholds) {
        this.state = state;
        this.interpreter = interpreter;
        this.thresholds = thresholds;
    }

    /** Counts a visit that was interpreted. Code that keeps being dropped must grow ever hotter. */
    void warm(Site site, Profile profile) {
        if (site.heat++ == 0) {
            site.warmingSince = state.instructions;
        }
        if (site.heat >= thresholds.heat() << Math.min(site.translations / 4, 16)) {
            boolean compact = isThin(site.heat, site.warmingSince);
            site.heat = 0;
            translate(site, List.of(), compact, profile);
        }
    }

    /**
     * Whether code that has been done so many times since some moment is only a small part of a long loop. Such a loop is
     * held up by the host's caches and by HotSpot's compilers, so that shorter code is quicker.
     */
    private boolean isThin(long times, long since) {
        return state.instructions - since > times * thresholds.longLoop();
    }

    /** Looks at a passage from one region to another, which stands for so many. */
    void review(Region.Entry from, long outcome, Region.Entry to, int times, Profile profile) {
        Region region = from.region();
        Region other = to.region();
        Site next = profile.at(to.address());
        if (next.translations >= MOST_REMAKINGS) {
            return;
        }
        long repetitions = to.code().instructions / other.plan.instructions();
        if (other.plan.isCompact()
                && repetitions >= (long) PROVING_HEATS * thresholds.heat()
                && !isThin(repetitions, other.born)) {
            replace(other, other, next, false, profile);
        } else if (Outcome.cause(outcome) == Outcome.LEAVING) {
            Region.Exit exit = region.exits.get(Outcome.exit(outcome));
            exit.taken += times;
            exit.from.site.pass(next, times);
            next.jumpedTo |= next.address != exit.from.end();
            boolean fits = other == region || region.plan.weight() + other.plan.weight() <= RegionPlan.MOST_WEIGHT;
            if (fits
                    && exit.taken >= thresholds.heat()
                    && exit.taken * RegionPlan.SHORT_STAY >= from.code().instructions + to.code().instructions
                    && !isThin(exit.taken, Math.max(region.born, other.born))) {
                replace(region, other, next, region.plan.isCompact() && other.plan.isCompact(), profile);
            }
        }
    }

    private void replace(Region one, Region other, Site seed, boolean compact, Profile profile) {
        RegionCache.of(state.storage).drop(one);
        RegionCache.of(state.storage).drop(other);
        List<Block> former = new ArrayList<>(one.plan.blocks());
        former.addAll(other.plan.blocks());
        translate(seed, former, compact, profile);
    }

    private void translate(Site site, List<Block> former, boolean compact, Profile profile) {
        RegionCache cache = RegionCache.of(state.storage);
        if (cache.size() >= thresholds.mostRegions()) {
            cache.clear();
        }
        Decoder decoder = new Decoder(state, cache, profile);
        RegionPlan.Wishes wishes = new RegionPlan.Wishes(former, compact, 1 + thresholds.heat() / 256);
        int room = RegionPlan.MOST_WEIGHT;
        for (Block seed = decoder.block(site); seed != null; seed = decoder.block(site)) {
            RegionPlan plan = new RegionPlan(seed, wishes, room, decoder, profile);
            Region region = new Region(plan, profile, state.instructions);
            RegionWriter writer = new RegionWriter(region, state, interpreter, decoder, profile);
            int size = writer.write();
            boolean single = plan.blocks().size() == 1;
            if (size < RegionWriter.MOST_BYTES || (single && plan.isCompact())) {
                region.link(writer.define());
                cache.add(region);
                return;
            }
            if (single) {
                wishes = new RegionPlan.Wishes(former, true, wishes.leastPassages());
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
