package univac.disks;

import java.util.Arrays;
import java.util.Optional;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** The TPC format: each block follows its length in two bytes, and is padded to an even size. Zero is a tape mark. */
final class TpcTape extends FramedTape {
    private static final int FIELD = Short.BYTES;
    private static final int LONGEST = 0xFFFF;
    private static final int MOST_LAST_MARKS = 4;

    /** Where each item before the head starts, since nothing in the image leads back. */
    private long[] starts = new long[64];

    private int passed;

    TpcTape(ImageFile file) {
        super(file);
    }

    @Override
    public TapeFormat format() {
        return TapeFormat.TPC;
    }

    /**
     * Whether the lengths lead from the start exactly to the end of the file. Any bytes do so now and then, so a file
     * without the name must also end as a reel does: with a few tape marks, or with one if two blocks have the same length.
     */
    boolean isWhole(boolean named) {
        int before = 0;
        boolean repeats = false;
        long marks = 0;
        long at = 0;
        while (bytes.has(at, FIELD)) {
            int length = bytes.number(at, FIELD);
            marks = length == 0 ? marks + 1 : 0;
            repeats |= length > 0 && length == before;
            before = length > 0 ? length : before;
            at += span(length);
        }
        boolean endsWell = repeats ? marks > 0 : marks >= 2 && marks <= MOST_LAST_MARKS;
        return at == file.size() && before > 0 && (named || endsWell);
    }

    @Override
    TapeItem next() {
        if (!bytes.has(offset, 1)) {
            return Mark.END;
        }
        if (!bytes.has(offset, FIELD)) {
            throw damage(offset, "the image is cut short in a length");
        }
        int length = bytes.number(offset, FIELD);
        byte[] data = bytes.copy(offset + FIELD, length);
        if (data == null) {
            throw damage(offset, "the image is cut short in a block of " + length + " bytes");
        }
        pass(length);
        return length == 0 ? Mark.TAPE_MARK : new Block(data);
    }

    @Override
    TapeItem previous() {
        forgetFromHead();
        if (passed == 0) {
            return Mark.END;
        }
        long start = starts[passed - 1];
        offset = start;
        TapeItem item = next();
        offset = start;
        return item;
    }

    /** The format has no second length to be wrong. */
    @Override
    Optional<TapeItem> nextDespiteBackLength() {
        return Optional.empty();
    }

    /** Nor has it anything by which a block could be found again. */
    @Override
    boolean resumeAt(long place) {
        return false;
    }

    @Override
    void frame(Block block) {
        int length = block.data().length;
        if (block.bad() || length == 0 || length > LONGEST) {
            throw damage(offset, "a TPC image holds only good blocks of 1 to " + LONGEST + " bytes");
        }
        bytes.putNumber(length, FIELD);
        bytes.put(block.data(), 0, length);
        bytes.putNumber(0, length % 2);
        pass(length);
    }

    @Override
    void frameMark() {
        bytes.putNumber(0, FIELD);
        pass(0);
    }

    private void pass(int length) {
        forgetFromHead();
        if (passed == starts.length) {
            starts = Arrays.copyOf(starts, 2 * passed);
        }
        starts[passed++] = offset;
        offset += span(length);
    }

    private void forgetFromHead() {
        while (passed > 0 && starts[passed - 1] >= offset) {
            passed--;
        }
    }

    private static int span(int length) {
        return FIELD + length + length % 2;
    }
}
