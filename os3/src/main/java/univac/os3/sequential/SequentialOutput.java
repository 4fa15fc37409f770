package univac.os3.sequential;

import java.util.Arrays;
import java.util.Locale;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.AccessMethod;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;

/** Gathers records into blocks. */
public final class SequentialOutput implements AccessMethod.BlockWriter {
    private final Blocks.Output blocks;
    private final RecordLayout layout;
    private final int prefix;
    private final byte[] block;
    private int used;
    private int records;

    public SequentialOutput(Blocks.Output blocks, RecordLayout layout) {
        this.blocks = blocks;
        this.layout = layout;
        prefix = layout.format().prefix();
        block = new byte[layout.blockSize()];
        used = prefix;
    }

    @Override
    public Result write(Request request) {
        byte[] record = AccessMethod.fitted(request.record(), layout);
        if (used + prefix + record.length > block.length || layout.format() == RecordFormat.UNDEFINED) {
            flush();
        }
        if (records == 0) {
            blocks.reserve();
        }
        putLength(used, prefix + record.length);
        System.arraycopy(record, 0, block, used + prefix, record.length);
        used += prefix + record.length;
        records++;
        return Result.DONE;
    }

    @Override
    public RecordLayout layout() {
        return layout;
    }

    @Override
    public boolean needsNextReel() {
        return blocks.needsNextReel();
    }

    @Override
    public void writeBlock(byte[] whole, int count) {
        if (whole.length == 0 || whole.length > block.length) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    String.format(
                            Locale.ROOT,
                            "the block has %d bytes, and the file was made for up to %d",
                            whole.length,
                            block.length));
        }
        flush();
        blocks.reserve();
        blocks.write(whole, count);
    }

    @Override
    public boolean isOnTape() {
        return blocks.isOnTape();
    }

    @Override
    public void changeReel() {
        if (isOnTape()) {
            flush();
            blocks.changeReel();
        }
    }

    @Override
    public void endBlock() {
        flush();
    }

    @Override
    public void prepareForMotion() {
        blocks.prepareForMotion();
        endBlock();
    }

    @Override
    public void close(boolean rewind) {
        flush();
        blocks.close(rewind);
    }

    private void flush() {
        if (records > 0) {
            putLength(0, used);
            blocks.write(Arrays.copyOf(block, used), records);
            used = prefix;
            records = 0;
        }
    }

    private void putLength(int at, int length) {
        if (prefix > 0) {
            block[at] = (byte) (length >> 8);
            block[at + 1] = (byte) length;
            block[at + 2] = 0;
            block[at + 3] = 0;
        }
    }
}
