package univac.system.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import univac.disks.store.ByteStore;
import univac.disks.store.Host;

/** A temporary folder that goes when it is closed or, if its process is killed, when the next one is made. */
public final class TemporaryFolder implements AutoCloseable {
    private static final String PREFIX = "u9400-";

    /** An empty file, which is locked as an image is for as long as the folder is in use. */
    private static final String IN_USE = "in-use";

    private final Path folder;
    private final ByteStore lock;

    public TemporaryFolder() throws IOException {
        folder = Files.createTempDirectory(PREFIX);
        Path unlocked = Files.createFile(folder.resolve("starting"));
        lock = Host.TEMPORARY.openImage(unlocked, true);
        lock.claim();
        Files.move(unlocked, folder.resolve(IN_USE));
        deleteAbandoned();
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {

        try {
            lock.close();
        } catch (IOException ignored) {
            // The file is empty, and is about to be deleted.
        }
        delete(folder);
    }

    private void deleteAbandoned() {
        for (String name : Host.TEMPORARY.list(Objects.requireNonNull(folder.getParent()))) {
            if (name.startsWith(PREFIX) && isAbandoned(folder.resolveSibling(name))) {
                delete(folder.resolveSibling(name));
            }
        }
    }

    private boolean isAbandoned(Path other) {
        try {
            boolean ours = Files.isDirectory(other, NOFOLLOW_LINKS)
                    && Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(folder));
            if (ours) {
                Host.TEMPORARY.openImage(other.resolve(IN_USE), false).close();
            }
            return ours;
        } catch (IOException inUse) {
            return false;
        }
    }

    /** What cannot be deleted is left to the host, whose folder for temporary files it is in. */
    public static boolean delete(Path tree) {
        try (Stream<Path> paths = Files.walk(tree)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
            return true;
        } catch (IOException | UncheckedIOException left) {
            return false;
        }
    }
}
