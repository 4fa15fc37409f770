package univac.os3.sequential;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordLayout;
import univac.os3.data.AccessMethod;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.Deblocker;

/** Takes blocks apart into records, and puts rewritten records back. */
public final class SequentialInput implements AccessMethod.BlockReader {
    private final Blocks.Input blocks;
    private final RecordLayout layout;
    private final Deblocker block;
    private final boolean reversed;

    private int records;
    private int taken;
    private boolean changed;

    /** The records before the present block. */
    private int before;

    /** The tracks that have been read, each under the number of records before it. */
    private final NavigableMap<Integer, Integer> tracks = new TreeMap<>();

    public SequentialInput(Blocks.Input blocks, RecordLayout layout, boolean reversed) {
        this.blocks = blocks;
        this.layout = layout;
        this.reversed = reversed;
        block = new Deblocker(layout, blocks::place);
    }

    @Override
    public @Nullable Result next() {
        while (taken == records) {
            putBack();
            byte[] next = blocks.read();
            if (next == null) {
                return null;
            }
            before += records;
            blocks.trackBegun().ifPresent(track -> tracks.put(before, track));
            taken = 0;
            // A block that cannot be split leaves no records behind.
            records = 0;
            records = block.split(next);
        }
        int index = reversed ? records - 1 - taken : taken;
        taken++;
        return Result.of(block.record(index));
    }

    @Override
    public RecordLayout layout() {
        return layout;
    }

    @Override
    public int reelIndex() {
        return blocks.reelIndex();
    }

    /** Reads over so many records, and gives whether they were there and a block ends with them. */
    public boolean pass(long count) {
        for (long left = count; left > 0; left--) {
            if (next() == null) {
                return false;
            }
        }
        return taken == records;
    }

    @Override
    public byte @Nullable [] nextBlock() {
        taken = records;
        return blocks.read();
    }

    @Override
    public Result rewrite(Request request) {
        block.replace(taken - 1, request.record());
        changed = true;
        return Result.DONE;
    }

    @Override
    public boolean isOnTape() {
        return blocks.isOnTape();
    }

    @Override
    public void changeReel() {
        if (isOnTape()) {
            taken = records;
            blocks.changeReel();
        }
    }

    @Override
    public void endBlock() {
        taken = records;
    }

    @Override
    public OptionalInt passed() {
        return tracks.isEmpty() ? OptionalInt.empty() : OptionalInt.of(before + taken);
    }

    @Override
    public OptionalInt approach(int wanted) {
        Map.Entry<Integer, Integer> track = tracks.floorEntry(wanted);
        if (track != null && wanted >= before && wanted <= before + records) {
            taken = wanted - before;
        } else if (track != null && (wanted < before || track.getKey() > before)) {
            putBack();
            blocks.seek(track.getValue());
            before = track.getKey();
            records = 0;
            taken = 0;
        }
        return passed();
    }

    @Override
    public void prepareForMotion() {
        blocks.prepareForMotion();
        endBlock();
    }

    @Override
    public void close(boolean rewind) {
        putBack();
        blocks.close(rewind);
    }

    private void putBack() {
        if (changed) {
            changed = false;
            blocks.replace(block.block());
        }
    }
}
