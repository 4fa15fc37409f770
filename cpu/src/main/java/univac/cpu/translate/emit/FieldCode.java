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
    private record Stored(int offset, int length, Value value) {}

    private final Bytecode code;
    private final HostAccess host;
    private final Region region;
    private final Storage storage;

    /** By the offset of each byte. All have one origin, since a store from another might be to any of them. */
    private final Map<Integer, Stored> remembered = new HashMap<>();

    private int origin = Place.STORAGE;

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
        if (place.origin() == origin && length instanceof Value.Constant bytes) {
            for (int i = 0; i < bytes.number() && !remembered.isEmpty(); i++) {
                remembered.remove(place.offset() + i);
            }
        } else {
            forget();
        }
    }

    Value fetch(Place place, int length) {
        if (isLiteral(place, length)) {
            int address = place.offset();
            RegionCache.of(storage).assume(region, address, length);
            return Value.ofLong(storage.getField(address, length));
        }
        Value field = Value.ofLong(0);
        for (int done = 0; done < length; ) {
            Place start = place.plus(done);
            Stored stored = recall(start, 0);
            int run = run(start, length - done);
            Value part;
            if (stored == null) {
                run = piece(run);
                part = host.load(start.absolute(), run);
            } else {
                int after = stored.offset() + stored.length() - start.offset() - run;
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
        Stored stored = recall(place, 0);
        return stored != null
                        && run(place, length) == length
                        && place.offset() == stored.offset() + stored.length() - length
                ? stored.value()
                : null;
    }

    private boolean isLiteral(Place place, int length) {
        return place.nearCode() && !RegionCache.of(storage).isWritten(place.offset(), length);
    }

    private @Nullable Stored recall(Place place, int offset) {
        return place.origin() == origin ? remembered.get(place.offset() + offset) : null;
    }

    /** How many bytes from here on come from the same store, or from none. */
    @SuppressWarnings("ReferenceEquality") // two stores are different even when they look alike
    private int run(Place start, int most) {
        Stored first = recall(start, 0);
        int run = 1;
        while (run < most && recall(start, run) == first) {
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
        if (place.origin() != Place.UNKNOWN) {
            origin = place.origin();
            Stored stored = new Stored(place.offset(), length, kept);
            for (int i = 0; i < length; i++) {
                remembered.put(stored.offset() + i, stored);
            }
        }
    }

    /** The last eight bytes of a field of up to sixteen. */
    Value low(Place place, int length) {
        return fetch(place.plus(Math.max(0, length - Long.BYTES)), Math.min(length, Long.BYTES));
    }

    /** The bytes before those. */
    Value high(Place place, int length) {
        return length > Long.BYTES ? fetch(place, length - Long.BYTES) : Value.ofLong(0);
    }

    /** Stores a field of up to sixteen bytes. */
    void store(Place place, int length, Value high, Value low) {
        Value kept = code.keep(low);
        if (length > Long.BYTES) {
            store(place, length - Long.BYTES, high);
        }
        store(place.plus(Math.max(0, length - Long.BYTES)), Math.min(length, Long.BYTES), kept);
    }

    /** Moves a field. When nothing is known of it, its bytes need not be put in order on the way. */
    void copy(Place target, Place source, int length) {
        if (isLiteral(source, length) || recall(source, 0) != null || run(source, length) < length) {
            store(target, length, fetch(source, length));
            return;
        }
        copyOnly(target, source, length);
    }

    /** Moves a string, from left to right, that is unlikely to be fetched again soon. */
    void copyOnly(Place target, Place source, int length) {
        for (int done = 0; done < length; done += piece(length - done)) {
            code.perform(
                    host.copy(target.absolute().plus(done), source.absolute().plus(done), piece(length - done)));
        }
        forget(target, Value.of(length));
    }
}
