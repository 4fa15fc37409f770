package univac.disks.store;

import static univac.disks.store.Pages.SECTOR;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Writes that wait in the heap until the undo record has what they will destroy, so that one force serves them all. They
 * reach the image in the order in which they were made, which keeps it sound for a program that knows of no record.
 */
final class PendingWrites {
    private static final int MOST_BYTES = 8 << 20;

    private final ByteStore image;
    private final ShadowStore result;
    private final List<Change> changes = new ArrayList<>();
    private long shortest;
    private long bytesHeld;

    private sealed interface Change {}

    /** It is widened to whole sectors, so that each sector on the disc is one that the record knows. */
    private record Write(long position, byte[] bytes) implements Change {}

    /** @param lastSector what is left of the sector in which the image then ends */
    private record Truncation(long size, Write lastSector) implements Change {}

    private record Barrier() implements Change {}

    PendingWrites(ByteStore image) throws IOException {
        this.image = image;
        result = new ShadowStore(image, new MemoryStore());
        shortest = result.size();
    }

    /** The image as it will be. */
    ByteStore result() {
        return result;
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    boolean isFull() {
        return bytesHeld + Pages.startOf(result.pagesWritten()) >= MOST_BYTES;
    }

    BitSet changedPages() throws IOException {
        return result.changedPages();
    }

    void write(long position, byte[] source, int offset, int length) throws IOException {
        result.write(position, source, offset, length);
        changes.add(sectors(position, position + length));
    }

    void truncate(long size) throws IOException {
        result.truncate(size);
        shortest = Math.min(shortest, size);
        changes.add(new Truncation(size, sectors(size, size)));
    }

    void barrier() {
        changes.add(new Barrier());
    }

    /** The check sum of every content that a sector will have. */
    Frame.Written written() {
        List<Write> writes = new ArrayList<>();
        int length = 0;
        for (Change change : changes) {
            if (!(change instanceof Barrier)) {
                Write write = change instanceof Truncation cut ? cut.lastSector() : (Write) change;
                writes.add(write);
                length += Integer.BYTES * (3 + write.bytes().length / SECTOR);
            }
        }
        ByteBuffer runs = ByteBuffer.allocate(length);
        for (Write write : writes) {
            putRun(runs, write.position(), write.bytes());
        }
        return new Frame.Written(shortest, runs.flip());
    }

    /** Adds a run to the content of a {@link Frame.Written}. */
    static void putRun(ByteBuffer runs, long position, byte[] bytes) {
        runs.putInt(Math.toIntExact(position / SECTOR)).putInt((bytes.length + SECTOR - 1) / SECTOR);
        for (int at = 0; at < bytes.length; at += SECTOR) {
            runs.putInt(Pages.checksum(bytes, at));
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
                image.write(write.position(), write.bytes());
            } else if (change instanceof Truncation cut) {
                image.truncate(cut.size());
            }
        }
    }

    private Write sectors(long from, long to) throws IOException {
        long start = from - from % SECTOR;
        long end = Math.min(result.size(), (to + SECTOR - 1) / SECTOR * SECTOR);
        bytesHeld += Math.max(SECTOR, end - start);
        return new Write(start, result.bytesAt(start, (int) (end - start)));
    }
}
