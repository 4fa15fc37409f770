package univac.disks.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.disks.store.Frame.Begin;
import univac.disks.store.Frame.End;
import univac.disks.store.Frame.State;

/** The folder {@code .NAME.undo} beside an image. Its records are named by number, and the highest is the newest. */
final class UndoFolder {
    private static final String UNFINISHED = "unfinished";
    private static final int LONGEST_NUMBER = 9;

    /** The sectors that may be unknown in an image whose times say nothing, because it has been copied or moved. */
    private static final int TORN_IN_A_COPY = 16;

    private final Host host;
    private final Path image;
    private final Path folder;

    /** An open record. */
    record Entry(int number, UndoRecord record) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            record.close();
        }
    }

    /** @param image a path with no links in it, so that all the names of an image lead to one folder */
    UndoFolder(Host host, Path image) {
        this.host = host;
        this.image = image;
        folder = image.resolveSibling("." + image.getFileName() + ".undo");
    }

    Path path() {
        return folder;
    }

    /** The newest first. */
    List<Integer> numbers() {
        List<Integer> numbers = new ArrayList<>();
        for (String name : host.list(folder)) {
            if (name.length() <= LONGEST_NUMBER && StringUtils.containsOnly(name, "0123456789")) {
                numbers.add(Integer.valueOf(name));
            }
        }
        numbers.sort(Comparator.reverseOrder());
        return numbers;
    }

    /** Gives nothing if the record's writer died before it had written the beginning. */
    Optional<Entry> open(int number, boolean mayWrite) throws IOException {
        ByteStore file = host.open(pathOf(number), mayWrite);
        Optional<UndoRecord> record = Optional.empty();
        try {
            record = UndoRecord.read(file);
            return record.map(whole -> new Entry(number, whole));
        } finally {
            if (record.isEmpty()) {
                file.close();
            }
        }
    }

    Optional<Entry> newest(boolean mayWrite) throws IOException {
        for (int number : numbers()) {
            Optional<Entry> entry = open(number, mayWrite);
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    /** How the newest record ends, unless it has no end or cannot be read. */
    Optional<End> lastEnding() {
        try (Entry entry = newest(false).orElse(null)) {
            return entry == null ? Optional.empty() : entry.record().ending();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Makes the next record. The folder's name is forced before its first, so one that has a record is safe. */
    Entry create(State state, boolean kept, String writer) throws IOException {
        int number = numbers().stream().findFirst().orElse(0) + 1;
        if (number == 1) {
            host.makeFolder(folder);
            host.forceFolder(parent());
        }
        ByteStore file = host.create(pathOf(number), image);
        try {
            String identity = host.stamp(pathOf(number)).identity();
            return new Entry(number, UndoRecord.start(file, new Begin(Instant.now(), state, kept, identity, writer)));
        } catch (IOException full) {
            file.close();
            host.delete(pathOf(number));
            throw full;
        }
    }

    boolean isWritable() {
        return host.isWritable(host.exists(folder) ? folder : parent());
    }

    /** Makes a new record's name outlast a power cut. */
    void forceNewName() throws IOException {
        host.forceFolder(folder);
    }

    /** The latest whole state of an image whose record has no end, or nothing if another program has changed it. */
    Optional<Snapshot> recover(Entry entry, Recovery recovery) throws IOException {
        Instant changed = host.stamp(image).changed();
        boolean hostWentDown = host.started().map(changed::isBefore).orElse(true);
        boolean copied = !host.stamp(pathOf(entry.number()))
                .identity()
                .equals(entry.record().begin().identity());
        return recovery.latest(hostWentDown ? Integer.MAX_VALUE : copied ? TORN_IN_A_COPY : 0);
    }

    /** What an End says of the image's file. While it says the same, the End's fingerprint holds. */
    String stamp() throws IOException {
        Host.Stamp stamp = host.stamp(image);
        return String.join(
                " ",
                stamp.identity(),
                Long.toString(stamp.size()),
                Long.toString(nanoseconds(stamp.modified())),
                Long.toString(nanoseconds(stamp.changed())));
    }

    /** Replaces an ended record by one that holds only what an undo needs. Either serves after a power cut. */
    void compact(Entry entry, Snapshot start, End end) throws IOException {
        Path unfinished = folder.resolve(UNFINISHED);
        host.delete(unfinished);
        try {
            try (ByteStore file = host.create(unfinished, image)) {
                UndoRecord compact = UndoRecord.start(file, entry.record().begin());
                copyFirstSaves(entry.record(), start, compact);
                // Without this, damage to the End would make the finished work look like a dead writer's.
                compact.append(new Frame.Commit(end.state()));
                compact.append(end);
                file.force();
            }
            host.rename(unfinished, pathOf(entry.number()));
        } finally {
            host.delete(unfinished);
        }
    }

    /** Deletes the oldest records that are beyond the limits. The newest always stays. */
    void prune() throws IOException {
        List<Integer> numbers = numbers();
        int kept = 0;
        long bytes = 0;
        for (int number : numbers) {
            bytes += host.stamp(pathOf(number)).size();
            kept += kept == 0 || (kept < UndoHistory.MOST_RECORDS && bytes <= UndoHistory.MOST_BYTES) ? 1 : 0;
        }
        for (int index = numbers.size() - 1; index >= kept; index--) {
            host.delete(pathOf(numbers.get(index)));
        }
    }

    /** Deletes a record. */
    void delete(int number) throws IOException {
        host.delete(pathOf(number));
    }

    /** Keeps a deleted record from coming back after a power cut. */
    void forceDeletion() throws IOException {
        host.forceFolder(folder);
    }

    void deleteIfEmpty() throws IOException {
        if (host.list(folder).isEmpty()) {
            host.delete(folder);
        }
    }

    private static void copyFirstSaves(UndoRecord record, Snapshot start, UndoRecord copy) throws IOException {
        for (UndoRecord.Placed placed = record.next(null); placed != null; placed = record.next(placed)) {
            if (placed.frame() instanceof Frame.Saved saved) {
                ByteBuffer pages = saved.pages();
                ByteBuffer needed = ByteBuffer.allocate(pages.remaining());
                while (pages.hasRemaining()) {
                    int at = pages.position();
                    if (start.isSavedAt(UndoRecord.skipPage(pages), placed.content() + at)) {
                        needed.put(pages.array(), pages.arrayOffset() + at, pages.position() - at);
                    }
                }
                if (needed.position() > 0) {
                    copy.append(new Frame.Saved(needed.flip()));
                }
            }
        }
    }

    private static long nanoseconds(Instant time) {
        return time.getEpochSecond() * 1_000_000_000 + time.getNano();
    }

    private Path parent() {
        return Objects.requireNonNull(folder.getParent());
    }

    private Path pathOf(int number) {
        return folder.resolve(Integer.toString(number));
    }
}
