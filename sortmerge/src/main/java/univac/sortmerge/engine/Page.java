package univac.sortmerge.engine;

import java.util.Arrays;

/** Entries end to end, which are added and then read in that order. */
final class Page extends Records {
    private static final int HEADER = Integer.BYTES;

    private final int keyLength;
    private byte[] area;
    private int used;
    private int taken;

    Page(int keyLength, int capacity) {
        this.keyLength = keyLength;
        area = new byte[capacity];
    }

    byte[] area() {
        return area;
    }

    int used() {
        return used;
    }

    /** Starts again with so many bytes of entries, which the caller puts in the area. */
    void reset(int size) {
        used = 0;
        taken = 0;
        provide(size);
        used = size;
    }

    /** Makes the area at least so long. */
    void provide(int size) {
        if (size > area.length) {
            area = Arrays.copyOf(area, size);
        }
    }

    int entryLength(int recordLength) {
        return HEADER + keyLength + recordLength;
    }

    /** Makes an entry for a record, and gives its place. */
    int add(SortOrder order, byte[] bytes, int from, int length) {
        int entry = used;
        provide(entry + entryLength(length));
        area[entry] = (byte) (length >> 24);
        area[entry + 1] = (byte) (length >> 16);
        area[entry + 2] = (byte) (length >> 8);
        area[entry + 3] = (byte) length;
        order.encode(bytes, from, length, area, entry + HEADER);
        System.arraycopy(bytes, from, area, entry + HEADER + keyLength, length);
        used = entry + entryLength(length);
        return entry;
    }

    /** Starts again with the entry of a run's present record, and makes that the present one here. */
    void hold(Records run) {
        reset(0);
        copy(run);
        next();
    }

    /** Starts again with entries of a run, until it has so many bytes. Gives whether the run may have more. */
    boolean fill(Records run, int size) {
        reset(0);
        while (used < size) {
            if (!run.next()) {
                return false;
            }
            copy(run);
        }
        return true;
    }

    @Override
    public boolean next() {
        if (taken == used) {
            return false;
        }
        select(taken);
        taken = start() + length();
        return true;
    }

    /** Makes the record of the entry at this place the present one. */
    void select(int entry) {
        int length = area[entry] << 24
                | (area[entry + 1] & 0xFF) << 16
                | (area[entry + 2] & 0xFF) << 8
                | (area[entry + 3] & 0xFF);
        point(area, entry + HEADER + keyLength, length);
    }

    /** So many bytes of the key of the entry at this place, from an offset, as a number. Zeros follow the key's end. */
    long keyBytes(int entry, int offset, int count) {
        return bytesOf(area, entry + HEADER + offset, keyLength - offset, count);
    }

    static long bytesOf(byte[] bytes, int from, int present, int count) {
        int read = Math.min(present, count);
        long number = 0;
        for (int index = 0; index < read; index++) {
            number = number << Byte.SIZE | (bytes[from + index] & 0xFF);
        }
        return number << (Byte.SIZE * (count - read));
    }

    private void copy(Records run) {
        int size = entryLength(run.length());
        provide(used + size);
        System.arraycopy(run.bytes(), run.start() - keyLength - HEADER, area, used, size);
        used += size;
    }
}
