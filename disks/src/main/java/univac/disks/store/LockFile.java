package univac.disks.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An empty file beside an image, on which a writer holds its locks a second time. The locks on the image itself are
 * lost if any code in the process opens and closes it without {@link OpenFiles}, and these are not. Where the folder
 * cannot take the file, the image's own locks serve alone.
 */
final class LockFile {
    private static final long TURN = 0;
    private static final long WRITING = 1;

    private final Path path;
    private final boolean wanted;
    private @Nullable FileChannel held;

    LockFile(Path image, boolean wanted) {
        path = image.resolveSibling("." + image.getFileName() + ".lock");
        this.wanted = wanted;
    }

    boolean showsAnotherWriting() {
        if (!wanted || !Files.isRegularFile(path, NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(path, READ)) {
            return channel.tryLock(WRITING, 1, true) == null;
        } catch (IOException gone) {
            return false;
        }
    }

    /** Gives false if another process has the turn to write. */
    boolean takeTurn() throws IOException {
        if (!wanted) {
            return true;
        }
        FileChannel channel;
        try {
            channel = FileChannel.open(path, CREATE, WRITE, NOFOLLOW_LINKS);
        } catch (IOException noPlace) {
            return true;
        }
        try {
            held = channel.tryLock(TURN, 1, false) == null ? null : channel;
            return held != null;
        } finally {
            if (held == null) {
                channel.close();
            }
        }
    }

    /** Others hold this lock only for the moment that it takes to look, so it is waited for. */
    void beginWriting() throws IOException {
        if (held != null) {
            held.lock(WRITING, 1, false);
        }
    }

    void release() throws IOException {
        if (held != null) {
            path.toFile().delete();
            held.close();
            held = null;
        }
    }
}
