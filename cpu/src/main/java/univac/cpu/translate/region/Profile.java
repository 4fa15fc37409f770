package univac.cpu.translate.region;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cpu.Addressing;

/** The sites of the code that has run in one {@link State#mode}, by the program's own addresses. */
public final class Profile {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private static final int RECENT = 4096;

    public final long mode;

    private final @Nullable Site[] @Nullable [] pages = new Site[(Addressing.ADDRESS_MASK >> PAGE_BITS) + 2][];
    private final Map<Integer, Treatment> treatments = new HashMap<>();

    /** Entries that were used lately. They are quicker to reach than their sites, which lie far apart in memory. */
    private final Region.@Nullable Entry[] recent = new Region.Entry[RECENT];

    private int size;

    public Profile(long mode) {
        this.mode = mode;
    }

    /** What it holds, in units of about one site. */
    public int size() {
        return size;
    }

    public @Nullable Site find(int address) {
        @Nullable Site[] page = pages[address >> PAGE_BITS];
        return page == null ? null : page[address & PAGE_MASK];
    }

    public Region.@Nullable Entry entry(int address) {
        Region.Entry entry = recent[slot(address)];
        if (entry != null && entry.address() == address) {
            return entry;
        }
        Site site = find(address);
        if (site == null || site.entry == null) {
            return null;
        }
        recent[slot(address)] = site.entry;
        return site.entry;
    }

    void setEntry(Site site, Region.@Nullable Entry entry) {
        site.entry = entry;
        recent[slot(site.address)] = null;
    }

    private static int slot(int address) {
        return (address >> 1) & (RECENT - 1);
    }

    /** The site at an address, which is made if need be. */
    public Site at(int address) {
        Site site = find(address);
        return site != null ? site : add(address);
    }

    private Site add(int address) {
        @Nullable Site[] page = pages[address >> PAGE_BITS];
        if (page == null) {
            page = new Site[PAGE_MASK + 1];
            pages[address >> PAGE_BITS] = page;
            size += 100;
        }
        Site site = new Site(address);
        page[address & PAGE_MASK] = site;
        size++;
        return site;
    }

    /** Notes that an instruction needs at least this treatment. */
    public void need(int address, Treatment treatment) {
        if (treatment.compareTo(treatment(address)) > 0) {
            treatments.put(address, treatment);
        }
    }

    public Treatment treatment(int address) {
        return treatments.getOrDefault(address, Treatment.USUAL);
    }
}
