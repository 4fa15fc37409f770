package univac.disks.records;

import java.util.Arrays;

/** Finds where the whole records of a block start and end, without copying them. */
public final class RecordBounds {
    /** What {@link #find} gives for a block whose length fields are right. */
    public static final int SOUND = -1;

    private static final int FIELD = 4;

    private final Framing framing;
    private final int recordSize;
    private final int prefix;

    /** Where each record starts, and then where the last ends. */
    private int[] starts = new int[64];

    private int count;

    /** For records that are not spanned. The prefix is the bytes at the start of each block that are no record's. */
    public RecordBounds(Framing framing, int recordSize, int prefix) {
        this.framing = framing;
        this.recordSize = recordSize;
        this.prefix = prefix;
    }

    /** The value of a length field of four ASCII digits, or -1 if it is not a number. */
    public static int decimalLength(byte[] bytes, int at) {
        int length = 0;
        for (int index = at; index < at + FIELD; index++) {
            if (bytes[index] < '0' || bytes[index] > '9') {
                return -1;
            }
            length = 10 * length + bytes[index] - '0';
        }
        return length;
    }

    /** Takes a block. Gives the offset of its first wrong length field, and then it has no records; or else SOUND. */
    public int find(byte[] block) {
        count = 0;
        int at = prefix;
        int end = block.length;
        if (framing == Framing.VARIABLE) {
            end = endOfField(block, at, end);
            if (end < 0) {
                return at;
            }
            at += FIELD;
        }
        int found = 0;
        starts[0] = at;
        while (at < end && !(framing == Framing.DECIMAL && block[at] == BlockFormat.PADDING)) {
            int next = switch (framing) {
                case FIXED -> Math.min(end, at + recordSize);
                case UNDEFINED -> end;
                default -> endOfField(block, at, end);
            };
            if (next < 0) {
                return at;
            }
            if (++found == starts.length) {
                starts = Arrays.copyOf(starts, 2 * found);
            }
            starts[found] = next;
            at = next;
        }
        count = found;
        return SOUND;
    }

    public int count() {
        return count;
    }

    /** Where a record starts, with any length field. */
    public int start(int index) {
        return starts[index];
    }

    /** Its length, with any length field. The last fixed record of a block may be short. */
    public int length(int index) {
        return starts[index + 1] - starts[index];
    }

    /** Where the bytes end that a length field counts, or -1 if it is wrong. */
    private int endOfField(byte[] block, int at, int end) {
        if (at + FIELD > end) {
            return -1;
        }
        int length = framing == Framing.DECIMAL
                ? decimalLength(block, at)
                : (block[at] & 0xFF) << Byte.SIZE | (block[at + 1] & 0xFF);
        return length < FIELD || at + length > end ? -1 : at + length;
    }
}
