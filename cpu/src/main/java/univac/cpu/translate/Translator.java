package univac.cpu.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.cpu.Breakpoints;
import univac.cpu.Executor;
import univac.cpu.State;
import univac.cpu.Stop;
import univac.cpu.interpret.Conditions;
import univac.cpu.interpret.Interpreter;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Outcome;
import univac.cpu.translate.region.Profile;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;
import univac.cpu.translate.region.Site;
import univac.cpu.translate.region.Treatment;

/**
 * Runs a program by turns in the interpreter, where it learns the ways that the program takes, and in the regions that
 * it has made of the hot ones. Translated code does only the usual case of an instruction. Whatever might raise an
 * exception, or store into translated code, it declines before it has changed anything, and the interpreter does it.
 */
final class Translator implements Executor {
    private static final int MOST_MODES = 16;
    private static final int MOST_SITES = 100_000;

    /** One passage in so many from a region to another is reviewed. A prime keeps out of step with the program. */
    private static final int SAMPLE = 251;

    private static final int LEAST_SLICE = 64;
    private static final int MOST_SLICE = 1 << 16;

    private final State state;
    private final Interpreter interpreter;
    private final Thresholds thresholds;
    private final RegionMaker maker;
    private final List<Profile> profiles = new ArrayList<>();

    /** The block that the program is in, or has just left. */
    private @Nullable Site current;

    private int stepsInBlock;
    private boolean blockEnded = true;
    private boolean jumped = true;
    private long translatedInstructions;
    private int passagesToSample;
    private int maskChanges;

    Translator(State state, Thresholds thresholds) {
        this.state = state;
        interpreter = new Interpreter(state);
        this.thresholds = thresholds;
        maker = new RegionMaker(state, interpreter, thresholds);
    }

    @Override
    public long translatedInstructions() {
        return translatedInstructions;
    }

    @Override
    public void forget() {
        state.storage.dropTranslations();
        profiles.clear();
        state.maskVaries = false;
        maskChanges = 0;
        current = null;
    }

    /** Breakpoints are looked at before each instruction, which only the interpreter can do. */
    @Override
    public @Nullable Stop run(long limit, Breakpoints breakpoints) {
        return interpreter.run(limit, breakpoints);
    }

    @Override
    public @Nullable Stop run(long limit) {
        if (state.instructions < thresholds.start()) {
            return interpreter.run(Math.min(limit, thresholds.start() - state.instructions));
        }
        Profile profile = profile();
        int mask = state.possibleMask();
        interpreter.begin(limit);
        while (interpreter.left() > 0 && state.possibleMask() == mask && profile.size() <= MOST_SITES) {
            Site site = blockEnded ? profile.at(state.address) : profile.find(state.address);
            if (site == null) {
                step(profile);
            } else if (site.entry == null || !runRegions(site, profile)) {
                visit(site, profile);
            }
        }
        if (interpreter.left() > 0 && state.possibleMask() != mask && ++maskChanges >= thresholds.patience()) {
            state.maskVaries = true;
        }
        return interpreter.stop();
    }

    /** The profile of the present mode. The one used last is kept first in the list. */
    private Profile profile() {
        if (!profiles.isEmpty() && profiles.get(0).size() > MOST_SITES) {
            forget();
        }
        long mode = state.mode();
        for (int i = 0; i < profiles.size(); i++) {
            if (profiles.get(i).mode == mode) {
                return i == 0 ? profiles.get(0) : enter(profiles.remove(i));
            }
        }
        if (profiles.size() == MOST_MODES) {
            forget();
        }
        // Stores must be followed from now on, so that variables are not taken for literals.
        RegionCache.of(state.storage);
        return enter(new Profile(state.mode()));
    }

    private Profile enter(Profile profile) {
        profiles.add(0, profile);
        current = null;
        return profile;
    }

    private void step(Profile profile) {
        int address = state.address;
        state.metLongDecimal = false;
        blockEnded = interpreter.step() || ++stepsInBlock >= Block.MOST_INSTRUCTIONS;
        jumped = state.address != address + state.instructionLength;
        if (state.metLongDecimal) {
            profile.need(address, Treatment.GENERAL);
        }
    }

    private void visit(Site site, Profile profile) {
        site.visit(state.registers);
        site.jumpedTo |= jumped;
        if (current != null) {
            current.pass(site, 1);
        } else {
            site.joins = true;
        }
        current = site;
        stepsInBlock = 0;
        if (site.entry == null) {
            maker.warm(site, profile);
        }
        step(profile);
    }

    /** Goes from region to region for as long as it can, and tells whether the first of them would run. */
    private boolean runRegions(Site first, Profile profile) {
        if (current != null) {
            current.pass(first, 1);
        }
        current = null;
        boolean ran = false;
        state.conditionRule = Conditions.CODE;
        state.conditionResult = state.conditionCode;
        Region.Entry entry = first.entry;
        while (entry != null) {
            long outcome = run(entry);
            if (outcome == Outcome.REFUSED) {
                break;
            }
            ran = true;
            Region.Entry next = Outcome.cause(outcome) < Outcome.DECLINING ? profile.entry(state.address) : null;
            if (next == null) {
                settleCondition();
                resume(entry.region(), outcome, profile);
                return true;
            }
            if (--passagesToSample <= 0) {
                passagesToSample = Math.min(SAMPLE, thresholds.heat());
                maker.review(entry, outcome, next, passagesToSample, profile);
                next = profile.entry(state.address);
            }
            entry = next;
        }
        settleCondition();
        blockEnded = true;
        jumped = true;
        return ran;
    }

    /**
     * Runs a region once. A young one gets short turns, so that HotSpot compiles it as a method that is often called, and
     * not a second time for the sake of a running loop.
     */
    private long run(Region.Entry entry) {
        Region.Code code = entry.code();
        long slice = entry.need() + Math.min(LEAST_SLICE + (code.instructions >> 13), MOST_SLICE);
        int budget = (int) Math.min(interpreter.left(), slice);
        if (budget <= entry.need()) {
            return Outcome.REFUSED;
        }
        long outcome = code.run(entry.number(), budget);
        if (outcome == Outcome.REFUSED) {
            if (++entry.region().refusals >= thresholds.patience()) {
                RegionCache.of(state.storage).drop(entry.region());
            }
            return outcome;
        }
        int done = budget - Outcome.budget(outcome);
        state.instructions += done;
        code.instructions += done;
        code.departures += Outcome.cause(outcome) == Outcome.LEAVING ? 1 : 0;
        translatedInstructions += done;
        state.address = Outcome.address(outcome);
        state.instructionLength = Outcome.length(outcome);
        return outcome;
    }

    private void settleCondition() {
        state.conditionCode = Conditions.code(state.conditionRule, state.conditionResult);
    }

    /** Takes up interpreting where a region has left off. */
    private void resume(Region region, long outcome, Profile profile) {
        Region.Exit exit = region.exits.get(Outcome.exit(outcome));
        current = exit.from.site;
        stepsInBlock = 0;
        switch (Outcome.cause(outcome)) {
            case Outcome.DECLINING -> {
                if (++exit.taken == thresholds.patience()) {
                    profile.need(state.address, exit.treatment.next());
                    RegionCache.of(state.storage).drop(region);
                }
                step(profile);
            }
            case Outcome.DISTURBED -> {
                interpreter.reportTrap(state.address - state.instructionLength);
                blockEnded = false;
                jumped = false;
            }
            default -> {
                blockEnded = true;
                jumped = state.address != exit.from.end();
            }
        }
    }
}
