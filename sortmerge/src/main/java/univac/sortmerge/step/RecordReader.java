package univac.sortmerge.step;

import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.UnreadableBlock;
import univac.sortmerge.engine.Records;

/** Takes a file's blocks apart. Each block is checked before any of its records is given. */
public final class RecordReader extends Records {
    /** What fills out a block of ASCII records. */
    private static final byte PADDING = '^';

    /** Told of a block that cannot be read. If it returns, the block is passed over. */
    @FunctionalInterface
    public interface BadBlock {
        /** The block has no bytes if the drive gave none. */
        void found(byte[] block, StepFailure failure);
    }

    /** Cancels the job at the first bad block. */
    public static final BadBlock CANCEL = (block, failure) -> {
        throw failure;
    };

    private final Step step;
    private final String lfd;
    private final Supplier<byte @Nullable []> blocks;
    private final Blocking blocking;
    private final BadBlock badBlock;
    private final int fixedSize;
    private byte[] block = ArrayUtils.EMPTY_BYTE_ARRAY;
    private int at;
    private int end;
    private long blockNumber;
    private long count;

    public RecordReader(
            Step step, String lfd, Supplier<byte @Nullable []> blocks, Blocking blocking, BadBlock badBlock) {
        this.step = step;
        this.lfd = lfd;
        this.blocks = blocks;
        this.blocking = blocking;
        this.badBlock = badBlock;
        fixedSize = blocking.type() == RecordType.F ? blocking.recordSize() : 0;
    }

    /** Reads a file that needs nothing special, and closes it at its end. */
    public static RecordReader of(Step step, AssignedFile file, Blocking blocking) {
        FileInput input = blocking.open(file);
        Supplier<byte @Nullable []> blocks = () -> {
            byte[] block = input.readBlock();
            if (block == null) {
                input.close();
            }
            return block;
        };
        return new RecordReader(step, file.lfd(), blocks, blocking, CANCEL);
    }

    /** The number of the present record, from 1. */
    public long count() {
        return count;
    }

    /** The present record, for a message. */
    public String place() {
        return "RECORD " + count + " OF " + lfd;
    }

    @Override
    public boolean next() {
        while (at == end) {
            if (!nextBlock()) {
                return false;
            }
        }
        int length = fixedSize > 0 ? fixedSize : blocking.type().length(block, at);
        count++;
        at += length;
        return point(block, at - length, length);
    }

    private boolean nextBlock() {
        step.obeyCancel();
        blockNumber++;
        byte[] read;
        try {
            read = blocks.get();
        } catch (UnreadableBlock failure) {
            badBlock.found(ArrayUtils.EMPTY_BYTE_ARRAY, failure);
            return true;
        }
        if (read == null) {
            return false;
        }
        block = read;
        String fault = measure();
        if (fault != null) {
            at = end;
            badBlock.found(block, Faults.failure("BLOCK " + blockNumber + " OF " + lfd + " " + fault));
        }
        return true;
    }

    /** Finds where the block's records start and end. Gives what is wrong with it, if anything. */
    private @Nullable String measure() {
        RecordType type = blocking.type();
        at = blocking.prefix() + type.blockHeader();
        end = block.length;
        if (end > blocking.blockSize()) {
            return "HAS " + end + " BYTES, AND THE BLOCK SIZE IS " + blocking.blockSize();
        }
        if (type == RecordType.F) {
            return end >= at && (end - at) % fixedSize == 0
                    ? null
                    : "HAS " + end + " BYTES, WHICH ARE NOT WHOLE RECORDS OF " + fixedSize;
        }
        if (type == RecordType.V && end >= at) {
            end = blocking.prefix() + type.length(block, blocking.prefix());
        }
        return end < at || end > block.length ? "HAS A WRONG LENGTH FIELD" : measureRecords(type);
    }

    private @Nullable String measureRecords(RecordType type) {
        for (int record = at; record < end; ) {
            if (type == RecordType.D && block[record] == PADDING) {
                end = record;
                break;
            }
            int length = record + RecordType.LENGTH_FIELD <= end ? type.length(block, record) : -1;
            if (length < RecordType.LENGTH_FIELD || record + length > end) {
                return "HAS NO RECORD'S LENGTH FIELD AT BYTE " + (record + 1);
            }
            if (length > blocking.recordSize()) {
                return "HAS A RECORD OF " + length + " BYTES, AND THE GREATEST LENGTH IS " + blocking.recordSize();
            }
            record += length;
        }
        return null;
    }
}
