package univac.sortmerge.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import univac.disks.TapeItem;
import univac.os3.program.AssignedFile;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.os3.program.UserLabels;
import univac.sortmerge.message.SortMessage;

/**
 * Tells an owner's labels from data, on a reel that has no standard ones. Nothing marks them, so this goes by the shape
 * of the reel: a few blocks, a tape mark, the data, and perhaps a few more blocks. docs/reference/sorts.md gives the rules.
 */
@API(status = API.Status.INTERNAL)
public final class NonstandardLabels {
    /** The most blocks that are guessed to be labels. */
    private static final int FEW = 8;

    public enum Finding {
        NONE,
        /** They have the shape of labels, but are as likely to be a short file. */
        POSSIBLE,
        PRESENT
    }

    private final TapeReel reel;
    private final Blocking blocking;
    private int blocks;

    public NonstandardLabels(TapeReel reel, Blocking blocking) {
        this.reel = reel;
        this.blocking = blocking;
    }

    /** Whether a file starts a reel that has no standard labels, with nothing in job control to say where its data is. */
    public static boolean mayStart(AssignedFile file) {
        return file.device() == AssignedFile.Device.TAPE
                && !file.isPositioned()
                && file.labels() == AssignedFile.Labels.NONE;
    }

    /** For a sort that has no way to bypass labels: tells the operator if it may be about to take some for its data. */
    static void notice(Step step, AssignedFile file, Blocking blocking) {
        if (mayStart(file) && new NonstandardLabels(file.reels().get(0), blocking).search() != Finding.NONE) {
            step.console(SortMessage.LABELS_POSSIBLE.line(file.volumes().get(0)));
        }
    }

    /** How many blocks the last search found before the first tape mark. */
    public int blocks() {
        return blocks;
    }

    /** Looks at the start of the reel, and rewinds it. */
    public Finding search() {
        reel.rewind();
        Finding finding = judge();
        reel.rewind();
        return finding;
    }

    /**
     * For a reel on which a label exit has stopped asking for labels, short of a tape mark. Gives whether the data starts
     * here, as it does under NOTPMK, and not after that mark. The reel stays where it is.
     */
    public boolean dataStartsHere(int labels) {
        List<TapeItem> passed = new ArrayList<>();
        Supplier<TapeItem> items = () -> {
            passed.add(reel.read());
            return passed.get(passed.size() - 1);
        };
        List<byte[]> rest = group(items);
        boolean here = !rest.isEmpty() && rest.stream().allMatch(blocking::holds);
        if (here && rest.size() <= FEW && haveLabelLength(rest)) {
            List<byte[]> next = group(items);
            here = next.isEmpty()
                    || !blocking.holds(next.get(0))
                    || (next.size() <= labels && group(items).isEmpty());
        }
        passed.stream().filter(item -> item != TapeItem.Mark.END).forEach(item -> reel.backspace());
        return here;
    }

    private Finding judge() {
        List<byte[]> first = group(reel::read);
        blocks = first.size();
        if (first.isEmpty() || first.size() > FEW) {
            return Finding.NONE;
        }
        List<byte[]> second = group(reel::read);
        if (second.isEmpty() || !blocking.holds(second.get(0))) {
            return Finding.NONE;
        }
        if (first.stream().noneMatch(blocking::holds)) {
            return Finding.PRESENT;
        }
        if (!haveLabelLength(first)) {
            return Finding.NONE;
        }
        boolean outweighed = bytes(second) > bytes(first);
        boolean blocked = second.get(0).length > UserLabels.LENGTH;
        return outweighed && (first.size() == 1 || blocked || hasTrailerAfter(second))
                ? Finding.PRESENT
                : Finding.POSSIBLE;
    }

    private boolean hasTrailerAfter(List<byte[]> data) {
        if (data.size() > FEW && !reel.passMarks(1)) {
            return false;
        }
        List<byte[]> trailer = group(reel::read);
        return !trailer.isEmpty() && trailer.size() < data.size() && haveLabelLength(trailer);
    }

    /** The blocks up to a tape mark, or one more than a few if there are so many. */
    private static List<byte[]> group(Supplier<TapeItem> items) {
        List<byte[]> group = new ArrayList<>();
        while (group.size() <= FEW && items.get() instanceof TapeItem.Block block) {
            group.add(block.data());
        }
        return group;
    }

    private static boolean haveLabelLength(List<byte[]> group) {
        return group.stream().allMatch(block -> block.length == UserLabels.LENGTH);
    }

    private static int bytes(List<byte[]> group) {
        return group.stream().mapToInt(block -> block.length).sum();
    }
}
