package univac.disks.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Who may use an image. All who have it open share one lock, which a writer must have alone. A second lock is the turn
 * to write, and goes to the first who might want to: so of two writers it is the second that is refused, and nobody can
 * write between another's reading and writing. Both lie far beyond the file's end, where they hinder no other program.
 */
final class ImageLock {
    private static final long USE = 1L << 62;
    private static final long TURN = USE + 1;
    private static final Duration PAUSE = Duration.ofMillis(20);

    /** A writer waits this often for others to close the image. */
    private static final int PAUSES = 150;

    private final FileChannel channel;
    private final LockFile lockFile;
    private @Nullable FileLock use;
    private @Nullable FileLock turn;

    ImageLock(FileChannel channel, LockFile lockFile) {
        this.channel = channel;
        this.lockFile = lockFile;
    }

    /** Joins the image's readers. Fails if another process is writing. */
    void share(boolean mayWrite) throws IOException {
        try {
            use = lockFile.showsAnotherWriting() ? null : channel.tryLock(USE, 1, true);
        } catch (OverlappingFileLockException heldInThisProcess) {
            throw new IOException("this image is already mounted", heldInThisProcess);
        }
        if (use == null) {
            throw new IOException("another process is writing this image");
        }
        if (mayWrite) {
            takeTurn();
        }
    }

    /** Takes the image for this process alone, or fails with the reason why not. */
    void claim() throws IOException {
        if (use != null && !use.isShared()) {
            return;
        }
        if (turn == null && !takeTurn()) {
            throw new IOException("another process has mounted this image for writing, so this one cannot write it");
        }
        release(use);
        for (int pauses = 0; pauses < PAUSES; pauses++) {
            use = channel.tryLock(USE, 1, false);
            if (use != null) {
                lockFile.beginWriting();
                return;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        use = channel.tryLock(USE, 1, true);
        throw new IOException("another process has this image open, so it cannot be written");
    }

    void release() throws IOException {
        lockFile.release();
        release(use);
        release(turn);
    }

    private static void release(@Nullable FileLock lock) throws IOException {
        if (lock != null && lock.isValid()) {
            lock.release();
        }
    }

    private boolean takeTurn() throws IOException {
        turn = channel.tryLock(TURN, 1, false);
        if (turn != null && !lockFile.takeTurn()) {
            release(turn);
            turn = null;
        }
        return turn != null;
    }
}
