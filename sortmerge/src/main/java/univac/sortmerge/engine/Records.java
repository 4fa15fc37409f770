package univac.sortmerge.engine;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Records, read one at a time where they lie. Each is valid until the next is asked for. */
public abstract class Records {
    private byte[] bytes = ArrayUtils.EMPTY_BYTE_ARRAY;
    private int start;
    private int length;

    /** Moves to the next record. Gives false at the end, and must not be called after that. */
    public abstract boolean next();

    /** The records that a source gives, up to its first null. */
    public static Records of(Supplier<byte @Nullable []> source) {
        return new Records() {
            @Override
            public boolean next() {
                byte[] record = source.get();
                return record != null && point(record, 0, record.length);
            }
        };
    }

    /** What a function makes of each record. Where it gives null, the record is left out. */
    public final Records map(Function<byte[], byte @Nullable []> change) {
        return of(() -> {
            byte[] changed = null;
            while (changed == null && next()) {
                changed = change.apply(record());
            }
            return changed;
        });
    }

    /** A copy of the next record, or null at the end. */
    public final byte @Nullable [] read() {
        return next() ? record() : null;
    }

    /** A copy of the present record. */
    public final byte[] record() {
        return Arrays.copyOfRange(bytes, start, start + length);
    }

    /** The array in which the present record lies. */
    public final byte[] bytes() {
        return bytes;
    }

    public final int start() {
        return start;
    }

    public final int length() {
        return length;
    }

    /** Makes this the present record, and gives true. */
    protected final boolean point(byte[] array, int from, int size) {
        if (bytes != array) {
            // Most records lie in the array of the one before, and storing a reference is not free.
            bytes = array;
        }
        start = from;
        length = size;
        return true;
    }

    protected final boolean point(Records other) {
        return point(other.bytes, other.start, other.length);
    }
}
