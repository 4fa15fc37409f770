package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.TapeItem;
import univac.disks.VolumeLabel;
import univac.os3.program.TapeReel;
import univac.sortmerge.step.Faults;

/** The labels of a reel that are the user's affair: nonstandard ones, and those that follow the standard ones. */
final class UserLabels {
    private static final int LENGTH = 80;
    private static final int MOST = 64;

    private UserLabels() {}

    /** The next block, or null at a tape mark or the end of the tape. */
    static byte @Nullable [] block(TapeReel reel) {
        return reel.read() instanceof TapeItem.Block block ? block.data() : null;
    }

    /** The blocks up to the next tape mark. */
    static List<byte[]> readGroup(TapeReel reel) {
        List<byte[]> group = new ArrayList<>();
        for (byte[] label = block(reel); label != null; label = block(reel)) {
            if (group.size() == MOST) {
                throw Faults.failure(reel.serial() + " HAS MORE THAN " + MOST + " BLOCKS WHERE ITS LABELS SHOULD BE");
            }
            group.add(label);
        }
        return group;
    }

    /** The user labels before the tape mark that has just been passed. The reel comes back to where it was. */
    static List<byte[]> readPassed(TapeReel reel) {
        reel.backspace();
        boolean user = true;
        while (user) {
            reel.backspace();
            user = isUserLabel(block(reel));
            if (user) {
                reel.backspace();
            }
        }
        return readGroup(reel);
    }

    /** Writes labels in place of the last few tape marks, and then those marks again. */
    static void insert(TapeReel reel, List<byte[]> labels, int marks) {
        for (int mark = 0; mark < marks; mark++) {
            reel.backspace();
        }
        write(reel, labels, marks);
    }

    static void write(TapeReel reel, List<byte[]> labels, int marks) {
        labels.forEach(reel::write);
        for (int mark = 0; mark < marks; mark++) {
            reel.writeMark();
        }
    }

    /** Whether the reel starts with a volume label. This rewinds it. */
    static boolean isLabelled(TapeReel reel) {
        reel.rewind();
        byte[] first = block(reel);
        reel.rewind();
        return first != null && VolumeLabel.serial(first).isPresent();
    }

    private static boolean isUserLabel(byte @Nullable [] block) {
        return block != null && block.length == LENGTH && List.of("UHL", "UTL").contains(Ebcdic.decode(block, 0, 3));
    }
}
