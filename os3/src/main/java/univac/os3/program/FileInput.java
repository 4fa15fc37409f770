package univac.os3.program;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordLayout;

/** A file that is being read, from reel to reel if need be. Read it either by records or by blocks. */
public interface FileInput extends AutoCloseable {
    /** That of the labels, or else the program's. */
    RecordLayout layout();

    /** The next record, without the length field of a variable one, or null at the end. */
    byte @Nullable [] read();

    /** The next block, with its length fields, or null at the end. A card or a keyed record is a block by itself. */
    byte @Nullable [] readBlock();

    /** Which of its reels the last block came from, counting from 0. */
    int reel();

    /** The number of the last record of a relative file, which may have gaps. It is 0 for any other file. */
    @API(status = API.Status.INTERNAL)
    default int number() {
        return 0;
    }

    /** Closes the file, and leaves a reel where it stands. */
    void closeWithoutRewind();

    @Override
    void close();
}
