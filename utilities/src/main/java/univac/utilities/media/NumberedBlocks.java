package univac.utilities.media;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.Access;

/** The blocks of a dump or of a library on tape. Each starts with a serial number of three bytes, and a letter. */
public final class NumberedBlocks {
    public static final int PREFIX = 4;
    private static final int NUMBER_MASK = 0xFFFFFF;

    /** A block without its number. */
    public record Block(char kind, ByteBuffer body) {
        byte[] take(int length) {
            byte[] bytes = new byte[length];
            body.get(bytes);
            return bytes;
        }

        public String text(int length) {
            return Ebcdic.decode(take(length)).stripTrailing();
        }
    }

    /** The tape does not hold what it should. The message gives the place and the cause. */
    public static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final boolean inNumbering;

        Fault(String message, boolean inNumbering) {
            super(message, null, false, false);
            this.inNumbering = inNumbering;
        }

        public boolean isInNumbering() {
            return inNumbering;
        }
    }

    private final String signature;
    private final int version;
    private final String title;

    /** The number of the last block. */
    private int number;

    private int passed;

    /** The first block is of kind V, and starts with the signature and the version. */
    public NumberedBlocks(String signature, int version, String title) {
        this.signature = signature;
        this.version = version;
        this.title = title;
    }

    public static Access access(int longestBlock) {
        return Access.of(new RecordLayout(RecordFormat.UNDEFINED, longestBlock, longestBlock), Access.Option.NO_LABELS);
    }

    /** The bytes that have been put into a buffer. */
    public static byte[] filled(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }

    public byte[] first(byte[] body) {
        return next('V', ArrayUtils.addAll(ArrayUtils.add(Ebcdic.encode(signature), (byte) version), body));
    }

    public byte[] next(char kind, byte[] body) {
        number++;
        return ByteBuffer.allocate(PREFIX + body.length)
                .putInt(number << Byte.SIZE | (Ebcdic.encode(kind) & 0xFF))
                .put(body)
                .array();
    }

    /** Takes the next block apart. The numbers start again where a tape has been extended. */
    public Block open(byte[] bytes) {
        passed++;
        ByteBuffer body = ByteBuffer.wrap(bytes);
        boolean isFirst = bytes.length > PREFIX + signature.length()
                && Ebcdic.decode(bytes, PREFIX - 1, signature.length() + 1).equals("V" + signature);
        if (bytes.length < PREFIX || (passed == 1 && !isFirst)) {
            throw fault("IT IS NOT PART OF " + title);
        }
        int expected = isFirst ? 1 : (number + 1) & NUMBER_MASK;
        number = body.getInt() >>> Byte.SIZE;
        if (number != expected) {
            throw new Fault(
                    String.format(Locale.ROOT, "BLOCK %d: ITS NUMBER IS %d, NOT %d", passed, number, expected), true);
        }
        char kind = Ebcdic.decode(bytes[PREFIX - 1]);
        if (isFirst && body.position(PREFIX + signature.length()).get() != version) {
            throw fault("IT STARTS %s IN A LATER FORMAT THAN THIS RELEASE READS".formatted(title));
        }
        return new Block(kind, body);
    }

    public Fault fault(String cause) {
        return new Fault(String.format(Locale.ROOT, "BLOCK %d: %s", passed, cause), false);
    }
}
