package univac.disks;

import java.nio.file.Path;

/** A reel or a pack as an open host file. Its methods throw {@link MediaException}. */
public sealed interface Image extends AutoCloseable permits TapeImage, CkdPack, SectorPack {
    /**
     * Opens an image of whichever kind its content shows. One that the host does not let us write is read-only too.
     */
    static Image open(Path path, boolean readOnly) {
        ImageFile file;
        try {
            file = ImageFile.open(path, readOnly);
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

    @Override
    void close();
}
