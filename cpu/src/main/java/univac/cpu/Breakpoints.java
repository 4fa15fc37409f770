package univac.cpu;

import java.util.BitSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The instructions before which a processor stops, and the bytes that it watches. While there is any, every instruction
 * is interpreted.
 */
public final class Breakpoints {
    private final Storage storage;
    private final BitSet instructions = new BitSet();
    private final BitSet watched = new BitSet();

    /** The first watched byte that has been stored into and not yet reported, or -1. */
    private int stored = -1;

    /** Where and when the last breakpoint was reported, so that running again goes past it. */
    private int reportedAddress = -1;

    private long reportedCount;

    @API(status = API.Status.INTERNAL)
    public Breakpoints(Storage storage) {
        this.storage = storage;
    }

    /** Stops with a {@link Stop.Breakpoint} before the instruction at this address, as the program sees it. */
    public void add(int address) {
        instructions.set(address);
    }

    public void remove(int address) {
        instructions.clear(address);
    }

    /**
     * Stops with a {@link Stop.Watch} after any store into these bytes, by absolute address, even one that leaves them as
     * they were. A store through {@link Storage} is reported before the next instruction.
     */
    public void watch(int address, int length) {
        watched.set(address, address + length);
        storage.watchWith(this);
    }

    public void unwatch(int address, int length) {
        watched.clear(address, address + length);
        if (stored >= 0 && !watched.get(stored)) {
            stored = -1;
        }
    }

    public void clear() {
        instructions.clear();
        unwatch(0, watched.length());
    }

    @API(status = API.Status.INTERNAL)
    public boolean isEmpty() {
        return instructions.isEmpty() && watched.isEmpty();
    }

    void storing(int address, int length) {
        for (int at = address; stored < 0 && at < Math.min(address + length, watched.length()); at++) {
            if (watched.get(at)) {
                stored = at;
            }
        }
    }

    /** The stop that is due before the instruction at an address, when so many have been begun. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Stop before(int address, long count) {
        Stop watch = after(address);
        if (watch != null || !instructions.get(address) || (address == reportedAddress && count == reportedCount)) {
            return watch;
        }
        reportedAddress = address;
        reportedCount = count;
        return new Stop.Breakpoint(address);
    }

    /** The stop that is due after the instruction at an address. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Stop after(int address) {
        Stop stop = stored < 0 ? null : new Stop.Watch(stored, address);
        stored = -1;
        return stop;
    }
}
