package univac.disks;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A reel: blocks and tape marks, and a place among them. A write erases all that lay beyond it. */
public sealed interface TapeImage extends Image permits AwsTape {
    /** Makes an AWS reel that holds no file: labelled if it is given a serial, else blank. */
    static void create(Path path, @Nullable String serial) {
        ImageFile.create(path, file -> {
            if (serial != null) {
                TapeImage reel = new AwsTape(file);
                reel.write(VolumeLabel.forReel(serial));
                reel.write(TapeLabels.emptyHeader());
                reel.writeMark();
            }
        });
    }

    TapeItem read();

    /** Moves back over one item. A block's bytes are in their forward order. */
    TapeItem readBackward();

    void write(byte[] block);

    /** Writes a tape mark, and passes all that was written before it to the host. */
    void writeMark();

    /** Erases from here to the end. */
    void erase();

    void rewind();

    /** The offset in the host file, which is 0 at the load point. */
    long offset();
}
