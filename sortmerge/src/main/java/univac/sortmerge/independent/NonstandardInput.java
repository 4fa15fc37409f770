package univac.sortmerge.independent;

import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.disks.TapeItem;
import univac.disks.VolumeLabel;
import univac.os3.message.FileMessage;
import univac.os3.program.AssignedFile;
import univac.os3.program.LabelRoutine;
import univac.os3.program.LabelRoutine.Occasion;
import univac.os3.program.TapeReel;
import univac.os3.program.UnreadableBlock;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.NonstandardLabels;

/** The blocks of a file with its owner's labels. Each reel has header labels, its data, and trailer labels. */
final class NonstandardInput {
    private static final int MOST_LABELS = 64;

    private final String lfd;
    private final List<TapeReel> reels;
    private final Blocking blocking;
    private final FileOptions options;
    private final @Nullable LabelRoutine exit;
    private int index = -1;

    /** With no exit, the labels are bypassed. */
    NonstandardInput(AssignedFile file, Blocking blocking, FileOptions options, @Nullable LabelRoutine exit) {
        lfd = file.lfd();
        reels = file.reels();
        this.blocking = blocking;
        this.options = options;
        this.exit = exit;
    }

    /** The next block, or null at the end of the last reel. */
    byte @Nullable [] read() {
        if (index < 0) {
            startReel(options.rewindsFirst());
        }
        TapeItem item = reel().read();
        while (!(item instanceof TapeItem.Block) && goesOn()) {
            passTrailer(Occasion.END_OF_VOLUME);
            reel().rewind();
            startReel(true);
            item = reel().read();
        }
        if (item instanceof TapeItem.Block block) {
            if (block.bad()) {
                throw new UnreadableBlock(
                        FileMessage.UNUSABLE, lfd, reel().serial() + " has a block that is marked as bad");
            }
            return block.data();
        }
        passTrailer(Occasion.END_OF_FILE);
        if (options.rewindsAfter()) {
            reel().rewind();
        }
        return null;
    }

    private TapeReel reel() {
        return reels.get(index);
    }

    private void startReel(boolean rewinds) {
        index++;
        if (rewinds) {
            reel().rewind();
        }
        if (exit == null) {
            reel().passMarks(1);
            return;
        }
        int shown = showLabels(exit, Occasion.OPENING);
        if (shown > 0 && !new NonstandardLabels(reel(), blocking).dataStartsHere(shown)) {
            reel().passMarks(1);
        }
    }

    private void passTrailer(Occasion occasion) {
        if (exit == null || showLabels(exit, occasion) > 0) {
            reel().passMarks(1);
        }
    }

    /** Gives how many labels the exit had seen when it asked for no more, or 0 if the tape mark came first. */
    private int showLabels(LabelRoutine routine, Occasion occasion) {
        for (int shown = 1; reel().read() instanceof TapeItem.Block label; shown++) {
            if (shown > MOST_LABELS) {
                throw Faults.failure(
                        reel().serial() + " HAS MORE THAN " + MOST_LABELS + " BLOCKS WHERE ITS LABELS SHOULD BE");
            }
            if (!routine.show(label.data(), occasion)) {
                return shown;
            }
        }
        return 0;
    }

    /** No label says that the file goes on, so it does if VOL names another reel, which is not blank or a scratch one. */
    private boolean goesOn() {
        if (index + 1 == reels.size()) {
            return false;
        }
        TapeReel next = reels.get(index + 1);
        next.rewind();
        TapeItem first = next.read();
        return first instanceof TapeItem.Block block
                ? VolumeLabel.serial(block.data()).isEmpty()
                : first != TapeItem.Mark.END;
    }
}
