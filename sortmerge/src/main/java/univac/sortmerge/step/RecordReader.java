package univac.sortmerge.step;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.records.RecordBounds;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.UnreadableBlock;
import univac.sortmerge.engine.Records;

/** Takes a file's blocks apart. Each block is checked before any of its records is given. */
public final class RecordReader extends Records {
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
    private final RecordBounds bounds;
    private byte[] block = ArrayUtils.EMPTY_BYTE_ARRAY;
    private int taken;
    private int records;
    private long blockNumber;
    private long count;
    private IntSupplier relativeNumber = () -> 0;

    public RecordReader(
            Step step, String lfd, Supplier<byte @Nullable []> blocks, Blocking blocking, BadBlock badBlock) {
        this.step = step;
        this.lfd = lfd;
        this.blocks = blocks;
        this.blocking = blocking;
        this.badBlock = badBlock;
        bounds = blocking.bounds();
    }

    /** Reads a file that needs nothing special, and closes it at its end. */
    public static RecordReader of(Step step, AssignedFile file, Blocking blocking) {
        NonstandardLabels.notice(step, file, blocking);
        FileInput input = blocking.open(file);
        Supplier<byte @Nullable []> blocks = () -> {
            byte[] block = input.readBlock();
            if (block == null) {
                input.close();
            }
            return block;
        };
        return new RecordReader(step, file.lfd(), blocks, blocking, CANCEL).numberedBy(input::number);
    }

    /** Tells it the number of the present record of a relative file, or 0 for any other. */
    @API(status = API.Status.INTERNAL)
    public RecordReader numberedBy(IntSupplier numbers) {
        relativeNumber = numbers;
        return this;
    }

    /** The number by which a program can find the present record again. That of a relative file counts its gaps. */
    @API(status = API.Status.INTERNAL)
    public long address() {
        int relative = relativeNumber.getAsInt();
        return relative > 0 ? relative : count;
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
        while (taken == records) {
            if (!nextBlock()) {
                return false;
            }
        }
        count++;
        int index = taken++;
        return point(block, bounds.start(index), bounds.length(index));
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
        String fault = blocking.fault(block, bounds);
        taken = 0;
        records = fault == null ? bounds.count() : 0;
        if (fault != null) {
            badBlock.found(block, Faults.failure("BLOCK " + blockNumber + " OF " + lfd + " " + fault));
        }
        return true;
    }
}
