package univac.os3.data;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;

/** Takes blocks apart into records, and puts rewritten records back. */
final class SequentialInput implements AccessMethod {
    private final Blocks.Input blocks;
    private final RecordLayout layout;
    private final int prefix;
    private final boolean reversed;

    private byte[] block = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** Where each record of the block starts, and then where the last ends. */
    private int[] starts = new int[64];

    private int records;
    private int taken;
    private boolean changed;

    SequentialInput(Blocks.Input blocks, RecordLayout layout, boolean reversed) {
        this.blocks = blocks;
        this.layout = layout;
        this.reversed = reversed;
        prefix = layout.format().prefix();
    }

    @Override
    public @Nullable Result next() {
        while (taken == records) {
            putBack();
            byte[] next = blocks.read();
            if (next == null) {
                return null;
            }
            split(next);
        }
        int index = reversed ? records - 1 - taken : taken;
        taken++;
        return Result.of(Arrays.copyOfRange(block, starts[index] + prefix, starts[index + 1]));
    }

    RecordLayout layout() {
        return layout;
    }

    int reelIndex() {
        return blocks.reelIndex();
    }

    /** Reads over so many records, and gives whether they were there and a block ends with them. */
    boolean pass(long count) {
        for (long left = count; left > 0; left--) {
            if (next() == null) {
                return false;
            }
        }
        return taken == records;
    }

    /** The next whole block, or null at the end. */
    byte @Nullable [] nextBlock() {
        taken = records;
        return blocks.read();
    }

    @Override
    public Result rewrite(Request request) {
        int start = starts[taken - 1] + prefix;
        int length = starts[taken] - start;
        if (request.record().length != length) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    "a record of %d bytes cannot replace one of %d".formatted(request.record().length, length));
        }
        System.arraycopy(request.record(), 0, block, start, length);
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
            blocks.replace(block);
        }
    }

    private void split(byte[] next) {
        block = next;
        taken = 0;
        records = 0;
        int end = layout.format() == RecordFormat.VARIABLE ? lengthField(0, block.length) : block.length;
        int count = 0;
        starts[0] = prefix;
        while (starts[count] < end) {
            int at = starts[count];
            if (++count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count] = switch (layout.format()) {
                case FIXED -> Math.min(end, at + layout.recordSize());
                case VARIABLE -> at + lengthField(at, end);
                case UNDEFINED -> end;
            };
        }
        records = count;
    }

    private int lengthField(int at, int end) {
        int length = at + prefix <= end ? ByteBuffer.wrap(block).getChar(at) : 0;
        if (length < prefix || at + length > end) {
            throw new FileException(
                    FileStatus.PERMANENT_ERROR,
                    "%s: byte %d of the block is not the length field of a variable %s"
                            .formatted(blocks.place(), at + 1, at == 0 ? "block" : "record"));
        }
        return length;
    }
}
