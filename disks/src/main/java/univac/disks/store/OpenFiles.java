package univac.disks.store;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.function.FailableFunction;
import org.jspecify.annotations.Nullable;

/**
 * The files that this process has open. POSIX drops all of a process's locks on a file when any of its descriptors for
 * that file is closed, so none is closed until the last user has done. The table is static because the locks belong to
 * the process, whichever machine in it took them.
 */
public final class OpenFiles {
    private static final Map<Object, Entry> OPEN = new HashMap<>();

    private OpenFiles() {}

    private static final class Entry {
        final Deque<FileChannel> idle = new ArrayDeque<>();
        int users;
        int mounts;
        boolean mayBeWritten;

        /** The lock that all the mounts share. */
        @Nullable
        ImageLock lock;
    }

    /** One user's channel, which {@link #close} hands back. */
    static final class Lease implements AutoCloseable {
        private final Object identity;
        private final Entry entry;
        private final FileChannel channel;
        private boolean mounted;
        private boolean ended;

        private Lease(Object identity, Entry entry, FileChannel channel) {
            this.identity = identity;
            this.entry = entry;
            this.channel = channel;
        }

        FileChannel channel() {
            return channel;
        }

        /**
         * Counts the file as a mounted image, and takes its lock unless another reader in this process has done so. An
         * image that may be written is mounted only once.
         */
        void mount(ImageLock lock, boolean mayWrite) throws IOException {
            synchronized (OPEN) {
                if (entry.mounts == 0) {
                    lock.share(mayWrite);
                    entry.lock = lock;
                    entry.mayBeWritten = mayWrite;
                } else if (mayWrite || entry.mayBeWritten) {
                    throw new IOException("this image is already mounted");
                }
                entry.mounts++;
                mounted = true;
            }
        }

        @Override
        public void close() throws IOException {
            synchronized (OPEN) {
                if (ended) {
                    return;
                }
                ended = true;
                if (mounted && --entry.mounts == 0 && entry.lock != null) {
                    entry.lock.release();
                }
                entry.idle.push(channel);
                if (--entry.users == 0) {
                    OPEN.remove(identity);
                    for (FileChannel each : entry.idle) {
                        each.close();
                    }
                }
            }
        }
    }

    /** Reads a regular file that a user has named, which may turn out to be a mounted image. */
    public static <T> T read(Path file, FailableFunction<FileChannel, T, IOException> reader) throws IOException {
        try (Lease lease = lease(file, false)) {
            return reader.apply(lease.channel().position(0));
        }
    }

    /** Whether some machine in this process has the file open as an image. */
    public static boolean isMounted(Path file) throws IOException {
        Object identity = identity(file);
        synchronized (OPEN) {
            Entry entry = OPEN.get(identity);
            return entry != null && entry.mounts > 0;
        }
    }

    static Lease lease(Path file, boolean mayWrite) throws IOException {
        Object identity = identity(file);
        synchronized (OPEN) {
            Entry entry = OPEN.getOrDefault(identity, new Entry());
            entry.idle.removeIf(channel -> !channel.isOpen());
            FileChannel channel = mayWrite ? FileChannel.open(file, READ, WRITE) : entry.idle.poll();
            Lease lease = new Lease(identity, entry, channel == null ? FileChannel.open(file, READ) : channel);
            entry.users++;
            OPEN.put(identity, entry);
            return lease;
        }
    }

    /** What the host knows a file by, whatever link leads to it. */
    private static Object identity(Path file) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        return key != null ? key : file.toRealPath();
    }
}
