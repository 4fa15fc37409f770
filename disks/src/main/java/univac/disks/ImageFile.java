package univac.disks;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.disks.WriteNote.Change;

/**
 * The host file of an image. Any number of processes may read it. The first write takes it for this process alone,
 * and is refused while another has it open.
 */
final class ImageFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final boolean readOnly;
    private final boolean beingMade;
    private final ImageLock lock;
    private final WriteNote note;
    private long changes;

    /** A write that a killed process left half done. Reads see it whole, and the first write finishes it. */
    private @Nullable Change torn;

    /** The host file has another path than the image only while it is being made. */
    private ImageFile(Path path, Path host, boolean readOnly, OpenOption... options) {
        this.path = path;
        this.readOnly = readOnly;
        beingMade = !host.equals(path);
        try {
            channel = FileChannel.open(host, options);
        } catch (IOException e) {
            throw fault(e);
        }
        lock = new ImageLock(channel);
        note = new WriteNote(host);
    }

    static ImageFile open(Path path, boolean readOnly) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new MediaException(path + ": not a file");
        }
        ImageFile file = readOnly || !Files.isWritable(path)
                ? new ImageFile(path, path, true, READ)
                : new ImageFile(path, path, false, READ, WRITE);
        try {
            file.share();
            file.torn = file.note
                    .read()
                    .filter(change -> change.isTorn(file.bytesAt(change.position(), change.after().length)))
                    .orElse(null);
        } catch (MediaException taken) {
            file.close();
            throw taken;
        }
        return file;
    }

    /** Makes a new image, never in place of another file. It gets its name only when it is whole. */
    static void create(Path path, Consumer<ImageFile> writer) {
        Path unfinished = path.resolveSibling("." + path.getFileName() + ".unfinished");
        try {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(path.toString());
            }
            Files.deleteIfExists(unfinished);
            try {
                try (ImageFile file = new ImageFile(path, unfinished, false, CREATE_NEW, SPARSE, READ, WRITE)) {
                    writer.accept(file);
                }
                Files.move(unfinished, path);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException e) {
            throw new MediaException(path + ": " + MediaException.causeOf(e), e);
        }
    }

    Path path() {
        return path;
    }

    boolean isReadOnly() {
        return readOnly;
    }

    /** Whether it has not yet got its name, so that nothing is lost if the process dies. */
    boolean isBeingMade() {
        return beingMade;
    }

    long changes() {
        return changes;
    }

    long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Gives the number of bytes read, which is short only at the end of the file. */
    int read(long position, byte[] target, int offset, int length) {
        ByteBuffer buffer = ByteBuffer.wrap(target, offset, length).slice();
        try {
            int count = 0;
            while (buffer.hasRemaining() && count >= 0) {
                count = channel.read(buffer, position + buffer.position());
            }
        } catch (IOException e) {
            throw fault(e);
        }
        return torn == null ? buffer.position() : mended(torn, position, buffer);
    }

    void write(long position, byte[] source, int offset, int length) {
        claim();
        ByteBuffer buffer = ByteBuffer.wrap(source, offset, length).slice();
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer, position + buffer.position());
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Writes over bytes that are in use. However the process ends, the next finds all the old or all the new. */
    void replace(long position, byte[] bytes) {
        claim();
        byte[] before = WriteNote.canTear(position, bytes.length) ? bytesAt(position, bytes.length) : null;
        if (before == null) {
            write(position, bytes, 0, bytes.length);
            return;
        }
        note.write(new Change(position, before, bytes));
        try {
            write(position, bytes, 0, bytes.length);
        } catch (MediaException hostFull) {
            // The pages that took the new bytes will take the old again.
            if (before.length < bytes.length) {
                truncate(position + before.length);
            }
            write(position, before, 0, before.length);
            throw hostFull;
        }
    }

    void truncate(long size) {
        claim();
        try {
            channel.truncate(size);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    MediaException fault(String cause) {
        return new MediaException(path + ": " + cause);
    }

    @Override
    public void close() {
        if (lock.isClaimed() && channel.isOpen()) {
            note.discard();
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Takes the image for this process alone, ahead of a change. */
    void claim() {
        if (readOnly) {
            throw fault("the image is read-only");
        }
        try {
            Optional<String> refusal = lock.isClaimed() ? Optional.empty() : lock.claim();
            if (refusal.isPresent()) {
                throw fault(refusal.get());
            }
        } catch (IOException e) {
            throw fault(e);
        }
        changes++;
        Change unfinished = torn;
        if (unfinished != null) {
            torn = null;
            write(unfinished.position(), unfinished.after(), 0, unfinished.after().length);
        }
    }

    private void share() {
        try {
            if (!lock.share(!readOnly)) {
                throw fault("another process is writing this image");
            }
        } catch (OverlappingFileLockException e) {
            throw new MediaException(path + ": this image is already mounted", e);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private byte[] bytesAt(long position, int length) {
        byte[] bytes = new byte[length];
        int count = read(position, bytes, 0, length);
        return count == length ? bytes : Arrays.copyOf(bytes, count);
    }

    /** Lays a change over the bytes that were read from a position, and gives how many there then are. */
    private static int mended(Change change, long position, ByteBuffer read) {
        long from = Math.max(position, change.position());
        long to = Math.min(position + read.limit(), change.position() + change.after().length);
        if (from >= to) {
            return read.position();
        }
        read.put((int) (from - position), change.after(), (int) (from - change.position()), (int) (to - from));
        return Math.max(read.position(), (int) (to - position));
    }

    private MediaException fault(IOException e) {
        return new MediaException(path + ": " + MediaException.causeOf(e), e);
    }
}
