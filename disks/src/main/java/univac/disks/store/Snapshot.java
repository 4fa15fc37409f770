package univac.disks.store;

import static univac.disks.store.Pages.PAGE;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.store.Frame.State;

/** An image as it was at an earlier moment: its present bytes, but for the pages that an undo record has saved since. */
final class Snapshot implements ReadOnlyStore {
    private final ByteStore image;
    private final UndoRecord record;
    private final State state;
    private final BitSet saved = new BitSet();

    /** Where each saved page lies in the record, by its number. */
    private long[] places = ArrayUtils.EMPTY_LONG_ARRAY;

    Snapshot(ByteStore image, UndoRecord record, State state) {
        this.image = image;
        this.record = record;
        this.state = state;
    }

    State state() {
        return state;
    }

    /** Whether the page's content would be lost if it were written over now. */
    boolean needs(int page) {
        return Pages.startOf(page) < state.size() && !saved.get(page);
    }

    /** Learns of a saved page. Only the first that was saved after the snapshot's moment counts. */
    void offer(int page, long place) {
        if (needs(page)) {
            if (page >= places.length) {
                places = Arrays.copyOf(places, Math.min(2 * page + 1, Pages.count(state.size())));
            }
            places[page] = place;
            saved.set(page);
        }
    }

    BitSet savedPages() {
        return (BitSet) saved.clone();
    }

    boolean isSavedAt(int page, long place) {
        return saved.get(page) && places[page] == place;
    }

    /** Whether the image and the record together still give the content that the snapshot stands for. */
    boolean isWhole() throws IOException {
        return Pages.fingerprint(this) == state.fingerprint();
    }

    @Override
    public long size() {
        return state.size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int count = Pages.available(state.size(), position, length);
        image.readPadded(position, target, offset, count);
        byte[] old = new byte[PAGE];
        for (int page = Pages.pageOf(position); count > 0 && page < Pages.count(position + count); page++) {
            if (saved.get(page)) {
                record.readPage(places[page], old);
                long from = Math.max(position, Pages.startOf(page));
                int part = (int) (Math.min(position + count, Pages.startOf(page + 1)) - from);
                System.arraycopy(old, (int) (from % PAGE), target, offset + (int) (from - position), part);
            }
        }
        return count;
    }

    /** Gives a store the snapshot's size and bytes. Only the saved pages can differ. */
    void restore(ByteStore target) throws IOException {
        // On a full disc this makes the room that the rest may need.
        target.truncate(Pages.startOf(Pages.count(state.size())));
        for (int page = saved.nextSetBit(0); page >= 0; page = saved.nextSetBit(page + 1)) {
            restore(target, Pages.startOf(page), Pages.startOf(page + 1));
        }
        target.truncate(state.size());
        if (target.size() < state.size()) {
            target.write(state.size() - 1, bytesAt(state.size() - 1, 1));
        }
    }

    /**
     * Gives a store the snapshot's bytes between two positions. It writes only what differs, since a host that has
     * refused to store a part would refuse again.
     */
    void restore(ByteStore target, long from, long to) throws IOException {
        byte[] wanted = new byte[(int) (to - from)];
        byte[] found = new byte[wanted.length];
        readPadded(from, wanted, 0, wanted.length);
        target.readPadded(from, found, 0, found.length);
        int first = Arrays.mismatch(wanted, found);
        if (first >= 0) {
            int end = wanted.length;
            while (wanted[end - 1] == found[end - 1]) {
                end--;
            }
            target.write(from + first, wanted, first, end - first);
        }
    }

    @Override
    public void close() {}
}
