package univac.disks.store;

import static univac.disks.store.Pages.PAGE;
import static univac.disks.store.Pages.SECTOR;
import static univac.disks.store.Pages.SECTORS_IN_PAGE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import univac.disks.store.Frame.State;
import univac.disks.store.UndoRecord.Placed;

/**
 * Holds an undo record against its image, and finds the states to which the image can be taken back. The record counts
 * only if it explains the whole image, since somebody may have changed or replaced that after the crash: each sector
 * that it names must have a content that it knows, and all others must be as they were at its beginning.
 */
final class Recovery {
    private final ByteStore image;
    private final UndoRecord record;
    private final List<Point> commits = new ArrayList<>();
    private final List<Save> saves = new ArrayList<>();

    /** The sectors that the record names, and those of them whose present content it knows. */
    private final BitSet named = new BitSet();

    private final BitSet known = new BitSet();
    private long shortest;
    private long longest;
    private boolean undoing;

    /** @param savesBefore how many pages had been saved when the image was in this state */
    private record Point(State state, int savesBefore) {}

    private record Save(int page, long place) {}

    Recovery(ByteStore image, UndoRecord record) throws IOException {
        this.image = image;
        this.record = record;
        State first = record.begin().state();
        commits.add(new Point(first, 0));
        shortest = first.size();
        longest = first.size();
        for (Placed placed = record.next(null); placed != null; placed = record.next(placed)) {
            if (placed.frame() instanceof Frame.Saved saved) {
                readSaved(saved.pages(), placed.content());
            } else if (placed.frame() instanceof Frame.Written written) {
                readWritten(written);
            } else if (placed.frame() instanceof Frame.Commit commit) {
                commits.add(new Point(commit.state(), saves.size()));
            } else {
                undoing |= placed.frame() instanceof Frame.Undoing;
            }
        }
    }

    /** Whether an undo had begun. */
    boolean isUndoing() {
        return undoing;
    }

    /** The image as it was before the record's writer. */
    Snapshot start() {
        return snapshot(commits.get(0));
    }

    /**
     * The latest state that the image has whole, or nothing if another program has changed it.
     *
     * @param tornSectors how many sectors may hold anything, because a power cut may have torn them
     */
    Optional<Snapshot> latest(int tornSectors) throws IOException {
        Snapshot start = start();
        if (image.size() < shortest || image.size() > longest || unknownSectors() > tornSectors || !start.isWhole()) {
            return Optional.empty();
        }
        for (int index = commits.size() - 1; index > 0 && !undoing; index--) {
            Snapshot commit = snapshot(commits.get(index));
            if (commit.isWhole()) {
                return Optional.of(commit);
            }
        }
        return Optional.of(start);
    }

    private Snapshot snapshot(Point point) {
        Snapshot snapshot = new Snapshot(image, record, point.state());
        saves.subList(point.savesBefore(), saves.size()).forEach(save -> snapshot.offer(save.page(), save.place()));
        return snapshot;
    }

    /** A sector at which the file has ended may be zeros, since the host can store a new size before the bytes. */
    private int unknownSectors() throws IOException {
        BitSet doubtful = (BitSet) named.clone();
        doubtful.andNot(known);
        byte[] found = new byte[SECTOR];
        int unknown = 0;
        for (int sector = doubtful.nextSetBit(0); sector >= 0; sector = doubtful.nextSetBit(sector + 1)) {
            image.readPadded((long) sector * SECTOR, found, 0, SECTOR);
            unknown += sector >= shortest / SECTOR && Pages.isZeros(found, 0, SECTOR) ? 0 : 1;
        }
        return unknown;
    }

    private void readSaved(ByteBuffer pages, long content) throws IOException {
        byte[] old = new byte[PAGE];
        byte[] found = new byte[PAGE];
        while (pages.hasRemaining()) {
            long place = content + pages.position();
            int page = UndoRecord.takePage(pages, old);
            saves.add(new Save(page, place));
            image.readPadded(Pages.startOf(page), found, 0, PAGE);
            for (int at = 0; at < PAGE; at += SECTOR) {
                note(page * SECTORS_IN_PAGE + at / SECTOR, Arrays.equals(old, at, at + SECTOR, found, at, at + SECTOR));
            }
        }
    }

    private void readWritten(Frame.Written written) throws IOException {
        shortest = Math.min(shortest, written.shortest());
        ByteBuffer runs = written.runs();
        while (runs.hasRemaining()) {
            int first = runs.getInt();
            byte[] found = new byte[runs.getInt() * SECTOR];
            image.readPadded((long) first * SECTOR, found, 0, found.length);
            longest = Math.max(longest, (long) first * SECTOR + found.length);
            for (int at = 0; at < found.length; at += SECTOR) {
                note(first + at / SECTOR, runs.getInt() == Pages.checksum(found, at));
            }
        }
    }

    private void note(int sector, boolean matches) {
        named.set(sector);
        if (matches) {
            known.set(sector);
        }
    }
}
