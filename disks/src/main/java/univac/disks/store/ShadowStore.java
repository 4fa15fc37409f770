package univac.disks.store;

import static univac.disks.store.Pages.PAGE;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** A store that starts as a copy of another, and never changes it. A page is copied when it is first written. */
public final class ShadowStore implements ByteStore {
    private final ByteStore original;

    /** Each page that has been written, at its own position. */
    private final ByteStore changes;

    private final BitSet copied = new BitSet();
    private long size;

    /** The bytes of the original that no truncation has dropped. */
    private long kept;

    /** Closing the shadow closes the store of its changes, and not the original. */
    public ShadowStore(ByteStore original, ByteStore changes) throws IOException {
        this.original = original;
        this.changes = changes;
        size = original.size();
        kept = size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int count = Pages.available(size, position, length);
        for (int done = 0; done < count; ) {
            long at = position + done;
            int page = Pages.pageOf(at);
            int limit = Pages.count(position + count);
            boolean own = copied.get(page);
            int end = page + 1;
            while (end < limit && copied.get(end) == own) {
                end++;
            }
            int part = Pages.available(Pages.startOf(end), at, count - done);
            if (own) {
                changes.readPadded(at, target, offset + done, part);
            } else {
                readOriginal(at, target, offset + done, part);
            }
            done += part;
        }
        return count;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        if (length == 0) {
            return;
        }
        long end = position + length;
        copyIfDivided(position);
        copyIfDivided(end);
        changes.write(position, source, offset, length);
        copied.set(Pages.pageOf(position), Pages.count(end));
        size = Math.max(size, end);
    }

    @Override
    public void truncate(long newSize) throws IOException {
        if (newSize < size) {
            changes.truncate(newSize);
            size = newSize;
            kept = Math.min(kept, newSize);
        }
    }

    @Override
    public void force() {}

    @Override
    public void close() throws IOException {
        changes.close();
    }

    private void copyIfDivided(long position) throws IOException {
        int page = Pages.pageOf(position);
        if (position % PAGE != 0 && !copied.get(page)) {
            byte[] bytes = new byte[Pages.available(kept, Pages.startOf(page), PAGE)];
            readOriginal(Pages.startOf(page), bytes, 0, bytes.length);
            changes.write(Pages.startOf(page), bytes);
            copied.set(page);
        }
    }

    private void readOriginal(long position, byte[] target, int offset, int length) throws IOException {
        int present = Pages.available(kept, position, length);
        if (present > 0) {
            original.readPadded(position, target, offset, present);
        }
        Arrays.fill(target, offset + present, offset + length, (byte) 0);
    }
}
