package univac.disks.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.store.UndoFolder.Entry;

/**
 * The bytes of one open image, as its {@link MountMode} wants them. After a crash it shows the image as its undo record
 * restores it, and only the first write puts that into the file.
 */
public final class ImageStore implements ByteStore {
    private final Host host;
    private final Path path;
    private final ByteStore file;
    private final UndoFolder folder;
    private final Deque<Closeable> opened = new ArrayDeque<>();

    /** The holds that have seen no write yet. */
    private final Deque<Hold> waiting = new ArrayDeque<>();

    private MountMode mode;
    private String writer = "a Java program";

    /** The bytes when no record is being written: the file, a view of it as it should be, or a shadow. */
    private ByteStore bytes;

    private @Nullable Recording recording;

    /** The record or the note that a dead writer left, until the file has been put right. */
    private @Nullable Integer unendedRecord;

    private @Nullable WriteNote note;

    /** The file as we last knew it. */
    private Host.Stamp stamp;

    private boolean claimed;
    private boolean withoutRecord;
    private @Nullable IOException failure;

    /**
     * A time during which no write counts. It ends with {@link #release}, and a crash before that undoes them all. It
     * does nothing until there is a write, so a command that is refused leaves no record.
     */
    public final class Hold {
        private @Nullable Snapshot snapshot;

        private Hold() {}

        /** Whether the image has been written since the hold began. */
        public boolean isWritten() {
            return snapshot != null;
        }

        /** Puts back the whole image as it was when the hold began. */
        public void restore() throws IOException {
            if (snapshot != null) {
                undoStore().restore(snapshot);
            }
        }

        /** The same for a small part. */
        public void restore(long position, int length) throws IOException {
            if (snapshot != null) {
                snapshot.restore(undoStore(), position, position + length);
            }
        }

        /** Ends the hold, and commits unless there is another. */
        public void release() throws IOException {
            waiting.remove(this);
            if (snapshot != null) {
                undoStore().release(snapshot);
                commit();
                if (!isHeld() && !mode.isRecorded()) {
                    endRecord();
                }
            }
        }

        /** Gives up all that has been written since the last commit. The store can then be used no more. */
        public void abandon(String cause) {
            failure = failure == null ? new IOException(cause) : failure;
        }
    }

    private ImageStore(Host host, Path path, MountMode mode, ByteStore file) throws IOException {
        this.host = host;
        this.path = host.realPath(path);
        this.mode = mode;
        this.file = file;
        folder = new UndoFolder(host, this.path);
        stamp = host.stamp(this.path);
        bytes = file;
        opened.push(file);
    }

    /** An image that the host does not let us write is read-only, unless it is a shadow. */
    public static ImageStore open(Host host, Path path, MountMode wanted) throws IOException {
        MountMode mode = wanted.changesFile() && !host.isWritable(path) ? MountMode.READ_ONLY : wanted;
        ByteStore file = host.openImage(path, mode.changesFile());
        Closeable unfinished = file;
        try {
            ImageStore store = new ImageStore(host, path, mode, file);
            unfinished = store;
            store.recover(path);
            return store;
        } catch (IOException | RuntimeException fault) {
            unfinished.close();
            throw fault;
        }
    }

    static IOException changedByAnother() {
        return new IOException("another program has changed this image since it was mounted, so it cannot be written");
    }

    public MountMode mode() {
        return mode;
    }

    /** Says who writes, for the history. */
    public void nameWriter(String name) {
        writer = name;
    }

    /** From now on nothing is written to the file. A shadow can still be written. */
    public void protect() {
        mode = mode == MountMode.SHADOW ? mode : MountMode.READ_ONLY;
    }

    /** The bytes as they are now, for whoever expands them. Closing the result does nothing. */
    public ByteStore stored() {
        ByteStore stored = bytes;
        return new ReadOnlyStore() {
            @Override
            public long size() throws IOException {
                return stored.size();
            }

            @Override
            public int read(long position, byte[] target, int offset, int length) throws IOException {
                return stored.read(position, target, offset, length);
            }

            @Override
            public void close() {}
        };
    }

    /** Shows other bytes in place of the file's, and closes them with it. Nothing must have been written. */
    public void substitute(ByteStore expanded) {
        protect();
        bytes = keep(expanded);
    }

    /** Whether writes have gone to the file with no undo record, because its folder is closed to us. */
    public boolean wroteWithoutRecord() {
        return withoutRecord;
    }

    /** Whether the host has refused some writes, so that the image goes back to its last commit. */
    public boolean hasFailed() {
        return failure != null || (recording != null && recording.store().hasFailed());
    }

    @Override
    public long size() throws IOException {
        return current().size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        return current().read(position, target, offset, length);
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        writable().write(position, source, offset, length);
    }

    @Override
    public void truncate(long size) throws IOException {
        writable().truncate(size);
    }

    @Override
    public void barrier() throws IOException {
        current().barrier();
    }

    @Override
    public void claim() throws IOException {
        if (mode == MountMode.READ_ONLY) {
            throw new IOException("the image is read-only");
        }
        if (!claimed) {
            if (mode == MountMode.SHADOW) {
                bytes = keep(new ShadowStore(bytes, host.scratch()));
            } else {
                file.claim();
                putFileRight();
            }
            claimed = true;
        }
    }

    /** Makes what has been written outlast the death of the process, unless a hold puts that off. */
    public void commit() throws IOException {
        if (recording != null || failure != null) {
            undoStore().commit();
        }
        file.flush();
    }

    /** Commits, and forces the file. */
    @Override
    public void force() throws IOException {
        if (claimed) {
            current().force();
        }
    }

    public boolean isHeld() {
        return recording != null && recording.store().isHeld();
    }

    public Hold hold() {
        Hold hold = new Hold();
        waiting.add(hold);
        return hold;
    }

    /** Ends what one undo takes back, and forces it. The next write starts a new record. */
    public void endRecord() throws IOException {
        Recording ending = recording;
        if (ending == null) {
            return;
        }
        boolean reported = hasFailed();
        recording = null;
        try {
            ending.store().commit();
        } catch (IOException refused) {
            failure = failure == null ? refused : failure;
        }
        try {
            ending.end(writer);
            stamp = mode.changesFile() ? host.stamp(path) : stamp;
        } catch (IOException refused) {
            failure = failure == null ? refused : failure;
        }
        if (failure != null && !reported) {
            throw failure;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (recording != null) {
                endRecord();
            } else if (claimed && mode == MountMode.DIRECT && !opened.isEmpty()) {
                file.force();
            }
        } finally {
            while (!opened.isEmpty()) {
                opened.pop().close();
            }
        }
    }

    private UndoStore undoStore() throws IOException {
        current();
        return Objects.requireNonNull(recording).store();
    }

    private ByteStore current() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
        return recording == null ? bytes : recording.store();
    }

    private ByteStore writable() throws IOException {
        claim();
        if (recording == null && failure == null && mode.isRecorded()) {
            requireUnchanged();
            recording = Recording.beside(host, folder, file, mode == MountMode.UNDOABLE, writer);
            withoutRecord |= recording.entry() == null;
        }
        while (!waiting.isEmpty()) {
            recording = recording == null ? Recording.temporary(host, folder, current()) : recording;
            waiting.remove().snapshot = undoStore().hold();
        }
        return current();
    }

    /** Programs such as Hercules heed no lock, and what we remember of the labels would no longer be true. */
    private void requireUnchanged() throws IOException {
        if (!host.stamp(path).hasContentOf(stamp)) {
            Optional<Frame.End> last = claimed ? folder.lastEnding() : Optional.empty();
            if (last.isEmpty() || !last.get().state().equals(new Frame.State(file.size(), Pages.fingerprint(file)))) {
                throw changedByAnother();
            }
        }
    }

    /** Finds what a dead writer left. A record that cannot be read, or does not explain the image, is left alone. */
    private void recover(Path given) throws IOException {
        Entry entry;
        try {
            entry = folder.newest(false).orElse(null);
        } catch (IOException unreadable) {
            entry = null;
        }
        if (entry != null && entry.record().ending().isPresent()) {
            entry.close();
        } else if (entry != null) {
            Optional<Snapshot> latest = folder.recover(entry, new Recovery(file, keep(entry.record())));
            if (latest.isPresent()) {
                bytes = latest.get();
                unendedRecord = entry.number();
                return;
            }
        }
        note = WriteNote.ofTornWrite(host, given, file).orElse(null);
        if (note != null) {
            bytes = new ShadowStore(file, new MemoryStore());
            bytes.write(note.position(), note.after());
        }
    }

    private void putFileRight() throws IOException {
        if (mode.isRecorded()) {
            requireUnchanged();
        }
        if (unendedRecord != null) {
            Recording.finishFor(unendedRecord, folder, file);
        } else if (note != null) {
            file.write(note.position(), note.after());
            file.force();
        }
        if (host.exists(WriteNote.pathOf(path)) && folder.isWritable()) {
            host.delete(WriteNote.pathOf(path));
        }
        unendedRecord = null;
        note = null;
        bytes = file;
        stamp = host.stamp(path);
    }

    private <T extends Closeable> T keep(T part) {
        opened.push(part);
        return part;
    }
}
