package univac.console.site;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.disks.store.Host;
import univac.disks.store.NewFile;

/** A site's folder, held by this process alone until it is closed. */
public final class Site implements AutoCloseable {
    private static final String CONFIGURATION = "site.yaml";

    private final Path folder;
    private final boolean lasting;

    /** Null for a site that may not be written, and that nobody has ever locked. */
    private final @Nullable FileChannel lock;

    private final List<String> warnings = new ArrayList<>();
    private final Configuration configuration;

    private Site(Path folder, boolean lasting) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.lasting = lasting;
        Path lockFile = folder.resolve("site.lock");
        boolean locked = Files.exists(lockFile);
        boolean writable = Files.isWritable(locked ? lockFile : folder);
        lock = writable ? FileChannel.open(lockFile, CREATE, WRITE) : locked ? FileChannel.open(lockFile) : null;
        try {
            if (lock != null && !tryLock(lock, !writable)) {
                throw new SiteException("another u9400 is using the site " + folder);
            }
            configuration = lasting ? configure(folder.resolve(CONFIGURATION)) : Configuration.USUAL;
        } catch (IOException | RuntimeException fault) {
            close();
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
        if (lock != null) {
            lock.close();
        }
    }

    boolean isLasting() {
        return lasting;
    }

    /** A site that may not be written is shared by all who only read it. */
    private static boolean tryLock(FileChannel lock, boolean shared) throws IOException {
        try {
            return lock.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private Configuration configure(Path file) throws IOException {
        if (!Files.exists(file)) {
            try (InputStream usual = Objects.requireNonNull(Site.class.getResourceAsStream(CONFIGURATION));
                    NewFile made = new NewFile(Host.LOCAL, file)) {
                usual.transferTo(made.stream());
                made.keep();
            }
        }
        return YamlFile.read(file, warnings::add, ConfigurationReader::read);
    }
}
