package univac.cpu.translate.emit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.cpu.Storage;
import univac.cpu.translate.emit.OperandCode.Place;
import univac.cpu.translate.region.Region;
import univac.cpu.translate.region.RegionCache;

/**
 * Translates the fetching and storing of fields of up to eight bytes, as unsigned longs. Every store goes to storage at
 * once. Up to the next label it is also remembered, since the host is slow to fetch what it has just stored in pieces
 * of other sizes. A literal that nothing has stored into becomes a constant.
 */
final class FieldCode {
    /** The value that was stored, with anything at all in the bytes beyond its length. */
    private record Stored(int address, int length, Value value) {}

    private final Bytecode code;
    private final HostAccess host;
    private final Region region;
    private final Storage storage;

    /** By the absolute address of each byte. */
    private final Map<Integer, Stored> remembered = new HashMap<>();

    FieldCode(Bytecode code, HostAccess host, Region region, Storage storage) {
        this.code = code;
        this.host = host;
        this.region = region;
        this.storage = storage;
    }

    /** The widest load or store that fits in so many bytes. */
    static int piece(int length) {
        return Math.min(Long.BYTES, Integer.highestOneBit(length));
    }

    /** Forgets what is held in temporary variables. */
    void forgetVariables() {
        for (Iterator<Stored> all = remembered.values().iterator(); all.hasNext(); ) {
            if (!(all.next().value() instanceof Value.Constant)) {
                all.remove();
            }
        }
    }

    boolean remembersNothing() {
        return remembered.isEmpty();
    }

    void forget() {
        remembered.clear();
    }

    /** Something else stores into the place. */
    void forget(Place place, Value length) {
        if (place.absolute() instanceof Value.Constant at && length instanceof Value.Constant bytes) {
            for (int i = 0; i < bytes.number(); i++) {
                remembered.remove((int) at.number() + i);
            }
        } else {
            forget();
        }
    }

    Value fetch(Place place, int length) {
        if (isLiteral(place, length)) {
            int address = (int) ((Value.Constant) place.absolute()).number();
            RegionCache.of(storage).assume(region, address, length);
            return Value.ofLong(storage.getField(address, length));
        }
        Value field = Value.ofLong(0);
        for (int done = 0; done < length; ) {
            Place start = place.plus(done);
            Stored stored = recall(start);
            int run = run(start, length - done);
            Value part;
            if (stored == null) {
                run = piece(run);
                part = host.load(start.absolute(), run);
            } else {
                int after =
                        stored.address() + stored.length() - (int) ((Value.Constant) start.absolute()).number() - run;
                part = stored.value().shiftedRightLogically(Byte.SIZE * after).and(Storage.mask(run));
            }
            done += run;
            field = field.or(part.shiftedLeft(Byte.SIZE * (length - done)));
        }
        return field;
    }

    /** The very value that was last stored, if it was stored at the right end of this field and covers it all. */
    @Nullable
    Value storedIn(Place place, int length) {
        Stored stored = recall(place);
        return stored != null
                        && run(place, length) == length
                        && place.absolute().is(stored.address() + stored.length() - length)
                ? stored.value()
                : null;
    }

    private boolean isLiteral(Place place, int length) {
        return place.nearCode()
                && place.absolute() instanceof Value.Constant at
                && !RegionCache.of(storage).isWritten((int) at.number(), length);
    }

    private @Nullable Stored recall(Place place) {
        return place.absolute() instanceof Value.Constant at ? remembered.get((int) at.number()) : null;
    }

    /** How many bytes from here on come from the same store, or from none. */
    @SuppressWarnings("ReferenceEquality") // two stores are different even when they look alike
    private int run(Place start, int most) {
        Stored first = recall(start);
        int run = 1;
        while (run < most && recall(start.plus(run)) == first) {
            run++;
        }
        return run;
    }

    /** Stores the last bytes of a long that is cheap to work out, and unlikely to be fetched again soon. */
    void storeOnly(Place place, int length, Value value) {
        for (int done = 0; done < length; ) {
            int piece = piece(length - done);
            Value address = place.absolute().plus(done);
            done += piece;
            code.perform(host.store(address, piece, value.shiftedRightLogically(Byte.SIZE * (length - done))));
        }
        forget(place, Value.of(length));
    }

    /** Stores the last bytes of a long. */
    void store(Place place, int length, Value value) {
        Value kept = code.keep(value);
        storeOnly(place, length, kept);
        if (place.absolute() instanceof Value.Constant at) {
            Stored stored = new Stored((int) at.number(), length, kept);
            for (int i = 0; i < length; i++) {
                remembered.put(stored.address() + i, stored);
            }
        }
    }

    /** Moves a field. When nothing is known of it, its bytes need not be put in order on the way. */
    void copy(Place target, Place source, int length) {
        if (isLiteral(source, length) || recall(source) != null || run(source, length) < length) {
            store(target, length, fetch(source, length));
            return;
        }
        for (int done = 0; done < length; done += piece(length - done)) {
            code.perform(
                    host.copy(target.absolute().plus(done), source.absolute().plus(done), piece(length - done)));
        }
        forget(target, Value.of(length));
    }
}
