package univac.disks.store;

import static univac.disks.store.Pages.PAGE;
import static univac.disks.store.Pages.RUN;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.function.FailableRunnable;
import org.jspecify.annotations.Nullable;
import univac.disks.store.Frame.State;

/**
 * An image that is being written under an undo record. Its one rule is that no byte of the image changes until the
 * record has its old value on the disc. So the image can be taken back to its start from any instant, and after a kill
 * to its last commit.
 */
final class UndoStore implements ByteStore {
    private final ByteStore image;
    private final UndoRecord record;

    /** Forces the record's name. It is null for a record that will not outlast the process. */
    private final @Nullable FailableRunnable<IOException> forceName;

    /** The image at the start, at the last commit, and at the start of each hold. */
    private final Snapshot start;

    private Snapshot committed;
    private final List<Snapshot> holds = new ArrayList<>();

    private PendingWrites pending;

    /** That of the image's file, without the pending writes. */
    private long fingerprint;

    private boolean nameForced;
    private boolean uncommitted;
    private long bytesFirstSaved;

    /** Why the host would not take some writes. They are lost, and the store can no longer be used. */
    private @Nullable IOException failure;

    UndoStore(ByteStore image, UndoRecord record, @Nullable FailableRunnable<IOException> forceName)
            throws IOException {
        this.image = image;
        this.record = record;
        this.forceName = forceName;
        State state = record.begin().state();
        fingerprint = state.fingerprint();
        start = new Snapshot(image, record, state);
        committed = new Snapshot(image, record, state);
        pending = new PendingWrites(image);
    }

    @Override
    public long size() throws IOException {
        return pending().size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        return pending().read(position, target, offset, length);
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        if (length > 0) {
            withRoom().write(position, source, offset, length);
        }
    }

    @Override
    public void truncate(long size) throws IOException {
        if (size < size()) {
            withRoom().truncate(size);
        }
    }

    @Override
    public void barrier() throws IOException {
        pending().barrier();
    }

    /** Makes what has been written outlast the death of the process. While a hold lasts, this waits for its end. */
    void commit() throws IOException {
        if ((uncommitted || failure != null) && holds.isEmpty()) {
            flush(true);
        }
    }

    @Override
    public void force() throws IOException {
        commit();
        image.force();
    }

    boolean isHeld() {
        return !holds.isEmpty();
    }

    boolean hasFailed() {
        return failure != null;
    }

    /** Commits, and then lets nothing more count until the snapshot is released. */
    Snapshot hold() throws IOException {
        if (uncommitted) {
            flush(holds.isEmpty());
        }
        Snapshot snapshot = new Snapshot(image, record, new State(size(), fingerprint));
        holds.add(snapshot);
        return snapshot;
    }

    void release(Snapshot hold) {
        holds.remove(hold);
    }

    /** Writes back all that has changed since a hold began. */
    void restore(Snapshot hold) throws IOException {
        flush(false);
        hold.restore(this);
    }

    /**
     * Puts the file's last state on the disc, and gives it. That is the last commit if the host has failed, or a hold
     * has not been released.
     */
    State finish() throws IOException {
        if (failure != null || isHeld()) {
            committed.restore(image);
        } else {
            commit();
        }
        image.force();
        return committed.state();
    }

    /** The image as it was at the start. */
    Snapshot start() {
        return start;
    }

    /** What a record would take that could only lead back to the start. */
    long bytesFirstSaved() {
        return bytesFirstSaved;
    }

    /** Closes the record, and not the image. */
    @Override
    public void close() throws IOException {
        record.close();
    }

    private PendingWrites pending() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
        return pending;
    }

    private PendingWrites withRoom() throws IOException {
        if (pending().isFull()) {
            flush(false);
        }
        uncommitted = true;
        return pending;
    }

    private void flush(boolean commit) throws IOException {
        PendingWrites writes = pending();
        try {
            long after = saveOldPages(writes);
            State state = new State(writes.size(), after);
            record.append(writes.written());
            if (commit) {
                record.append(new Frame.Commit(state));
            }
            forceRecord();
            if (forceName == null) {
                writes.applyInOrder();
            } else if (commit) {
                // We do not need this order, but a program that reads the image without its record does.
                writes.applyLabelLast();
            } else {
                writes.apply();
            }
            fingerprint = after;
            pending = commit ? new PendingWrites(image) : writes.successor();
            if (commit) {
                committed = new Snapshot(image, record, state);
                uncommitted = false;
            }
        } catch (IOException fault) {
            failure = fault;
            throw fault;
        }
    }

    private void forceRecord() throws IOException {
        record.force();
        if (!nameForced && forceName != null) {
            forceName.run();
            nameForced = true;
        }
    }

    /** Gives the fingerprint that the image will have after the writes. */
    private long saveOldPages(PendingWrites writes) throws IOException {
        BitSet changed = writes.changedPages();
        int longest = Math.min(RUN, changed.cardinality());
        byte[] run = new byte[longest * PAGE];
        ByteBuffer saved = ByteBuffer.allocate(longest * UndoRecord.SAVED_PAGE);
        long after = fingerprint;
        long longestBefore = Math.max(image.size(), Math.max(committed.size(), latest().size()));
        for (int first = changed.nextSetBit(0); first >= 0; ) {
            int pages = 1;
            while (pages < RUN && changed.get(first + pages)) {
                pages++;
            }
            writes.readPadded(Pages.startOf(first), run, 0, pages * PAGE);
            after += Pages.fingerprint(first, run, pages * PAGE);
            // Most of a reel is written beyond its old end, where there is nothing to save.
            if (Pages.startOf(first) < longestBefore) {
                image.readPadded(Pages.startOf(first), run, 0, pages * PAGE);
                after -= Pages.fingerprint(first, run, pages * PAGE);
                save(first, pages, run, saved.clear());
            }
            first = changed.nextSetBit(first + pages);
        }
        return after;
    }

    private Snapshot latest() {
        return holds.isEmpty() ? committed : holds.get(holds.size() - 1);
    }

    private void save(int first, int pages, byte[] run, ByteBuffer saved) throws IOException {
        Snapshot latest = latest();
        int[] offsets = new int[pages];
        for (int index = 0; index < pages; index++) {
            int page = first + index;
            offsets[index] = latest.needs(page) || committed.needs(page) ? saved.position() : -1;
            if (offsets[index] >= 0) {
                UndoRecord.putPage(saved, page, run, index * PAGE);
                bytesFirstSaved += start.needs(page) ? saved.position() - offsets[index] : 0;
            }
        }
        if (saved.position() == 0) {
            return;
        }
        long content = record.append(new Frame.Saved(saved.flip()));
        for (int index = 0; index < pages; index++) {
            if (offsets[index] >= 0) {
                start.offer(first + index, content + offsets[index]);
                committed.offer(first + index, content + offsets[index]);
                for (Snapshot hold : holds) {
                    hold.offer(first + index, content + offsets[index]);
                }
            }
        }
    }
}
