package univac.disks;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The host file of an image. Any number of processes may read it. The first write takes it for this process alone,
 * and is refused while another has it open.
 */
final class ImageFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final boolean readOnly;
    private @Nullable FileLock lock;
    private long changes;

    private ImageFile(Path path, boolean readOnly, OpenOption... options) {
        this.path = path;
        this.readOnly = readOnly;
        try {
            channel = FileChannel.open(path, options);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    static ImageFile open(Path path, boolean readOnly) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new MediaException(path + ": not a file");
        }
        ImageFile file = readOnly || !Files.isWritable(path)
                ? new ImageFile(path, true, READ)
                : new ImageFile(path, false, READ, WRITE);
        try {
            file.share();
        } catch (MediaException taken) {
            file.close();
            throw taken;
        }
        return file;
    }

    /** Makes a new image, never in place of another file. Nothing is left of one that could not be finished. */
    static void create(Path path, Consumer<ImageFile> writer) {
        ImageFile file = new ImageFile(path, false, CREATE_NEW, SPARSE, READ, WRITE);
        try (file) {
            writer.accept(file);
        } catch (MediaException unfinished) {
            try {
                Files.delete(path);
            } catch (IOException e) {
                unfinished.addSuppressed(e);
            }
            throw unfinished;
        }
    }

    String name() {
        return path.toString();
    }

    boolean isReadOnly() {
        return readOnly;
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
            return buffer.position();
        } catch (IOException e) {
            throw fault(e);
        }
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
        try {
            channel.close();
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private void share() {
        if (!tryLock(true)) {
            throw fault("another process is writing this image");
        }
    }

    private void claim() {
        if (readOnly) {
            throw fault("the image is read-only");
        }
        if ((lock == null || lock.isShared()) && !tryLock(false)) {
            share();
            throw fault("another process has this image open, so it cannot be written");
        }
        changes++;
    }

    private boolean tryLock(boolean shared) {
        try {
            if (lock != null) {
                lock.release();
            }
            lock = channel.tryLock(0, Long.MAX_VALUE, shared);
            return lock != null;
        } catch (OverlappingFileLockException e) {
            throw new MediaException(path + ": this image is already mounted", e);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private MediaException fault(IOException e) {
        String cause = String.valueOf(e.getMessage());
        if (e instanceof NoSuchFileException) {
            cause = "no such file or directory";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = "a file of that name is in the way";
        }
        return new MediaException(path + ": " + cause, e);
    }
}
