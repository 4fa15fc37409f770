package univac.os3.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import univac.disks.Reading;
import univac.disks.RecordLayout;
import univac.disks.records.Framing;
import univac.disks.records.RecordBounds;

/** Finds the records of a block. */
@API(status = API.Status.INTERNAL)
public final class Deblocker {
    private final RecordBounds bounds;
    private final int prefix;
    private final Supplier<String> place;
    private byte[] block = ArrayUtils.EMPTY_BYTE_ARRAY;

    /** @param place says where the present block lies, for messages */
    public Deblocker(RecordLayout layout, Supplier<String> place) {
        Framing framing = switch (layout.format()) {
            case FIXED -> Framing.FIXED;
            case VARIABLE -> Framing.VARIABLE;
            case UNDEFINED -> Framing.UNDEFINED;
        };
        bounds = new RecordBounds(framing, layout.recordSize(), 0);
        this.place = place;
        prefix = layout.format().prefix();
    }

    /** Takes a block, and gives the number of its records. Throws {@link FileException} at a wrong length field. */
    public int split(byte[] next) {
        block = next;
        int wrong = bounds.find(block);
        if (wrong != RecordBounds.SOUND) {
            throw new FileException(
                    FileStatus.PERMANENT_ERROR,
                    String.format(
                            Locale.ROOT,
                            "%s: byte %d of the block is not the length field of a variable %s",
                            place.get(),
                            wrong + 1,
                            wrong == 0 ? "block" : "record"));
        }
        return bounds.count();
    }

    /** Whether a block can be split. One that cannot is damage, which the reading passes over or throws. */
    public boolean isSound(byte[] next, Reading reading) {
        try {
            split(next);
            return true;
        } catch (FileException damage) {
            reading.passOver(damage);
            return false;
        }
    }

    public byte[] block() {
        return block;
    }

    /** A record, without the length field of a variable one. */
    public byte[] record(int index) {
        return Arrays.copyOfRange(block, bounds.start(index) + prefix, bounds.start(index) + bounds.length(index));
    }

    public void replace(int index, byte[] record) {
        int start = bounds.start(index) + prefix;
        int length = bounds.length(index) - prefix;
        if (record.length != length) {
            throw new FileException(
                    FileStatus.BAD_LENGTH,
                    String.format(Locale.ROOT, "a record of %d bytes cannot replace one of %d", record.length, length));
        }
        System.arraycopy(record, 0, block, start, length);
    }
}
