package univac.system.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Temporary folders. They are numbered, since two jobs of one name may both wait to be handed over. */
public final class DiscardedFolders implements SpoolFolders {
    private final TemporaryFolder scratch;
    private int made;

    public DiscardedFolders(TemporaryFolder scratch) {
        this.scratch = scratch;
    }

    @Override
    public Path create(String job) throws IOException {
        return Files.createDirectory(scratch.resolve("spool" + ++made));
    }

    @Override
    public Optional<Path> earlier(String job) {
        return Optional.empty();
    }

    @Override
    public void release(Path folder) {
        TemporaryFolder.delete(folder);
    }
}
