package univac.cpu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses the blocks of a region: from a hot site along the busiest ways, for as long as there is room. */
final class RegionPlan {
    /** HotSpot compiles no method of more than 8,000 bytes. */
    static final int MOST_WEIGHT = 7000;

    private final Map<Site, Block> chosen = new LinkedHashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> entries = new ArrayList<>();
    private int weight;

    /**
     * @param former the blocks of the regions that this one replaces, which come first
     * @param leastPassages how often a way must have been taken to count
     */
    RegionPlan(Block seed, List<Block> former, Decoder decoder, Profile profile, int room, int leastPassages) {
        Map<Site, Long> frontier = new LinkedHashMap<>();
        choose(seed, frontier, profile);
        for (Block block : former) {
            offer(block.site, Integer.MAX_VALUE, frontier);
        }
        while (!frontier.isEmpty()) {
            Map.Entry<Site, Long> busiest = busiest(frontier);
            if (busiest.getValue() < leastPassages) {
                break;
            }
            Site site = busiest.getKey();
            frontier.remove(site);
            Block block = decoder.block(site);
            if (block != null && weight + block.weight() <= room) {
                choose(block, frontier, profile);
            }
        }
        Collections.sort(blocks);
        connect(seed, profile);
        measure();
    }

    /** In order of address. */
    List<Block> blocks() {
        return blocks;
    }

    List<Block> entries() {
        return entries;
    }

    int weight() {
        return weight;
    }

    private void choose(Block block, Map<Site, Long> frontier, Profile profile) {
        Site site = block.site;
        chosen.put(site, block);
        blocks.add(block);
        weight += block.weight();
        if (block.last().opcode().isBranch()) {
            for (int i = 0; i < site.successorCount(); i++) {
                offer(site.successor(i), site.passages(i), frontier);
            }
        } else {
            offer(profile.at(block.end()), site.visits, frontier);
        }
    }

    private void offer(Site site, long passages, Map<Site, Long> frontier) {
        if (site.entry == null && site.visits > 0 && !chosen.containsKey(site)) {
            frontier.put(site, frontier.getOrDefault(site, 0L) + passages);
        }
    }

    private static Map.Entry<Site, Long> busiest(Map<Site, Long> frontier) {
        Map.Entry<Site, Long> best = frontier.entrySet().iterator().next();
        for (Map.Entry<Site, Long> candidate : frontier.entrySet()) {
            if (candidate.getValue() > best.getValue()) {
                best = candidate;
            }
        }
        return best;
    }

    private void connect(Block seed, Profile profile) {
        Block before = null;
        for (Block block : blocks) {
            Site site = block.site;
            block.continuation = before != null
                    && before.end() == site.address
                    && before.last().fallsThrough()
                    && !site.jumpedTo
                    && block != seed;
            if (!block.continuation) {
                entries.add(block);
            }
            if (block.last().fallsThrough()) {
                lead(block, profile.at(block.end()));
            }
            for (int i = 0; block.last().opcode().isBranch() && i < site.successorCount(); i++) {
                lead(block, site.successor(i));
            }
            before = block;
        }
    }

    private void lead(Block block, Site site) {
        Block next = chosen.get(site);
        if (next != null && !block.successors.contains(next)) {
            block.successors.add(next);
        }
    }

    /** Every loop has a backward branch, so the budget need be looked at only there. */
    private void measure() {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            Block block = blocks.get(i);
            for (Block next : block.successors) {
                if (next.address() > block.address()) {
                    block.need = Math.max(block.need, next.need);
                }
            }
            block.need += block.instructions.size();
        }
    }
}
