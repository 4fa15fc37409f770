package univac.os3.data;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;

/** Finds the records of a block. */
@API(status = API.Status.INTERNAL)
public final class Deblocker {
    private final RecordLayout layout;
    private final int prefix;
    private final Supplier<String> place;
    private byte[] block = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** Where each record of the block starts, and then where the last ends. */
    private int[] starts = new int[64];

    /** @param place says where the present block lies, for messages */
    public Deblocker(RecordLayout layout, Supplier<String> place) {
        this.layout = layout;
        this.place = place;
        prefix = layout.format().prefix();
    }

    /** Takes a block, and gives the number of its records. Throws {@link FileException} at a wrong length field. */
    public int split(byte[] next) {
        block = next;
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
        return count;
    }

    public byte[] block() {
        return block;
    }

    /** A record, without the length field of a variable one. */
    public byte[] record(int index) {
        return Arrays.copyOfRange(block, starts[index] + prefix, starts[index + 1]);
    }

    public void replace(int index, byte[] record) {
        int start = starts[index] + prefix;
        int length = starts[index + 1] - start;
        if (record.length != length) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    "a record of %d bytes cannot replace one of %d".formatted(record.length, length));
        }
        System.arraycopy(record, 0, block, start, length);
    }

    private int lengthField(int at, int end) {
        int length = at + prefix <= end ? ByteBuffer.wrap(block).getChar(at) : 0;
        if (length < prefix || at + length > end) {
            throw new FileException(
                    FileStatus.PERMANENT_ERROR,
                    "%s: byte %d of the block is not the length field of a variable %s"
                            .formatted(place.get(), at + 1, at == 0 ? "block" : "record"));
        }
        return length;
    }
}
