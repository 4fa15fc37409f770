package univac.console.image.reel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.ReelContents;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeDamage;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.TapeLabels;

/** Goes forward through a reel from its load point, and finds its files as its survey did, even beyond damage. */
public final class ReelCursor {
    private static final int MOST_LABELS = 64;

    private final TapeImage reel;
    private final boolean numbered;
    private final Consumer<TapeDamage> onDamage;
    private int marks;
    private boolean ended;

    public ReelCursor(TapeImage reel, ReelContents contents, Consumer<TapeDamage> onDamage) {
        this.reel = reel;
        this.onDamage = onDamage;
        numbered = contents.numbered();
        reel.rewind();
    }

    /** Goes to the data of a file that lies ahead. */
    public void toData(TapeFile file) {
        while (marks < file.marks() && !ended) {
            read();
        }
    }

    /** The next block, without any number. At a tape mark, which it passes, and at the end it gives null. */
    @Nullable
    Block next() {
        if (!(read() instanceof Block block)) {
            return null;
        }
        return numbered
                ? new Block(
                        ArrayUtils.subarray(block.data(), TapeLabels.BLOCK_NUMBER, block.data().length), block.bad())
                : block;
    }

    /** Reads up to the next tape mark. */
    public Optional<TapeLabels> labels() {
        List<byte[]> group = new ArrayList<>();
        for (TapeItem item = read(); item instanceof Block block; item = read()) {
            if (group.size() < MOST_LABELS) {
                group.add(block.data());
            }
        }
        return TapeLabels.parse(group);
    }

    long offset() {
        return reel.offset();
    }

    private TapeItem read() {
        TapeItem item = ended ? Mark.END : reel.read(onDamage);
        ended = item == Mark.END;
        marks += item == Mark.TAPE_MARK ? 1 : 0;
        return item;
    }
}
