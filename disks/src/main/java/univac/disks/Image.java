package univac.disks;

import java.nio.file.Path;
import org.apiguardian.api.API;
import univac.disks.store.Host;
import univac.disks.store.MountMode;

/** A reel or a pack as an open host file. Its methods throw {@link MediaException}. */
public sealed interface Image extends AutoCloseable permits TapeImage, CkdPack, SectorPack {
    /**
     * Opens an image of whichever kind its content shows. One that the host does not let us write is read-only too.
     * Each write goes straight to the file, and no undo record is kept.
     */
    static Image open(Path path, boolean readOnly) {
        return open(Host.LOCAL, path, readOnly ? MountMode.READ_ONLY : MountMode.DIRECT);
    }

    /** The same, with a choice of what becomes of the writes. */
    @API(status = API.Status.INTERNAL)
    static Image open(Host host, Path path, MountMode mode) {
        ImageFile file;
        try {
            file = ImageFile.open(host, path, mode);
        } catch (MediaException refusal) {
            throw new UnavailableException(refusal);
        }
        try {
            return ImageFormats.recognise(file);
        } catch (MediaException refused) {
            file.close();
            throw refused;
        }
    }

    Path path();

    boolean isReadOnly();

    /** How often the host file has been changed since it was opened. */
    long changes();

    /** What decides when its writes count. */
    @API(status = API.Status.INTERNAL)
    default ImageControl control() {
        return new ImageControl((HostImage) this);
    }

    @Override
    void close();
}
