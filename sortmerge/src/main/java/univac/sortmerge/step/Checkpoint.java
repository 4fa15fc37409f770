package univac.sortmerge.step;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.message.SortMessage;

/**
 * What lets a tape sort be resumed without its input: the records as they were released, on a work tape. A sort without
 * work tapes keeps nothing.
 *
 * <p>The tape file is a stream of bytes in blocks of 16,384: {@code U9400 SORT} in EBCDIC; words for the format's
 * version (1), the pass, and a hash of the keys and lengths; each record after a word with its length; and a word of
 * -1.
 */
public final class Checkpoint {
    private static final String MAGIC = "U9400 SORT";
    private static final int VERSION = 1;
    private static final int PASS = 1;
    private static final int END = -1;
    private static final int BLOCK = 1 << 14;

    private final Step step;
    private final @Nullable AssignedFile tape;
    private final Access access;
    private final int signature;
    private final int resumedPass;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK);
    private @Nullable FileOutput output;

    Checkpoint(Step step, @Nullable AssignedFile tape, boolean labelled, String signature, int resumedPass) {
        this.step = step;
        this.tape = tape;
        this.signature = signature.hashCode();
        this.resumedPass = resumedPass;
        RecordLayout layout = new RecordLayout(RecordFormat.UNDEFINED, BLOCK, BLOCK);
        access = labelled ? Access.of(layout) : Access.of(layout, Access.Option.NO_LABELS);
    }

    /** Releases to a sort what it had been given when it was interrupted, if it is to be resumed. Gives whether so. */
    public boolean restore(Sort sort) {
        if (tape == null || resumedPass == 0) {
            return false;
        }
        try (FileInput input = open(tape)) {
            block.limit(0);
            if (!Arrays.equals(take(input, MAGIC.length()), Ebcdic.encode(MAGIC)) || takeWord(input) != VERSION) {
                throw refusal("DOES NOT HOLD A CHECKPOINT THAT THIS SORT CAN READ");
            }
            if (takeWord(input) != resumedPass) {
                throw refusal("HOLDS PASS 001");
            }
            if (takeWord(input) != signature) {
                throw refusal("HOLDS THE CHECKPOINT OF A SORT WITH OTHER KEYS OR RECORDS");
            }
            for (int length = takeWord(input); length != END; length = takeWord(input)) {
                if (length < 0 || length > RecordLayout.LONGEST_BLOCK) {
                    throw refusal("IS DAMAGED");
                }
                sort.release(take(input, length));
            }
        }
        step.console(SortMessage.RESUMED.line(sort.released()));
        return true;
    }

    /** Releases a record to a sort, and keeps a copy. */
    public void release(Sort sort, byte[] bytes, int from, int length) {
        sort.release(bytes, from, length);
        if (tape != null) {
            FileOutput opened = opened(tape);
            putWord(opened, length);
            put(opened, bytes, from, length);
        }
    }

    /** Marks the end of the input, and tells the operator how to come back to this point. */
    public void complete() {
        if (tape != null) {
            try (FileOutput opened = opened(tape)) {
                putWord(opened, END);
                flush(opened);
            }
            step.console(SortMessage.CHECKPOINT.line(tape.lfd()));
        }
    }

    private FileInput open(AssignedFile file) {
        try {
            return file.read(access);
        } catch (StepFailure absent) {
            throw refusal("CANNOT BE READ\n     " + absent.getMessage());
        }
    }

    private FileOutput opened(AssignedFile file) {
        if (output == null) {
            output = file.write(access);
            block.put(Ebcdic.encode(MAGIC)).putInt(VERSION).putInt(PASS).putInt(signature);
        }
        return output;
    }

    private void putWord(FileOutput file, int value) {
        put(file, ByteBuffer.allocate(Integer.BYTES).putInt(value).array(), 0, Integer.BYTES);
    }

    private void put(FileOutput file, byte[] bytes, int from, int length) {
        for (int done = 0; done < length; ) {
            if (!block.hasRemaining()) {
                flush(file);
            }
            int count = Math.min(length - done, block.remaining());
            block.put(bytes, from + done, count);
            done += count;
        }
    }

    private void flush(FileOutput file) {
        file.writeBlock(Arrays.copyOf(block.array(), block.position()), 1);
        block.clear();
    }

    private int takeWord(FileInput file) {
        return ByteBuffer.wrap(take(file, Integer.BYTES)).getInt();
    }

    private byte[] take(FileInput file, int length) {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            if (!block.hasRemaining()) {
                step.obeyCancel();
                byte[] read = file.readBlock();
                if (read == null || read.length > BLOCK) {
                    throw refusal("DOES NOT HOLD A WHOLE PASS");
                }
                block.clear().put(read).flip();
            }
            int count = Math.min(length - done, block.remaining());
            block.get(bytes, done, count);
            done += count;
        }
        return bytes;
    }

    private StepFailure refusal(String cause) {
        return Faults.failure(String.format(
                Locale.ROOT,
                "THE SORT CANNOT BE RESUMED AT PASS %03d: THE WORK TAPE %s %s",
                resumedPass,
                Objects.requireNonNull(tape).lfd(),
                cause));
    }
}
