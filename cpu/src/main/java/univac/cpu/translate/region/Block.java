package univac.cpu.translate.region;

import java.util.ArrayList;
import java.util.List;

/** The instructions from a site up to a branch or the next site, and their place in a {@link RegionPlan}. */
public final class Block implements Comparable<Block> {
    public static final int MOST_INSTRUCTIONS = 24;

    private static final int OWN_WEIGHT = 24;

    public final Site site;
    public final List<Instruction> instructions;

    /** The blocks of the same region to which it is known to lead. */
    public final List<Block> successors = new ArrayList<>();

    /** Whether the only way in is to fall through from the block before. */
    public boolean continuation;

    /** The registers that are taken to be as the site saw them. Every way in checks them. */
    public int assumed;

    /** The longest way from its start to a backward branch or an exit, in instructions. */
    public int need;

    Block(Site site, List<Instruction> instructions) {
        this.site = site;
        this.instructions = instructions;
    }

    public int address() {
        return site.address;
    }

    public Instruction last() {
        return instructions.get(instructions.size() - 1);
    }

    public int end() {
        return last().next();
    }

    int weight(boolean compact) {
        int weight = OWN_WEIGHT;
        for (Instruction instruction : instructions) {
            weight += instruction.weight(compact);
        }
        return weight;
    }

    @Override
    public int compareTo(Block other) {
        return Integer.compare(address(), other.address());
    }
}
