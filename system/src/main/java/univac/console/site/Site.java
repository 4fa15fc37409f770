package univac.console.site;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A site's folder, held by this process alone until it is closed. */
public final class Site implements AutoCloseable {
    private static final String CONFIGURATION = "site.yaml";

    private final Path folder;
    private final FileChannel lock;
    private final List<String> warnings = new ArrayList<>();
    private final Configuration configuration;

    private Site(Path folder, boolean lasting) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("site.lock"), CREATE, WRITE);
        try {
            if (!tryLock()) {
                throw new SiteException("another u9400 is using the site " + folder);
            }
            configuration = lasting ? configure(folder.resolve(CONFIGURATION)) : Configuration.USUAL;
        } catch (IOException | RuntimeException fault) {
            lock.close();
            throw fault;
        }
    }

    /** Opens the site in a folder, making both if need be. */
    public static Site lasting(Path folder) throws IOException {
        return new Site(folder, true);
    }

    /** A new site with the usual configuration, in a folder that the caller will delete. */
    public static Site temporary(Path folder) throws IOException {
        return new Site(folder, false);
    }

    public Configuration configuration() {
        return configuration;
    }

    /** What in the configuration was read as it was meant, and not as it was written. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private Configuration configure(Path file) throws IOException {
        if (!Files.exists(file)) {
            Path unfinished = file.resolveSibling(CONFIGURATION + ".new");
            try (InputStream usual = Objects.requireNonNull(Site.class.getResourceAsStream(CONFIGURATION))) {
                Files.copy(usual, unfinished, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(unfinished, file);
        }
        return YamlFile.read(file, warnings::add, ConfigurationReader::read);
    }
}
