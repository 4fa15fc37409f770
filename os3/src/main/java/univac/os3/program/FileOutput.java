package univac.os3.program;

import univac.disks.RecordLayout;

/** A file that is being written, from reel to reel if need be. A printer prints each record on a line. */
public interface FileOutput extends AutoCloseable {
    /** The layout that the file has been given, or that it had if it is being extended. */
    RecordLayout layout();

    /** Adds a record, given without the length field of a variable one. Blanks fill out a fixed one. */
    void write(byte[] record);

    /** Adds a block that the program has made up to the file's layout, and does not change afterwards. */
    void writeBlock(byte[] block, int records);

    /** Whether the next block will go on another reel. */
    boolean needsNextReel();

    /** Closes the file, and leaves a reel where it stands. */
    void closeWithoutRewind();

    @Override
    void close();
}
