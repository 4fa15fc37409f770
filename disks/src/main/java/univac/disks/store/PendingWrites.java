package univac.disks.store;

import static univac.disks.store.Pages.PAGE;
import static univac.disks.store.Pages.SECTOR;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Writes that wait in the heap until the undo record has what they will destroy, so that one force serves them all. They
 * reach the image in the order in which they were made, which keeps it sound for a program that knows of no record.
 */
final class PendingWrites implements ByteStore {
    private static final int MOST_BYTES = 8 << 20;

    /** Room for the write that takes the log past its limit, so that it seldom has to grow for that. */
    private static final int SLACK = 1 << 19;

    private final ByteStore image;
    private final List<Change> changes = new ArrayList<>();

    /** The whole pages that each change has touched, as it left them, end to end. */
    private byte[] log;

    private int logged;

    /** Where the latest copy of a page lies in the log, by its number. */
    private final Map<Integer, Integer> latest = new HashMap<>();

    private final BitSet touched = new BitSet();
    private final long sizeBefore;
    private long size;

    /** The bytes of the image that no truncation has dropped. */
    private long shortest;

    private sealed interface Change {}

    /** It is widened to whole sectors, so that each sector on the disc is one that the record knows. */
    private record Write(long position, int inLog, int length) implements Change {}

    /** @param lastSector what is left of the sector in which the image then ends */
    private record Truncation(long size, Write lastSector) implements Change {}

    private record Barrier() implements Change {}

    PendingWrites(ByteStore image) throws IOException {
        this(image, ArrayUtils.EMPTY_BYTE_ARRAY);
    }

    private PendingWrites(ByteStore image, byte[] log) throws IOException {
        this.image = image;
        this.log = log;
        sizeBefore = image.size();
        size = sizeBefore;
        shortest = sizeBefore;
    }

    /** Takes over the room of writes that have been applied. */
    PendingWrites successor() throws IOException {
        return new PendingWrites(image, log);
    }

    boolean isFull() {
        return logged + (long) SECTOR * changes.size() >= MOST_BYTES;
    }

    /** The pages that may differ from the image's: those that were written, and those that were dropped. */
    BitSet changedPages() {
        BitSet changed = (BitSet) touched.clone();
        if (shortest < sizeBefore) {
            changed.set(Pages.pageOf(shortest), Pages.count(sizeBefore));
        }
        return changed;
    }

    @Override
    public long size() {
        return size;
    }

    /** Reads the image as it will be. */
    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int count = Pages.available(size, position, length);
        for (int done = 0; done < count; ) {
            long at = position + done;
            int page = Pages.pageOf(at);
            Integer copy = latest.get(page);
            int next = copy != null ? page + 1 : touched.nextSetBit(page + 1);
            int part = next < 0 ? count - done : Pages.available(Pages.startOf(next), at, count - done);
            if (copy != null) {
                System.arraycopy(log, copy + (int) (at % PAGE), target, offset + done, part);
            } else {
                int present = Pages.available(shortest, at, part);
                image.readPadded(at, target, offset + done, present);
                Arrays.fill(target, offset + done + present, offset + done + part, (byte) 0);
            }
            done += part;
        }
        return count;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        changes.add(logPages(position, source, offset, length));
    }

    @Override
    public void truncate(long newSize) throws IOException {
        size = Math.min(size, newSize);
        shortest = Math.min(shortest, size);
        latest.keySet().removeIf(page -> Pages.startOf(page) >= size);
        changes.add(new Truncation(size, logPages(size, ArrayUtils.EMPTY_BYTE_ARRAY, 0, 0)));
    }

    @Override
    public void barrier() {
        changes.add(new Barrier());
    }

    @Override
    public void force() {}

    @Override
    public void close() {}

    /** The check sum of every content that a sector will have. */
    Frame.Written written() {
        List<Write> writes = new ArrayList<>();
        int length = 0;
        for (Change change : changes) {
            if (!(change instanceof Barrier)) {
                Write write = change instanceof Truncation cut ? cut.lastSector() : (Write) change;
                writes.add(write);
                length += Integer.BYTES * (3 + write.length() / SECTOR);
            }
        }
        ByteBuffer runs = ByteBuffer.allocate(length);
        for (Write write : writes) {
            putRun(runs, write.position(), log, write.inLog(), write.length());
        }
        return new Frame.Written(shortest, runs.flip());
    }

    /** Adds a run to the content of a {@link Frame.Written}. */
    static void putRun(ByteBuffer runs, long position, byte[] bytes) {
        putRun(runs, position, bytes, 0, bytes.length);
    }

    /** The array must end with the run, or have zeros to the end of its last sector. */
    private static void putRun(ByteBuffer runs, long position, byte[] bytes, int offset, int length) {
        runs.putInt(Math.toIntExact(position / SECTOR)).putInt((length + SECTOR - 1) / SECTOR);
        for (int at = 0; at < length; at += SECTOR) {
            runs.putInt(Pages.checksum(bytes, offset + at));
        }
    }

    /** Makes the changes, with no force among them. */
    void apply() throws IOException {
        apply(changes);
    }

    /** Makes the changes, and forces all before the last label ahead of it. */
    void applyLabelLast() throws IOException {
        int barrier = Math.max(0, changes.lastIndexOf(new Barrier()));
        if (barrier > 0) {
            apply(changes.subList(0, barrier));
            image.force();
        }
        apply(changes.subList(barrier, changes.size()));
    }

    /** Makes the changes with a force before and after each label, which is all the safety that there is with no record. */
    void applyInOrder() throws IOException {
        boolean label = false;
        for (Change change : changes) {
            apply(List.of(change));
            if (label || change instanceof Barrier) {
                image.force();
            }
            label = change instanceof Barrier;
        }
    }

    private void apply(List<Change> some) throws IOException {
        for (Change change : some) {
            if (change instanceof Write write) {
                image.write(write.position(), log, write.inLog(), write.length());
            } else if (change instanceof Truncation cut) {
                image.truncate(cut.size());
            }
        }
    }

    /** Adds the pages that these bytes fall in to the log, with the bytes in their place. */
    private Write logPages(long position, byte[] source, int offset, int length) throws IOException {
        long end = position + length;
        int first = Pages.pageOf(position);
        int pages = Pages.count(end) - first;
        int before = (int) (position % PAGE);
        int needed = logged + pages * PAGE;
        if (needed > log.length) {
            log = Arrays.copyOf(log, Math.max(needed, Math.min(MOST_BYTES + SLACK, 8 * log.length)));
        }
        int at = logged + before;
        readPadded(position - before, log, logged, before);
        System.arraycopy(source, offset, log, at, length);
        readPadded(end, log, at + length, needed - at - length);
        for (int page = 0; page < pages; page++) {
            latest.put(first + page, logged + page * PAGE);
        }
        touched.set(first, first + pages);
        logged = needed;
        size = Math.max(size, end);
        int inSector = before % SECTOR;
        long sectorsEnd = Math.min(size, (end + SECTOR - 1) / SECTOR * SECTOR);
        return new Write(position - inSector, at - inSector, (int) (sectorsEnd - position) + inSector);
    }
}
