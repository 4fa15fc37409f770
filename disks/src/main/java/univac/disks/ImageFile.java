package univac.disks;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.FailableRunnable;
import org.jspecify.annotations.Nullable;
import univac.disks.store.ByteStore;
import univac.disks.store.Host;
import univac.disks.store.ImageStore;
import univac.disks.store.MountMode;
import univac.disks.store.NewFile;
import univac.disks.store.UndoHistory;

/** An image's bytes as its format sees them. Each failure is a {@link MediaException} that names the file. */
final class ImageFile implements AutoCloseable {
    private final Path path;
    private final ByteStore bytes;

    /** The same bytes, with what keeps them safe. An image that is being made needs none of that. */
    private final @Nullable ImageStore store;

    private Path name;
    private boolean compressed;
    private long changes;

    private ImageFile(Path path, ByteStore bytes, @Nullable ImageStore store) {
        this.path = path;
        this.bytes = bytes;
        this.store = store;
        name = path;
    }

    static ImageFile open(Host host, Path path, MountMode mode) {
        try {
            ImageStore store = ImageStore.open(host, path, mode);
            return new ImageFile(path, store, store);
        } catch (IOException refused) {
            throw fault(path, refused);
        }
    }

    static void create(Path path, Consumer<ImageFile> writer) {
        create(Host.LOCAL, path, writer);
    }

    /** Makes a new image, never in place of another file. It gets its name only when it is whole. */
    static void create(Host host, Path path, Consumer<ImageFile> writer) {
        try {
            requireAbsent(host, path);
            try (NewFile file = new NewFile(host, path)) {
                writer.accept(new ImageFile(path, file.content(), null));
                requireAbsent(host, path);
                UndoHistory.forget(host, path);
                file.keep();
            }
        } catch (IOException refused) {
            throw fault(path, refused);
        }
    }

    Path path() {
        return path;
    }

    /** The name whose suffix may tell the format: the file's own, or that of the image that it holds compressed. */
    Path name() {
        return name;
    }

    /** The file's own bytes, for whoever expands them. They stay readable until this is closed. */
    ByteStore stored() {
        return store().stored();
    }

    /**
     * Shows the image that the file holds in compressed form, and gives this file again. It is read-only from now on,
     * unless it is a shadow. The expanded bytes need only be readable, and are closed with it.
     */
    ImageFile expanded(ByteStore image, String innerName) {
        store().substitute(image);
        name = path.resolveSibling(innerName);
        protectAsCompressed();
        return this;
    }

    /** Refuses all writes, unless the image is a shadow. */
    void protectAsCompressed() {
        store().protect();
        compressed = true;
    }

    boolean isCompressed() {
        return compressed;
    }

    boolean isReadOnly() {
        return store != null && store.mode() == MountMode.READ_ONLY;
    }

    /** Whether it has not yet got its name, so that nothing is lost if the process dies. */
    boolean isBeingMade() {
        return store == null;
    }

    long changes() {
        return changes;
    }

    long size() {
        try {
            return bytes.size();
        } catch (IOException fault) {
            throw fault(fault);
        }
    }

    /** Gives the number of bytes read, which is short only at the end of the file. */
    int read(long position, byte[] target, int offset, int length) {
        try {
            return bytes.read(position, target, offset, length);
        } catch (IOException fault) {
            throw fault(fault);
        }
    }

    void write(long position, byte[] source, int offset, int length) {
        claim();
        try {
            bytes.write(position, source, offset, length);
        } catch (IOException fault) {
            throw fault(fault);
        }
    }

    /** Writes bytes that make earlier writes count, and should therefore reach the disc after them. */
    void writeLabel(long position, byte[] label) {
        perform(bytes::barrier);
        write(position, label, 0, label.length);
    }

    void truncate(long size) {
        claim();
        perform(() -> bytes.truncate(size));
    }

    /** Takes the image for this process alone, ahead of a change. */
    void claim() {
        if (isReadOnly()) {
            throw fault(compressed ? ImageControl.COMPRESSED : "the image is read-only");
        }
        try {
            bytes.claim();
        } catch (IOException fault) {
            throw fault(fault);
        }
        changes++;
    }

    ImageStore store() {
        if (store == null) {
            throw new IllegalStateException(path + " is still being made");
        }
        return store;
    }

    void perform(FailableRunnable<IOException> work) {
        try {
            work.run();
        } catch (IOException fault) {
            throw fault(fault);
        }
    }

    MediaException fault(String cause) {
        return new MediaException(path + ": " + cause);
    }

    MediaException fault(IOException fault) {
        return fault(path, fault);
    }

    @Override
    public void close() {
        if (store != null) {
            perform(store::close);
        }
    }

    private static void requireAbsent(Host host, Path path) throws FileAlreadyExistsException {
        if (host.exists(path)) {
            throw new FileAlreadyExistsException(path.toString());
        }
    }

    private static MediaException fault(Path path, IOException fault) {
        return new MediaException(path + ": " + MediaException.causeOf(fault), fault);
    }
}
