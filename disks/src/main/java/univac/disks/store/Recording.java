package univac.disks.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.store.Frame.Begin;
import univac.disks.store.Frame.End;
import univac.disks.store.Frame.State;
import univac.disks.store.UndoFolder.Entry;

/**
 * The life of one undo record, from a command's first write to its end.
 *
 * @param entry null if the record is in a temporary file, where it serves holds and outlasts no crash
 */
record Recording(
        UndoStore store, UndoFolder folder, @Nullable Entry entry) {
    /** A record is rewritten at its end if that would halve it, and save at least so many bytes. */
    private static final int WORTH_COMPACTING = 1 << 16;

    /** Starts a record beside the image, or a temporary one if the folder is closed to us. */
    static Recording beside(Host host, UndoFolder folder, ByteStore image, boolean kept, String writer)
            throws IOException {
        if (!folder.isWritable()) {
            return temporary(host, folder, image);
        }
        Optional<End> last = folder.lastEnding();
        String stamp = folder.stamp();
        State state = last.isPresent() && last.get().stamp().equals(stamp)
                ? last.get().state()
                : new State(image.size(), Pages.fingerprint(image));
        Entry entry;
        try {
            entry = folder.create(state, kept, writer);
        } catch (FileSystemException noPlace) {
            throw new IOException("its undo record cannot be made in " + folder.path() + reason(noPlace), noPlace);
        }
        UndoStore store = new UndoStore(image, entry.record(), folder::forceNewName);
        return new Recording(store, folder, entry);
    }

    static Recording temporary(Host host, UndoFolder folder, ByteStore image) throws IOException {
        Begin begin = new Begin(Instant.EPOCH, new State(image.size(), 0), false, "", "");
        return new Recording(new UndoStore(image, UndoRecord.start(host.scratch(), begin), null), folder, null);
    }

    /**
     * Takes the image to the state that a dead writer's record leads to, and ends that record.
     *
     * @param number that of the record, which must explain the image
     */
    static void finishFor(int number, UndoFolder folder, ByteStore image) throws IOException {
        boolean kept;
        try (Entry entry = folder.open(number, true).orElseThrow(() -> new IOException("its undo record is gone"))) {
            UndoRecord record = entry.record();
            Recovery recovery = new Recovery(image, record);
            Snapshot latest = folder.recover(entry, recovery).orElseThrow(ImageStore::changedByAnother);
            latest.restore(image);
            image.force();
            kept = record.begin().kept() && !recovery.isUndoing();
            if (kept) {
                record.resume();
                record.append(new End(
                        latest.state(), false, folder.stamp(), record.begin().writer()));
            }
        }
        if (!kept) {
            folder.delete(number);
        }
    }

    /** Puts the image on the disc, and then ends the record. A crash between the two leaves the image as it is. */
    void end(String writer) throws IOException {
        try (store) {
            boolean finished = !store.hasFailed() && !store.isHeld();
            State state = store.finish();
            if (entry != null && entry.record().begin().kept()) {
                keep(entry, new End(state, finished, folder.stamp(), writer));
                return;
            }
        }
        if (entry != null) {
            folder.delete(entry.number());
            folder.deleteIfEmpty();
        }
    }

    private void keep(Entry kept, End end) {
        try {
            kept.record().resume();
            kept.record().append(end);
            long needed = store.bytesFirstSaved();
            if (kept.record().size() > needed + Math.max(needed, WORTH_COMPACTING)) {
                folder.compact(kept, store.start(), end);
            }
            folder.prune();
        } catch (IOException full) {
            // The image is whole, and a record with no end can be undone too. The next writer ends it.
        }
    }

    private static String reason(FileSystemException fault) {
        return fault.getReason() == null ? "" : ": " + fault.getReason();
    }
}
