package univac.disks.records;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;

/** Finds the records in one file's blocks, and joins those that span several. */
public final class BlockDecoder {
    /** The most that the segments of one record may add up to. */
    public static final int LONGEST_RECORD = 0xFF_FFFF;

    private static final int BINARY_FIELD = 4;
    private static final int DIGITS = 4;

    /** Takes a record, whose bytes are only lent. */
    public interface Receiver {
        void accept(byte[] bytes, int offset, int length);
    }

    private enum Segment {
        WHOLE,
        FIRST,
        MIDDLE,
        LAST
    }

    private static final Segment[] IBM_ORDER = {Segment.WHOLE, Segment.FIRST, Segment.LAST, Segment.MIDDLE};
    private static final Segment[] ANSI_ORDER = {Segment.WHOLE, Segment.FIRST, Segment.MIDDLE, Segment.LAST};

    private enum State {
        BETWEEN_RECORDS,
        JOINING,
        /** The segments that come next may be those of a record whose start was lost. */
        AFTER_LOSS
    }

    private final BlockFormat format;
    private final Receiver receiver;
    private final Consumer<String> faults;
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private State state = State.BETWEEN_RECORDS;

    /** Each fault is told as it is met. Unless the teller throws, the work goes on with the next whole record. */
    public BlockDecoder(BlockFormat format, Receiver receiver, Consumer<String> faults) {
        this.format = format;
        this.receiver = receiver;
        this.faults = faults;
    }

    /** Gives the receiver each record that ends in this block. */
    public void take(byte[] block) {
        if (block.length < format.prefix()) {
            fault("the block is shorter than its prefix of " + format.prefix() + " bytes");
            return;
        }
        switch (format.framing()) {
            case FIXED -> fixed(block);
            case VARIABLE, SPANNED -> binary(block);
            case DECIMAL, DECIMAL_SPANNED -> decimal(block);
            case UNDEFINED -> receiver.accept(block, format.prefix(), block.length - format.prefix());
        }
    }

    /** A block is missing here, and with it any record of which it had a part. */
    public void lose() {
        state = State.AFTER_LOSS;
    }

    private boolean isJoining() {
        return state == State.JOINING;
    }

    public boolean isBetweenRecords() {
        return state == State.BETWEEN_RECORDS;
    }

    /** Whether a block of IBM's variable records has a part of one, as far as its length fields are sound. */
    public static boolean hasSegments(byte[] block) {
        ByteBuffer fields = ByteBuffer.wrap(block);
        long end = block.length < BINARY_FIELD ? 0 : Math.min(block.length, blockLength(fields, 0));
        for (int at = BINARY_FIELD;
                at + BINARY_FIELD <= end && fields.getChar(at) >= BINARY_FIELD;
                at += fields.getChar(at)) {
            if (segmentCode(fields, at) != 0) {
                return true;
            }
        }
        return false;
    }

    public void finish() {
        if (isJoining()) {
            fault("the file ends inside a spanned record");
        }
    }

    private void fixed(byte[] block) {
        int size = format.recordSize();
        for (int at = format.prefix(); at < block.length; at += size) {
            boolean padding = format.ansi()
                    && (isOnly(BlockFormat.PADDING, block, at) || (at + size > block.length && isOnly(0, block, at)));
            if (padding) {
                return;
            }
            receiver.accept(block, at, Math.min(size, block.length - at));
        }
    }

    private void binary(byte[] block) {
        ByteBuffer fields = ByteBuffer.wrap(block);
        int start = format.prefix();
        long end = start + BINARY_FIELD > block.length ? 0 : start + blockLength(fields, start);
        if (end < start + BINARY_FIELD || end > block.length) {
            wrongField(start, "block");
            return;
        }
        for (int at = start + BINARY_FIELD; at < end; ) {
            int length = at + BINARY_FIELD <= end ? fields.getChar(at) : 0;
            if (length < BINARY_FIELD || at + length > end) {
                wrongField(at, "record");
                return;
            }
            int code = format.framing() == Framing.SPANNED ? segmentCode(fields, at) : 0;
            segment(IBM_ORDER[code], block, at + BINARY_FIELD, length - BINARY_FIELD);
            at += length;
        }
    }

    /** Systems that do not span records may leave anything in the last two bytes of a length field. */
    private static int segmentCode(ByteBuffer block, int at) {
        int code = block.get(at + 2);
        return code > 0 && code < IBM_ORDER.length && block.get(at + 3) == 0 ? code : 0;
    }

    /** A block of more than 32,760 bytes may set the first bit, and give its length in all the rest. */
    private static long blockLength(ByteBuffer block, int at) {
        int word = block.getInt(at);
        boolean large = word < 0 && (word & Integer.MAX_VALUE) == block.limit() - at;
        return large ? word & Integer.MAX_VALUE : word >>> Short.SIZE;
    }

    private void decimal(byte[] block) {
        int indicator = format.framing() == Framing.DECIMAL_SPANNED ? 1 : 0;
        int field = indicator + DIGITS;
        int at = format.prefix();
        while (at < block.length && block[at] != BlockFormat.PADDING && !isOnly(0, block, at)) {
            int code = number(block, at, indicator);
            int length = number(block, at + indicator, DIGITS);
            if (code < 0 || code >= ANSI_ORDER.length || length < field || at + length > block.length) {
                wrongField(at, "record");
                return;
            }
            segment(ANSI_ORDER[code], block, at + field, length - field);
            at += length;
        }
    }

    private void segment(Segment segment, byte[] block, int offset, int length) {
        boolean starts = segment == Segment.WHOLE || segment == Segment.FIRST;
        if (starts && isJoining()) {
            fault("a record starts before the spanned record in hand has ended");
        } else if (!starts && state == State.BETWEEN_RECORDS) {
            fault("a segment belongs to a spanned record that has no start");
        } else if (!starts && isJoining() && joined.size() + length > LONGEST_RECORD) {
            fault("a spanned record has more than " + LONGEST_RECORD + " bytes");
        }
        if (segment == Segment.WHOLE) {
            state = State.BETWEEN_RECORDS;
            receiver.accept(block, offset, length);
            return;
        }
        if (starts) {
            state = State.JOINING;
            joined.reset();
        }
        if (isJoining()) {
            joined.write(block, offset, length);
            if (segment == Segment.LAST) {
                state = State.BETWEEN_RECORDS;
                receiver.accept(joined.toByteArray(), 0, joined.size());
            }
        }
    }

    /** The number that these ASCII digits make, or -1. */
    private static int number(byte[] block, int offset, int digits) {
        int number = 0;
        for (int at = offset; at < offset + digits; at++) {
            if (at >= block.length || block[at] < '0' || block[at] > '9') {
                return -1;
            }
            number = 10 * number + block[at] - '0';
        }
        return number;
    }

    private static boolean isOnly(int value, byte[] block, int from) {
        int at = from;
        while (at < block.length && block[at] == value) {
            at++;
        }
        return at == block.length;
    }

    private void wrongField(int at, String owner) {
        fault(String.format(
                Locale.ROOT, "byte %d of the block is not the length field of a variable %s", at + 1, owner));
    }

    private void fault(String cause) {
        lose();
        faults.accept(cause);
    }
}
