package univac.console.image.reel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import univac.disks.ReelContents;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeImage;
import univac.disks.TapeItem.Block;
import univac.disks.TapeLabels;
import univac.disks.TapeLabels.Kind;
import univac.disks.records.BlockDecoder;
import univac.disks.records.BlockFormat;

/**
 * Reads one file's records as they are recorded, from reel to reel. Unlike a job, it translates nothing, and can go on
 * past damage.
 */
public final class TapeFileReader {
    /** One reel's part of the file. */
    public record Part(String serial, TapeImage reel, ReelContents contents, TapeFile file) {}

    private final Consumer<String> onDamage;
    private final BlockDecoder decoder;
    private String file = "";
    private int blocks;

    /** The reading goes on after each piece of damage, unless being told of it throws. */
    public TapeFileReader(BlockFormat format, BlockDecoder.Receiver receiver, Consumer<String> onDamage) {
        this.onDamage = onDamage;
        decoder = new BlockDecoder(format, receiver, this::damage);
    }

    public void read(List<Part> parts) {
        for (Part part : parts) {
            ReelCursor cursor = new ReelCursor(part.reel(), part.contents(), damage -> {
                if (damage.lost()) {
                    decoder.lose();
                }
                onDamage.accept(damage.message());
            });
            readPart(part, cursor);
        }
        if (parts.get(parts.size() - 1).file().continued()) {
            damage("the file goes on to another reel; name it with --next");
        } else {
            decoder.finish();
        }
    }

    /** Reads a part with a cursor that has not yet passed it. */
    public void readPart(Part part, ReelCursor cursor) {
        TapeLabels header = part.file().header();
        if (file.isEmpty() && header != null && header.volumeSequence() > 1) {
            decoder.lose();
        }
        file = "%s, file %d".formatted(part.serial(), part.file().place());
        blocks = 0;
        cursor.toData(part.file());
        long offset = cursor.offset();
        for (Block block = cursor.next(); block != null; offset = cursor.offset(), block = cursor.next()) {
            blocks++;
            if (block.bad()) {
                decoder.lose();
                damage("the image marks the block at offset %d as bad, so its records cannot be trusted"
                        .formatted(offset));
            } else {
                decoder.take(block.data());
            }
        }
        if (header != null) {
            check(cursor.labels().filter(labels -> labels.kind() != Kind.HDR));
        }
    }

    public void finish() {
        decoder.finish();
    }

    private void check(Optional<TapeLabels> trailer) {
        if (trailer.isEmpty()) {
            damage("the file has no trailer labels, so its writing was not finished");
        } else if (!trailer.get().counts(blocks)) {
            damage("the trailer label counts " + trailer.get().blocks() + " blocks");
        }
    }

    private void damage(String cause) {
        onDamage.accept("%s, block %d: %s".formatted(file, blocks, cause));
    }
}
