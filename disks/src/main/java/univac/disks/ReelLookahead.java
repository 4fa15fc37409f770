package univac.disks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** Tells what a write on a reel would erase, even beyond damage. It leaves the head where it was. */
@API(status = API.Status.INTERNAL)
public final class ReelLookahead {
    /** Enough to reach the first header of a reel that starts with tape marks or a leader. */
    private static final int FIRST_ITEMS = 16;

    private final FramedTape tape;

    public ReelLookahead(TapeImage reel) {
        tape = (FramedTape) reel;
    }

    /** The header labels from the head on. */
    public List<TapeLabels> headers() {
        return tape.peek(reel -> headers(reel, Long.MAX_VALUE));
    }

    /** Those that lie near the load point, with a volume label before them or not. */
    public List<TapeLabels> firstHeaders() {
        return tape.peek(reel -> {
            reel.rewind();
            return headers(reel, FIRST_ITEMS);
        });
    }

    /** Whether the reel has a volume label and data, and yet no header that starts a file. */
    public boolean hasOnlyStrayData() {
        boolean data = tape.peek(reel -> {
            reel.rewind();
            return reel.read(damage -> {}) instanceof Block first
                    && VolumeLabel.serial(first.data()).isPresent()
                    && hasData(reel);
        });
        return data && firstHeaders().stream().limit(1).noneMatch(header -> header.startsFile(true));
    }

    /** Reads on to anything but tape marks and the labels of an empty reel. Damage counts as data. */
    static boolean hasData(TapeImage reel) {
        try {
            for (TapeItem item = reel.read(); item != Mark.END; item = reel.read()) {
                if (item instanceof Block block && !isOfEmptyReel(block)) {
                    return true;
                }
            }
            return false;
        } catch (MediaException damaged) {
            return true;
        }
    }

    private static List<TapeLabels> headers(TapeImage reel, long items) {
        List<TapeLabels> headers = new ArrayList<>();
        TapeItem item = Mark.TAPE_MARK;
        for (long left = items; left > 0 && item != Mark.END; left--) {
            item = reel.read(damage -> {});
            if (item instanceof Block block) {
                labelIn(block)
                        .filter(label -> label.kind() == TapeLabels.Kind.HDR)
                        .ifPresent(headers::add);
            }
        }
        return headers;
    }

    /** A labelling program may add second labels and users' labels, or leave a whole file with no blocks. */
    private static boolean isOfEmptyReel(Block block) {
        return VolumeLabel.serial(block.data()).isPresent()
                || labelIn(block).filter(TapeLabels::isPlaceholder).isPresent()
                || TapeLabels.text(block.data())
                        .filter(text -> text.matches("(?s)((VOL|HDR|EOF)[2-9]|UVL\\d|U[HT]L\\d).*"))
                        .isPresent();
    }

    private static Optional<TapeLabels> labelIn(Block block) {
        return TapeLabels.parse(List.of(block.data()));
    }
}
