package univac.os3.sequential;

import static univac.os3.volume.Reel.MARKS_FOR_A_FILE;

import java.util.Locale;
import univac.disks.MediaException;
import univac.jcl.Action.MoveTape;
import univac.os3.data.Opening;
import univac.os3.data.ReelProtection;
import univac.os3.volume.Reel;

/**
 * Where MTC has left a reel, which is where the next OPEN starts.
 *
 * @param place the file, from 1
 * @param blocks how many of its data blocks are behind the head
 * @param marks how many tape marks are, by which a file beyond the reel's end is found
 */
public record TapePosition(int place, int blocks, int marks) {
    /** Does the motion. The opening gives the date by which files have expired. */
    public static TapePosition after(MoveTape request, Reel reel, Opening opening) {
        if (request.motion() == MoveTape.Motion.WM) {
            ReelProtection.requireWriteRing(reel);
            Count here = Count.of(reel);
            ReelProtection.requireExpired(reel, here.marks() / MARKS_FOR_A_FILE + 1, opening);
            here.returnTo(reel);
        }
        for (int done = 0; done < request.count(); done++) {
            move(request.motion(), reel);
            if (reel.ranBlank() || (reel.metLoadPoint() && request.motion() == MoveTape.Motion.BB)) {
                throw new MediaException(String.format(
                        Locale.ROOT,
                        "MTC %s,%d meets %s of %s after %d",
                        request.motion(),
                        request.count(),
                        reel.ranBlank() ? "the end of the recording" : "the load point",
                        reel.serial(),
                        done));
            }
        }
        Count here = Count.of(reel);
        TapePosition position = here.position(reel);
        here.returnTo(reel);
        return position;
    }

    private static void move(MoveTape.Motion motion, Reel reel) {
        switch (motion) {
            case FM -> reel.passMarks(1);
            case FB -> reel.read();
            case BB -> reel.backspace();
            case BM -> blocksBack(reel);
            case WM -> reel.writeMark();
            case RL, RU -> reel.leave(0, true);
        }
    }

    /** Goes back over a tape mark, or to the load point. */
    private static int blocksBack(Reel reel) {
        int blocks = 0;
        while (reel.readBackward() != null) {
            blocks++;
        }
        return blocks;
    }

    /** The tape marks behind the head, and the blocks since the last of them. */
    private record Count(int marks, int blocks) {
        /** Leaves the reel at its load point. */
        static Count of(Reel reel) {
            int blocks = blocksBack(reel);
            int marks = 0;
            for (; !reel.metLoadPoint(); marks++) {
                blocksBack(reel);
            }
            return new Count(marks, blocks);
        }

        TapePosition position(Reel reel) {
            if (reel.isLabelled()) {
                return new TapePosition(
                        (marks + 1) / MARKS_FOR_A_FILE + 1, marks % MARKS_FOR_A_FILE == 1 ? blocks : 0, marks);
            }
            return new TapePosition(Math.max(0, marks - reel.passLeadingMarks()) + 1, blocks, marks);
        }

        void returnTo(Reel reel) {
            reel.rewind();
            reel.passMarks(marks);
            for (int i = 0; i < blocks; i++) {
                reel.read();
            }
        }
    }
}
