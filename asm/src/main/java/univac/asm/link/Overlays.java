package univac.asm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import univac.asm.source.SourceError;

/** The tree of a load module's phases, as OVERLAY and REGION statements build it. */
final class Overlays {
    static final int LAST_PHASE = 99;

    private final List<Phase> phases = new ArrayList<>(List.of(new Phase(0, 0, null)));

    /** The latest phase to start at each node. */
    private final Map<String, Phase> nodes = new HashMap<>();

    List<Phase> phases() {
        return phases;
    }

    Phase root() {
        return phases.get(0);
    }

    Phase current() {
        return phases.get(phases.size() - 1);
    }

    /** Begins a phase at a node. A new node is at the end of the present phase, or of all so far for a new region. */
    void begin(String node, boolean newRegion) {
        if (phases.size() > LAST_PHASE) {
            throw new SourceError(SourceError.OPERATION, "A load module has at most " + LAST_PHASE + " overlays.");
        }
        Phase present = current();
        Phase sibling = nodes.get(node);
        if (sibling != null && (newRegion || !present.restsOn(sibling))) {
            throw new SourceError(0, "Node " + node + " belongs to a branch or a region that has been left.");
        }
        Phase parent = newRegion ? null : sibling == null ? present : sibling.parent();
        Phase phase = new Phase(phases.size(), present.region() + (newRegion ? 1 : 0), parent);
        phases.add(phase);
        nodes.put(node, phase);
    }

    /** Places each phase and has it filled. Gives the end of the longest path. */
    long layOut(Consumer<Phase> fill) {
        long longest = 0;
        long regionStart = 0;
        int region = 0;
        for (Phase phase : phases) {
            if (phase.region() != region) {
                region = phase.region();
                regionStart = longest;
            }
            phase.place(regionStart);
            fill.accept(phase);
            longest = Math.max(longest, phase.end());
        }
        return longest;
    }
}
