package univac.disks;

import java.util.Arrays;

/**
 * One track in its slot: a home address, records, and an end marker. Records are known by their place on the track,
 * which is 0 for record 0. Changes reach the image by {@link CkdPack#write}.
 */
public final class Track {
    public static final int HOME_ADDRESS = 5;

    private static final int COUNT = DiscRecord.COUNT;
    private static final byte[] END_MARKER = {-1, -1, -1, -1, -1, -1, -1, -1};
    private static final int UNCHANGED = Integer.MAX_VALUE;

    private final DiscType type;
    private final int number;
    private final byte[] slot;

    /** The offset of each record's count field, and then that of the end marker. */
    private int[] starts = new int[16];

    private int records;
    private int changedFrom = UNCHANGED;
    private int changedTo;
    private int formattedFrom = UNCHANGED;

    /** A slot of zeros, as a sparse image has, is an empty track. */
    private boolean unwritten;

    /** Where a changed track's bytes go, by their offset in the slot. */
    interface Writer {
        /** The bytes are of a label if the track's records have keys. */
        void write(int offset, byte[] bytes, boolean label);
    }

    Track(DiscType type, int number, byte[] slot) {
        this.type = type;
        this.number = number;
        this.slot = slot;
        if (Arrays.equals(slot, 0, HOME_ADDRESS + COUNT, new byte[HOME_ADDRESS + COUNT], 0, HOME_ADDRESS + COUNT)) {
            unwritten = true;
            System.arraycopy(DiscRecord.identifier(type, number, 0), 0, slot, 1, 4);
            byte[] recordZero = DiscRecord.keyless(new byte[8]).fields(type, number, 0);
            System.arraycopy(recordZero, 0, slot, HOME_ADDRESS, recordZero.length);
            System.arraycopy(END_MARKER, 0, slot, HOME_ADDRESS + recordZero.length, COUNT);
        }
    }

    /** Finds the records. Gives false if they run off the slot. */
    boolean index() {
        starts[0] = HOME_ADDRESS;
        while (starts[records] + COUNT <= slot.length) {
            int at = starts[records];
            if (Arrays.equals(slot, at, at + COUNT, END_MARKER, 0, COUNT)) {
                return true;
            }
            add(COUNT + DiscRecord.keyLength(slot, at) + DiscRecord.dataLength(slot, at));
        }
        return false;
    }

    /** A track with the records that lie whole, and under their own address, in the first bytes of a damaged slot. */
    static Track salvaged(DiscType type, int number, byte[] damaged, int length) {
        Track track = new Track(type, number, new byte[damaged.length]);
        track.index();
        boolean whole = true;
        while (whole && track.starts[track.records] + COUNT <= length) {
            int at = track.starts[track.records];
            int end = at + COUNT + DiscRecord.keyLength(damaged, at) + DiscRecord.dataLength(damaged, at);
            byte[] address = DiscRecord.identifier(type, number, track.records);
            whole = end <= length
                    && Arrays.equals(damaged, at, at + address.length, address, 0, address.length)
                    && track.format(track.records, Arrays.copyOfRange(damaged, at, end));
        }
        // Forget these changes, so that salvaging never writes to the image.
        track.save((offset, bytes, label) -> {});
        return track;
    }

    byte[] slot() {
        return slot;
    }

    boolean hasOwnAddress() {
        return Arrays.equals(slot, 1, HOME_ADDRESS, DiscRecord.identifier(type, number, 0), 0, 4);
    }

    /** The track's place, counted from the start of the pack. */
    public int number() {
        return number;
    }

    /** How many records there are, with record 0. */
    public int records() {
        return records;
    }

    public byte[] homeAddress() {
        return Arrays.copyOf(slot, HOME_ADDRESS);
    }

    public int keyLength(int place) {
        return DiscRecord.keyLength(slot, starts[place]);
    }

    public int dataLength(int place) {
        return DiscRecord.dataLength(slot, starts[place]);
    }

    /** Part of a record, by its offset from the start of the count field. */
    public byte[] read(int place, int offset, int length) {
        return Arrays.copyOfRange(slot, starts[place] + offset, starts[place] + offset + length);
    }

    /** The count, key and data fields of every record from this one on. */
    public byte[] readFrom(int place) {
        return Arrays.copyOfRange(slot, starts[Math.min(place, records)], starts[records]);
    }

    /** Writes over the end of a record: its data, or its key and data. */
    public void update(int place, byte[] fields) {
        change(starts[place + 1] - fields.length, fields);
    }

    /** Writes a record's count, key and data at a place, and erases the rest. Gives false if there is no room. */
    public boolean format(int place, byte[] fields) {
        int taken = 0;
        for (int before = 1; before < place; before++) {
            taken += type.room(keyLength(before), dataLength(before));
        }
        if (!type.fits(taken, DiscRecord.keyLength(fields, 0), DiscRecord.dataLength(fields, 0))
                || starts[place] + fields.length + COUNT > slot.length) {
            return false;
        }
        erase(place);
        change(starts[place], fields);
        add(fields.length);
        change(starts[records], END_MARKER);
        return true;
    }

    /** Erases the records from this one on. */
    public void erase(int place) {
        int oldEnd = starts[records] + COUNT;
        Arrays.fill(slot, starts[place], oldEnd, (byte) 0);
        changedTo = Math.max(changedTo, oldEnd);
        records = place;
        formattedFrom = Math.min(formattedFrom, starts[place]);
        change(starts[place], END_MARKER);
    }

    /**
     * Passes on what has changed. New records go behind an end marker that is removed last, so that the track is sound
     * wherever the writing stops.
     */
    void save(Writer writer) {
        if (changedFrom == UNCHANGED) {
            return;
        }
        int from = unwritten ? 0 : changedFrom;
        int to = changedTo;
        int first = formattedFrom;
        changedFrom = UNCHANGED;
        changedTo = 0;
        formattedFrom = UNCHANGED;
        boolean labels = records > 1 && keyLength(1) > 0;
        if (first == UNCHANGED || labels) {
            // A track of labels must never be found empty.
            writer.write(from, Arrays.copyOfRange(slot, from, unwritten ? starts[records] + COUNT : to), labels);
        } else {
            byte[] closed = Arrays.copyOfRange(slot, from, first + COUNT);
            System.arraycopy(END_MARKER, 0, closed, first - from, COUNT);
            writer.write(from, closed, false);
            writer.write(first + COUNT, Arrays.copyOfRange(slot, first + COUNT, to), false);
            writer.write(first, Arrays.copyOfRange(slot, first, first + COUNT), false);
        }
        unwritten = false;
    }

    private void change(int at, byte[] bytes) {
        System.arraycopy(bytes, 0, slot, at, bytes.length);
        changedFrom = Math.min(changedFrom, at);
        changedTo = Math.max(changedTo, at + bytes.length);
    }

    private void add(int length) {
        if (records + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[records + 1] = starts[records] + length;
        records++;
    }
}
