package univac.disks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.time.Duration;
import java.util.Optional;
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
    private @Nullable FileLock use;
    private @Nullable FileLock turn;

    ImageLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Gives false if another process is writing. */
    boolean share(boolean mayWrite) throws IOException {
        use = channel.tryLock(USE, 1, true);
        if (use != null && mayWrite) {
            turn = channel.tryLock(TURN, 1, false);
        }
        return use != null;
    }

    boolean isClaimed() {
        return use != null && !use.isShared();
    }

    /** Takes the image for this process alone, or gives the reason why not. */
    Optional<String> claim() throws IOException {
        if (turn == null) {
            turn = channel.tryLock(TURN, 1, false);
        }
        if (turn == null) {
            return Optional.of("another process has mounted this image for writing, so this one cannot write it");
        }
        if (use != null) {
            use.release();
        }
        for (int pauses = 0; pauses < PAUSES; pauses++) {
            use = channel.tryLock(USE, 1, false);
            if (use != null) {
                return Optional.empty();
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        use = channel.tryLock(USE, 1, true);
        return Optional.of("another process has this image open, so it cannot be written");
    }
}
