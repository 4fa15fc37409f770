package univac.system.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that goes when it is closed. */
public final class TemporaryFolder implements AutoCloseable {
    private final Path folder;

    public TemporaryFolder() throws IOException {
        folder = Files.createTempDirectory("u9400-");
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {

        delete(folder);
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
