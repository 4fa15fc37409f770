package univac.disks.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** All that this package asks of the host's file system. The crash test has one that can lose its power. */
public interface Host {
    /** This computer. */
    Host LOCAL = new LocalHost(true);

    /** This computer, for files that go when the command ends. Nothing is forced. */
    Host TEMPORARY = new LocalHost(false);

    /**
     * What the host says of a file without reading it.
     *
     * @param identity is the same through any link to the file, and differs in a copy
     * @param changed when anything about it was last changed, which a program cannot set back
     */
    record Stamp(String identity, long size, Instant modified, Instant changed) {
        boolean hasContentOf(Stamp other) {
            return size == other.size && modified.equals(other.modified);
        }
    }

    /** Opens an image, which others may read until {@link ByteStore#claim}. Fails if another process is writing it. */
    ByteStore openImage(Path image, boolean mayWrite) throws IOException;

    ByteStore open(Path file, boolean mayWrite) throws IOException;

    /** Makes an empty file. It gets the permissions of the model, if there is such a file. */
    ByteStore create(Path file, Path model) throws IOException;

    /** An empty store that is never forced, and goes when it is closed. */
    ByteStore scratch() throws IOException;

    boolean exists(Path file);

    boolean isWritable(Path file);

    /** The file's own path, with no links in it. */
    Path realPath(Path file) throws IOException;

    Stamp stamp(Path file) throws IOException;

    /** The names in a folder. One that is absent or closed to us has none. */
    List<String> list(Path folder);

    /** Makes a folder that whoever may use its parent may use, unless it is there. */
    void makeFolder(Path folder) throws IOException;

    /** Removes a file or an empty folder, if it is there. */
    void delete(Path file) throws IOException;

    /** Gives a file a new name at one stroke, in place of any file that has it. */
    void rename(Path file, Path name) throws IOException;

    /** Returns when the names in a folder would outlast a power cut. */
    void forceFolder(Path folder) throws IOException;

    /** When the host was last started, if that is known. */
    Optional<Instant> started();
}
