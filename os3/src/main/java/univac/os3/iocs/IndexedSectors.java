package univac.os3.iocs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.SectorLabel;
import univac.os3.data.DataManagement;
import univac.os3.iocs.IndexedVolume.Entry;
import univac.os3.iocs.SectorTable.Field;
import univac.os3.program.Caller;

/** A DTFIA file. */
final class IndexedSectors implements SectorAccess {
    // The values of IORT.
    private static final int READ = 0;
    private static final int LOAD = 1;
    private static final int ADD = 2;
    private static final int ADD_AND_READ = 3;

    /** A place among the entries of a block, or just after them. */
    private record Place(int volume, int block, List<Entry> entries, int index) {
        boolean hasEntry() {
            return index < entries.size();
        }

        Entry entry() {
            return entries.get(index);
        }
    }

    private final SectorTable table;
    private final Caller caller;
    private final Halts halts;
    private final Set<RoutinePart> leftOut;
    private final List<IndexedVolume> volumes;
    private final int type;
    private final SectorLabel.Shape shape;

    /** The records of the block that is being loaded. */
    private final List<byte[]> pending = new ArrayList<>();

    /** The key that was last loaded, or that GET last gave. */
    private byte[] lastKey = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** Whether SETL has chosen the record with that key, so that GET has yet to give it. */
    private boolean chosen;

    /** Where GET goes on; null when that must be found by the last key. */
    private @Nullable Place next;

    private @Nullable Place lastRead;

    IndexedSectors(SectorTable table, DataManagement data, Set<RoutinePart> leftOut) {
        this.leftOut = leftOut;
        this.table = table;
        caller = table.program().caller();
        halts = new Halts(table);
        type = table.type();
        if (type > ADD_AND_READ) {
            throw halts.cancel(0x5, "IT IS NOT MARKED FOR LOAD, ADD, READ OR ADDRTR");
        }
        // Opening a file to load it empties it, so these come first.
        if (type == LOAD) {
            require(0x4, RoutinePart.LOAD);
            require(0xD, table.has(SectorTable.HIGH_SPEED) ? RoutinePart.HIGH_SPEED_LOAD : RoutinePart.NORMAL_LOAD);
        }
        if (table.has(SectorTable.BLOCKED)) {
            require(0x4, RoutinePart.BLOCKED);
        }
        IndexedOpener opener = new IndexedOpener(table, data, type == LOAD);
        shape = opener.shape();
        volumes = opener.open();
    }

    @Override
    public void serve(Verb verb, int work) {
        if (!allows(verb)) {
            throw halts.cancel(0x3, "ITS DTF DOES NOT PROVIDE FOR " + verb.title());
        }
        partsFor(verb).forEach(part -> require(0x4, part));
        Place before = lastRead;
        lastRead = null;
        switch (verb) {
            case GET -> get(work);
            case PUT -> update(before, work);
            case WRITE_KEY -> update(before, table.required(Field.WORK));
            case WRITE_NEWKEY -> {
                byte[] record = caller.fetch(table.required(Field.WORK), shape.recordSize());
                if (type == LOAD) {
                    load(record);
                } else {
                    add(record);
                }
            }
            default -> retrieve(verb);
        }
    }

    private boolean allows(Verb verb) {
        boolean reads = type == READ || type == ADD_AND_READ;
        boolean random = table.has(SectorTable.RANDOM);
        return switch (verb) {
            case GET, SETL_KEY -> reads && !random;
            case PUT -> reads && !random && table.has(SectorTable.UPDATE);
            case READ_KEY -> reads && random;
            case WRITE_KEY -> reads && random && table.has(SectorTable.UPDATE);
            case WRITE_NEWKEY -> type == LOAD || type == ADD || type == ADD_AND_READ;
            default -> false;
        };
    }

    private List<RoutinePart> partsFor(Verb verb) {
        RoutinePart reading = type == ADD_AND_READ && !leftOut.contains(RoutinePart.READ)
                ? RoutinePart.READ_AND_ADD
                : RoutinePart.READ;
        return switch (verb) {
            case GET -> List.of(reading, RoutinePart.SEQUENTIAL);
            case SETL_KEY -> List.of(reading, RoutinePart.SEQUENTIAL, RoutinePart.SETL);
            case READ_KEY -> List.of(reading, RoutinePart.RANDOM);
            case PUT, WRITE_KEY -> List.of(RoutinePart.UPDATE);
            default -> List.of(type == LOAD ? RoutinePart.LOAD : RoutinePart.ADD);
        };
    }

    private void require(int halt, RoutinePart part) {
        if (leftOut.contains(part)) {
            throw halts.cancel(halt, part.lack());
        }
    }

    private void load(byte[] record) {
        if (Arrays.compareUnsigned(key(record), lastKey) <= 0) {
            table.exitTo(Field.SQCH);
        } else if (volumes.stream().allMatch(volume -> volume.primeRoom() == 0)) {
            table.exitTo(Field.DTAR);
        } else {
            lastKey = key(record);
            pending.add(record);
            if (pending.size() == shape.perSector()) {
                flush();
            }
        }
    }

    private void flush() {
        List<byte[]> block = List.copyOf(pending);
        pending.clear();
        if (!block.isEmpty()) {
            withPrimeRoom().orElseThrow().append(block);
        }
    }

    private Optional<IndexedVolume> withPrimeRoom() {
        return volumes.stream().filter(volume -> volume.primeRoom() > 0).findFirst();
    }

    private void add(byte[] record) {
        next = null;
        Place place = find(key(record));
        Optional<IndexedVolume> room = withPrimeRoom();
        if (place == null && room.isPresent()) {
            room.get().append(List.of(record));
            room.get().storeCounts();
            return;
        }
        if (place == null) {
            int last = volumes.size() - 1;
            int block = volumes.get(last).blocks() - 1;
            List<Entry> entries = volumes.get(last).entries(block);
            place = new Place(last, block, entries, entries.size());
        }
        IndexedVolume volume = volumes.get(place.volume());
        if (matches(place, key(record))) {
            table.exitTo(Field.DUPR);
        } else if (volume.isFull(place.block()) && !volume.hasOverflowRoom()) {
            table.exitTo(Field.ADAR);
        } else {
            volume.insert(place.block(), place.entries(), place.index(), record);
        }
    }

    /** READ and SETL. */
    private void retrieve(Verb verb) {
        byte[] key = caller.fetch(table.required(Field.KARG), shape.keyLength());
        Place place = find(key);
        if (place == null || !matches(place, key)) {
            table.exitTo(Field.RTRV);
        } else if (verb == Verb.READ_KEY) {
            caller.store(table.required(Field.WORK), place.entry().record());
            lastRead = place;
        } else {
            next = place;
            lastKey = key;
            chosen = true;
        }
    }

    private void get(int work) {
        Place place = next;
        if (place == null) {
            place = lastKey.length == 0 ? start(0, 0) : find(lastKey);
            place = place != null && !chosen && matches(place, lastKey) ? after(place) : place;
        }
        while (place != null && !place.hasEntry()) {
            // A block that cannot be read is passed over, if the program goes on.
            next = new Place(place.volume(), place.block() + 1, List.of(), 0);
            place = start(place.volume(), place.block() + 1);
        }
        if (place == null) {
            table.exitTo(Field.EOFA);
            return;
        }
        caller.store(work, place.entry().record());
        lastKey = key(place.entry().record());
        chosen = false;
        lastRead = place;
        next = after(place);
    }

    private void update(@Nullable Place place, int work) {
        byte[] record = caller.fetch(work, shape.recordSize());
        if (place == null || !matches(place, key(record))) {
            throw halts.cancel(
                    0x1, place == null ? "NO RECORD HAS JUST BEEN READ" : "THE RECORD'S KEY HAS BEEN CHANGED");
        }
        volumes.get(place.volume()).rewrite(place.entry(), record);
    }

    /** The first record whose key is not below this one, or null if that is above them all. */
    private @Nullable Place find(byte[] key) {
        for (int volume = 0; volume < volumes.size(); volume++) {
            int block = volumes.get(volume).blockFor(key);
            if (block >= 0) {
                List<Entry> entries = volumes.get(volume).entries(block);
                long below = entries.stream()
                        .takeWhile(entry -> Arrays.compareUnsigned(key(entry.record()), key) < 0)
                        .count();
                return new Place(volume, block, entries, (int) below);
            }
        }
        return null;
    }

    /** The start of a block or, if its volume has no such block, of the next that there is. */
    private @Nullable Place start(int volume, int block) {
        if (volume == volumes.size()) {
            return null;
        }
        return block < volumes.get(volume).blocks()
                ? new Place(volume, block, volumes.get(volume).entries(block), 0)
                : start(volume + 1, 0);
    }

    private static Place after(Place place) {
        return new Place(place.volume(), place.block(), place.entries(), place.index() + 1);
    }

    private boolean matches(Place place, byte[] key) {
        return place.hasEntry() && Arrays.equals(key(place.entry().record()), key);
    }

    private byte[] key(byte[] record) {
        return volumes.get(0).key(record);
    }

    @Override
    public void close() {
        flush();
        if (type != READ) {
            volumes.forEach(IndexedVolume::close);
        }
    }
}
