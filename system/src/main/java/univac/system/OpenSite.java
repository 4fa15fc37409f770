package univac.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.console.site.Configuration;
import univac.console.site.Site;
import univac.console.site.Volumes;
import univac.disks.store.Host;
import univac.os3.supervisor.Event;
import univac.system.host.DiscardedFolders;
import univac.system.host.KeptFolders;
import univac.system.host.SpoolFolders;
import univac.system.host.TemporaryFolder;

/** What a machine holds open on the host: its site, its volumes and a temporary folder. */
@API(status = API.Status.INTERNAL)
public final class OpenSite implements AutoCloseable {
    private final @Nullable Path folder;
    private final @Nullable Path output;
    private final TemporaryFolder scratch;
    private final DiscardedFolders discarded;
    private final Site site;
    private final Volumes volumes;

    /**
     * @param folder null for a temporary site
     * @param output null if the jobs' output is not to be kept
     */
    OpenSite(@Nullable Path folder, @Nullable Path output) throws IOException {
        this.folder = folder;
        this.output = output;
        scratch = new TemporaryFolder();
        discarded = new DiscardedFolders(scratch);
        try {
            site = folder == null ? Site.temporary(scratch.resolve("site")) : Site.lasting(folder);
        } catch (IOException | RuntimeException fault) {
            scratch.close();
            throw fault;
        }
        volumes = new Volumes(site, folder != null || output != null);
    }

    /** The folder of a lasting site. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** The folder that was named for the jobs' output. */
    public Optional<Path> output() {
        return Optional.ofNullable(output);
    }

    public Configuration configuration() {
        return site.configuration();
    }

    public Volumes volumes() {
        return volumes;
    }

    public TemporaryFolder scratch() {
        return scratch;
    }

    /** Copies to a job's folder the images that it has written, if they are shadows or a temporary site's. */
    public void keepImages(Event.Ended job) {
        if (output != null) {
            volumes.deliver(job.report().volumes(), job.folder());
        }
    }

    /** The host of the jobs' spool, which needs care against a crash only if it is kept. */
    public Host spoolHost() {
        return output == null ? Host.TEMPORARY : Host.LOCAL;
    }

    List<String> warnings() {
        return site.warnings();
    }

    SpoolFolders spoolFolders() throws IOException {
        return output == null ? discarded : new KeptFolders(output);
    }

    @Override
    public void close() throws IOException {
        try (scratch;
                site) {
            volumes.close();
        }
    }
}
