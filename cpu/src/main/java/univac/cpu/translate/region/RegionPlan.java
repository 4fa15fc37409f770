package univac.cpu.translate.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the blocks of a region: from a hot site along the busiest ways, for as long as there is room. */
public final class RegionPlan {
    /** HotSpot compiles no method of more than 8,000 bytes. */
    public static final int MOST_WEIGHT = 7000;

    /** With fewer instructions than this for each passage from one region to another, the passages are felt. */
    public static final int SHORT_STAY = 200;

    private static final int MOST_COPIED_WEIGHT = 1500;

    private static final int QUIET_RATIO = 100;

    /**
     * What is wanted of a region.
     *
     * @param former the blocks of the regions that it replaces, which come first
     * @param compact whether short code matters more than quick code
     * @param leastPassages how often a way must have been taken to count
     */
    public record Wishes(List<Block> former, boolean compact, int leastPassages) {}

    private final Profile profile;
    private final boolean compact;
    private final Map<Site, Long> frontier = new LinkedHashMap<>();
    private final Map<Site, Block> chosen = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> entries = new ArrayList<>();
    private int weight;
    private int instructions;

    public RegionPlan(Block seed, Wishes wishes, int room, Decoder decoder, Profile profile) {
        this.profile = profile;
        compact = wishes.compact();
        choose(seed);
        for (Block block : wishes.former()) {
            offer(block.site, Integer.MAX_VALUE);
        }
        for (Site site = next(wishes.leastPassages()); site != null; site = next(wishes.leastPassages())) {
            frontier.remove(site);
            Block block = decoder.block(site);
            if (block != null) {
                if (weight + block.weight(compact) > room) {
                    break;
                }
                choose(block);
            }
        }
        Collections.sort(blocks);
        connect();
        findEntries(seed);
        measure();
    }

    /** In order of address. */
    public List<Block> blocks() {
        return blocks;
    }

    public List<Block> entries() {
        return entries;
    }

    public int weight() {
        return weight;
    }

    public int instructions() {
        return instructions;
    }

    public boolean isCompact() {
        return compact;
    }

    /** A return is not followed to each of many callers. Instead a call is followed by the place that it returns to. */
    private void choose(Block block) {
        Site site = block.site;
        chosen.put(site, block);
        blocks.add(block);
        weight += block.weight(compact);
        instructions += block.instructions.size();
        if (!block.last().opcode().isBranch()) {
            offer(profile.at(block.end()), site.visits);
            return;
        }
        boolean returns = site.successorCount() > 2 && !block.last().isIndexed();
        long least = returns ? site.departures() / 4 : 0;
        for (int i = 0; i < site.successorCount(); i++) {
            if (site.passages(i) >= least) {
                offer(site.successor(i), site.passages(i));
            }
        }
        Site after = profile.find(block.end());
        if (!block.last().fallsThrough()
                && after != null
                && after.cameFrom != null
                && after.cameFrom.successorCount() > 2) {
            offer(after, Math.min(site.visits, after.visits));
        }
    }

    private void offer(Site site, long passages) {
        Region.Entry entry = site.entry;
        if ((entry == null || isWorthCopying(entry)) && site.visits > 0 && !chosen.containsKey(site)) {
            frontier.put(site, frontier.getOrDefault(site, 0L) + passages);
        }
    }

    /** A light region is copied into those that lead to it, if it soon ends. Often it is a subroutine. */
    private static boolean isWorthCopying(Region.Entry entry) {
        RegionPlan other = entry.region().plan;
        return other.weight <= MOST_COPIED_WEIGHT
                && entry.code().instructions <= (entry.code().departures + 1) * SHORT_STAY;
    }

    /** The oldest offer that is not far quieter than the busiest, so that both arms of a choice come before what follows. */
    private @Nullable Site next(int leastPassages) {
        long least = leastPassages;
        for (long passages : frontier.values()) {
            least = Math.max(least, passages / QUIET_RATIO);
        }
        for (Map.Entry<Site, Long> candidate : frontier.entrySet()) {
            if (candidate.getValue() >= least) {
                return candidate.getKey();
            }
        }
        return null;
    }

    private void connect() {
        for (Block block : blocks) {
            Site site = block.site;
            if (block.last().fallsThrough()) {
                lead(block, profile.at(block.end()));
            }
            for (int i = 0; block.last().opcode().isBranch() && i < site.successorCount(); i++) {
                lead(block, site.successor(i));
            }
            Block before = chosen.get(site.cameFrom);
            if (before != null && before.last().opcode().isBranch()) {
                lead(before, site);
            }
        }
    }

    private void lead(Block block, Site site) {
        Block next = chosen.get(site);
        if (next != null && !block.successors.contains(next)) {
            block.successors.add(next);
        }
    }

    /** Each entry hinders HotSpot, so a block that is reached only from one earlier block of the region is not one. */
    private void findEntries(Block seed) {
        Block before = null;
        for (Block block : blocks) {
            Site site = block.site;
            block.continuation = before != null
                    && before.end() == site.address
                    && before.last().fallsThrough()
                    && !site.jumpedTo
                    && block != seed;
            Block only = site.joins ? null : chosen.get(site.cameFrom);
            boolean inner = block.continuation
                    || (only != null && only.address() < site.address && only.successors.contains(block));
            if (block == seed || (!inner && site.entry == null)) {
                entries.add(block);
            }
            before = block;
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
