package univac.disks.store;

import static univac.disks.store.Pages.PAGE;
import static univac.disks.store.Pages.RUN;
import static univac.disks.store.Pages.SECTORS_IN_PAGE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import univac.disks.store.Frame.End;
import univac.disks.store.Frame.State;
import univac.disks.store.UndoFolder.Entry;

/** The commands that have written an image, and the undo that takes back the last of them. */
public final class UndoHistory {
    public static final int MOST_RECORDS = 10;

    /** Older records are deleted when an image's records together take more than this. */
    public static final long MOST_BYTES = 1_000_000_000;

    private final Host host;
    private final Path image;

    /**
     * One command's writing.
     *
     * @param bytes the size of its record
     * @param finished false if the writer was killed, or its host failed
     * @param undoable false if something that left no record has changed the image since
     */
    public record Change(Instant time, String writer, long bytes, boolean finished, boolean undoable) {}

    /** There is nothing that an undo could safely do. The image has not been touched. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String cause) {
            super(cause);
        }
    }

    public UndoHistory(Host host, Path image) {
        this.host = host;
        this.image = image;
    }

    /** Deletes the records of an image that is gone, so that a new one of its name does not inherit them. */
    public static void forget(Host host, Path image) throws IOException {
        UndoFolder folder = new UndoFolder(host, image);
        for (int number : folder.numbers()) {
            folder.delete(number);
        }
        if (host.exists(folder.path())) {
            folder.deleteIfEmpty();
        }
    }

    /** The newest first. */
    public List<Change> changes() throws IOException {
        List<Change> changes = new ArrayList<>();
        try (ByteStore file = host.openImage(image, false)) {
            UndoFolder folder = new UndoFolder(host, host.realPath(image));
            State later = null;
            boolean undoable = true;
            for (int number : folder.numbers()) {
                try (Entry entry = folder.open(number, false).orElse(null)) {
                    if (entry != null) {
                        undoable &= later == null ? explains(entry, folder, file) : leadsTo(entry.record(), later);
                        changes.add(describe(entry.record(), undoable));
                        later = entry.record().begin().state();
                    }
                }
            }
        }
        return changes;
    }

    /** Puts the image back as it was before the newest change, and gives that change. */
    public Change undo() throws IOException {
        try (ByteStore file = host.openImage(image, true)) {
            file.claim();
            UndoFolder folder = new UndoFolder(host, host.realPath(image));
            Change change;
            int number;
            try (Entry entry = folder.newest(true)
                    .orElseThrow(() -> new Refusal("there is nothing to undo; no record of a change lies beside it"))) {
                change = describe(entry.record(), true);
                number = entry.number();
                takeBack(entry.record(), startOf(entry, folder, file, change), file);
            }
            folder.delete(number);
            folder.forceDeletion();
            folder.deleteIfEmpty();
            return change;
        }
    }

    private static Snapshot startOf(Entry entry, UndoFolder folder, ByteStore file, Change change) throws IOException {
        if (!explains(entry, folder, file)) {
            throw new Refusal(("another program has changed it since u9400 wrote it (%s), or a site with undo off has;"
                            + " an undo would mix the two, so nothing is done")
                    .formatted(change.writer()));
        }
        Snapshot start = new Recovery(file, entry.record()).start();
        if (!start.isWhole()) {
            throw new Refusal("its undo record %s is damaged, so nothing is done"
                    .formatted(folder.path().resolve(Integer.toString(entry.number()))));
        }
        return start;
    }

    /** The record first says that it is being undone, so that a crash from here on ends at its start too. */
    private static void takeBack(UndoRecord record, Snapshot start, ByteStore file) throws IOException {
        record.resume();
        notePresentContent(record, start, file);
        record.append(new Frame.Undoing());
        record.force();
        start.restore(file);
        file.force();
    }

    /** A record that has been compacted no longer knows what was written. */
    private static void notePresentContent(UndoRecord record, Snapshot start, ByteStore file) throws IOException {
        BitSet pages = start.savedPages();
        long shortest = Math.min(start.size(), file.size());
        pages.set(Pages.pageOf(shortest), Math.max(Pages.pageOf(shortest), Pages.count(file.size())));
        int room = Integer.BYTES * (2 + SECTORS_IN_PAGE);
        ByteBuffer runs = ByteBuffer.allocate(RUN * RUN * room);
        for (int page = pages.nextSetBit(0); page >= 0; page = pages.nextSetBit(page + 1)) {
            PendingWrites.putRun(runs, Pages.startOf(page), file.bytesAt(Pages.startOf(page), PAGE));
            if (runs.remaining() < room) {
                record.append(new Frame.Written(shortest, runs.flip()));
                runs.clear();
            }
        }
        record.append(new Frame.Written(shortest, runs.flip()));
    }

    /** Whether the image is as the record's writer left it. */
    private static boolean explains(Entry entry, UndoFolder folder, ByteStore file) throws IOException {
        Optional<End> end = entry.record().ending();
        return end.isPresent()
                ? end.get().state().equals(new State(file.size(), Pages.fingerprint(file)))
                : folder.recover(entry, new Recovery(file, entry.record())).isPresent();
    }

    /** Whether a record's writer left the state from which the next began. */
    private static boolean leadsTo(UndoRecord record, State next) throws IOException {
        Optional<End> end = record.ending();
        if (end.isPresent()) {
            return end.get().state().equals(next);
        }
        boolean reached = record.begin().state().equals(next);
        for (UndoRecord.Placed placed = record.next(null); placed != null; placed = record.next(placed)) {
            reached |= placed.frame() instanceof Frame.Commit commit
                    && commit.state().equals(next);
        }
        return reached;
    }

    private static Change describe(UndoRecord record, boolean undoable) throws IOException {
        Optional<End> end = record.ending();
        return new Change(
                record.begin().time(),
                end.map(End::writer).orElse(record.begin().writer()),
                record.size(),
                end.filter(End::finished).isPresent(),
                undoable);
    }
}
