package univac.cpu.translate.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import univac.cpu.Storage;
import univac.cpu.TranslatedCode;

/**
 * The regions translated from one storage, and the guard over the bytes that they were made from. A store into such a
 * byte drops its regions first. Addresses here are absolute.
 */
public final class RegionCache implements TranslatedCode {
    /** How far {@link #nearness} looks ahead. */
    public static final int REACH = 255;

    private static final int LONGEST_INSTRUCTION = 6;

    /**
     * For each address, {@link #REACH} less the distance to the next guarded byte, or zero. So one look tells translated
     * code that a store is harmless: its length and this add up to no more than the reach.
     */
    public final byte[] nearness;

    private final List<Region> regions = new ArrayList<>();
    private final BitSet guarded = new BitSet();

    /** Bytes known to be variables. They include all that a region stores into without looking. */
    private final BitSet written = new BitSet();

    /** Bytes of instructions that the program has patched. */
    private final BitSet patched = new BitSet();

    private int drops;

    private RegionCache(int size) {
        nearness = new byte[size];
    }

    /** The cache of a storage. Stores are followed from the first call on. */
    public static RegionCache of(Storage storage) {
        if (storage.translations() instanceof RegionCache known) {
            return known;
        }
        RegionCache cache = new RegionCache(storage.size());
        storage.setTranslations(cache);
        return cache;
    }

    public int size() {
        return regions.size();
    }

    @Override
    public int drops() {
        return drops;
    }

    public void add(Region region) {
        regions.add(region);
    }

    public void drop(Region region) {
        regions.remove(region);
        region.unlink();
        drops++;
    }

    @Override
    public void clear() {
        while (!regions.isEmpty()) {
            drop(regions.get(regions.size() - 1));
        }
        for (int from = guarded.nextSetBit(0); from >= 0; from = guarded.nextSetBit(from)) {
            release(from, guarded.nextClearBit(from) - from);
        }
        written.clear();
        patched.clear();
    }

    @Override
    public void programStores(int address, int length) {
        written.set(address, address + length);
        if (isGuarded(address, length) && dropReaders(address, length) && length <= LONGEST_INSTRUCTION) {
            patched.set(address, address + length);
        }
    }

    @Override
    public void systemStores(int address, int length) {
        // A long store may be loading other code, which starts with a clean record.
        if (length > LONGEST_INSTRUCTION && !patched.isEmpty()) {
            patched.clear(address, address + length);
        }
        if (isGuarded(address, length) && dropReaders(address, length)) {
            written.set(address, address + length);
        }
    }

    boolean isGuarded(int address, int length) {
        for (int done = 0; done < length; done += REACH) {
            if ((nearness[address + done] & 0xFF) + Math.min(REACH, length - done) > REACH) {
                return true;
            }
        }
        return false;
    }

    public boolean isWritten(int address, int length) {
        return any(written, address, length);
    }

    boolean isPatched(int address, int length) {
        return any(patched, address, length);
    }

    private static boolean any(BitSet bits, int address, int length) {
        for (int at = address; at < address + length; at++) {
            if (bits.get(at)) {
                return true;
            }
        }
        return false;
    }

    /** The region is right only while these bytes stay as they are. */
    public void assume(Region region, int address, int length) {
        if (isWritten(address, length)) {
            for (Region other : List.copyOf(regions)) {
                if (other.stored.overlaps(address, length)) {
                    drop(other);
                }
            }
        }
        region.assumed.add(address, length);
        guarded.set(address, address + length);
        for (int at = address + length - 1; at >= 0; at--) {
            int near = REACH - Math.max(0, address - at);
            if (at < address && near <= (nearness[at] & 0xFF)) {
                break;
            }
            nearness[at] = (byte) near;
        }
    }

    /** Lets the region store into these bytes without looking, if nothing has been made from them. */
    public boolean allowStore(Region region, int address, int length) {
        if (isGuarded(address, length)) {
            return false;
        }
        region.stored.add(address, length);
        written.set(address, address + length);
        return true;
    }

    /** The other bytes of a dropped region stay guarded until a store comes to them too. */
    private boolean dropReaders(int address, int length) {
        int before = drops;
        for (Region region : List.copyOf(regions)) {
            if (region.assumed.overlaps(address, length)) {
                drop(region);
            }
        }
        release(address, length);
        return drops != before;
    }

    private void release(int address, int length) {
        int end = address + length;
        guarded.clear(address, end);
        int near = end < nearness.length ? nearness[end] & 0xFF : 0;
        for (int at = end - 1; at >= Math.max(0, address - REACH); at--) {
            near = guarded.get(at) ? REACH : Math.max(0, near - 1);
            nearness[at] = (byte) near;
        }
    }
}
