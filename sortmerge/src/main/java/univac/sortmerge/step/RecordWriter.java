package univac.sortmerge.step;

import java.util.Arrays;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileOutput;
import univac.os3.program.Step;
import univac.sortmerge.engine.Records;

/** Fills blocks with records. */
public final class RecordWriter {
    /** Takes each block, which is not changed afterwards. */
    @FunctionalInterface
    public interface Blocks {
        void write(byte[] block, int records);
    }

    private final Step step;
    private final Blocks blocks;
    private final Blocking blocking;
    private final int first;
    private final int size;
    private byte[] block;
    private int used;
    private int records;
    private long count;

    private RecordWriter(Step step, Blocks blocks, Blocking blocking) {
        this.step = step;
        this.blocks = blocks;
        this.blocking = blocking;
        first = blocking.prefix() + blocking.type().blockHeader();
        size = blocking.layout().blockSize();
        block = new byte[size];
        used = first;
    }

    /** Writes all the records, each cut or filled to the file's record size, and gives their number. */
    public static long write(Step step, Records records, Blocks blocks, Blocking blocking) {
        RecordWriter writer = new RecordWriter(step, blocks, blocking);
        while (records.next()) {
            writer.add(records);
        }
        writer.flush();
        return writer.count;
    }

    /** The same, for a file that needs nothing special. */
    public static long write(Step step, Records records, AssignedFile file, Blocking blocking) {
        try (FileOutput output = file.write(Access.of(blocking.layout()))) {
            return write(step, records, output::writeBlock, blocking.asOpened(output));
        }
    }

    private void add(Records source) {
        if (source.length() == blocking.recordSize()) {
            add(source.bytes(), source.start(), source.length());
        } else {
            byte[] fitted = blocking.type().fit(source.record(), blocking.recordSize());
            add(fitted, 0, fitted.length);
        }
    }

    private void add(byte[] bytes, int from, int length) {
        if (used + length > size) {
            flush();
        }
        System.arraycopy(bytes, from, block, used, length);
        used += length;
        records++;
        count++;
    }

    private void flush() {
        if (records == 0) {
            return;
        }
        step.obeyCancel();
        RecordType.putDigits(block, 0, blocking.prefix(), blocking.prefix() < RecordType.LENGTH_FIELD ? 0 : used);
        if (blocking.type() == RecordType.V) {
            RecordType.V.putLength(block, blocking.prefix(), used - blocking.prefix());
        }
        blocks.write(used == size ? block : Arrays.copyOf(block, used), records);
        block = new byte[size];
        used = first;
        records = 0;
    }
}
