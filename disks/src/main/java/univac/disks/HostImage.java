package univac.disks;

import java.nio.file.Path;
import java.util.Optional;

/** The part of {@link Image} that every format leaves to its host file. */
abstract class HostImage {
    final ImageFile file;
    Reading reading = new Reading(Optional.empty(), false);

    HostImage(ImageFile file) {
        this.file = file;
    }

    public Path path() {
        return file.path();
    }

    public long changes() {
        return file.changes();
    }

    public boolean isReadOnly() {
        return file.isReadOnly();
    }

    /** Passes to the file any writes that the format still holds. */
    void drain() {}

    /** Drops what the format holds of the file, whose bytes are about to be put back as they were. */
    void forget() {}

    /** How often data has been erased to make room for a write. Only a reel counts that. */
    long overwrites() {
        return 0;
    }

    public void close() {
        file.close();
    }
}
