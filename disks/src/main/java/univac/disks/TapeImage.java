package univac.disks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.store.Host;

/** A reel: blocks and tape marks, and a place among them. A write erases all that lay beyond it. */
public sealed interface TapeImage extends Image permits FramedTape {
    /** Makes a reel that holds no file, in the format that its name suggests, or else as AWS. */
    static void create(Path path, @Nullable String serial) {
        create(path, TapeFormat.ofName(path).orElse(TapeFormat.AWS), serial);
    }

    /** Makes a reel that holds no file: labelled if it is given a serial, else blank. */
    static void create(Path path, TapeFormat format, @Nullable String serial) {
        FramedTape.create(Host.LOCAL, path, format, serial);
    }

    /** Makes a reel that holds what the writer puts there. Nothing is left of one that could not be finished. */
    static void fill(Path path, TapeFormat format, Consumer<TapeImage> writer) {
        ImageFile.create(path, file -> {
            TapeImage reel = format.on(file);
            writer.accept(reel);
            reel.rewind();
        });
    }

    TapeFormat format();

    TapeItem read();

    /**
     * Reads on past damage, of which it tells. The reel must be rewound before it is next read backward or written.
     * Unless the teller throws, nothing is thrown.
     */
    @API(status = API.Status.INTERNAL)
    default TapeItem read(Consumer<TapeDamage> onDamage) {
        return ((FramedTape) this).readPast(onDamage);
    }

    /** Moves back over one item. A block's bytes are in their forward order. */
    TapeItem readBackward();

    default void write(byte[] block) {
        write(new TapeItem.Block(block));
    }

    /** Only SIMH's format can mark a block as bad. */
    void write(TapeItem.Block block);

    /** Writes a tape mark, and passes all that was written before it to the host. */
    void writeMark();

    /**
     * Makes the writes that follow count only at {@link #finishWriting}, or when the tape is next moved. If the process
     * dies or the host fails before that, the reel ends soundly.
     *
     * @param ending what then lies from here on, unless so little lies here now that it can be kept
     */
    void beginWriting(List<TapeItem> ending);

    void finishWriting();

    /** Erases from here to the end. */
    void erase();

    void rewind();

    /** The offset in the host file, which is 0 at the load point. */
    long offset();
}
