package univac.disks.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.apache.commons.lang3.StringUtils;

/**
 * One part of an {@link UndoRecord}. A record is a {@link Begin}, any number of {@link Saved}, {@link Written} and
 * {@link Commit}, and then an {@link End} unless its writer died. An {@link Undoing} may follow. Numbers are big-endian,
 * and a text is UTF-8 after its length in two bytes.
 */
sealed interface Frame {
    /** The characters of a text that are kept. Thus a Begin or an End fits one page. */
    int LONGEST_TEXT = 500;

    /** An image's content at some moment, in brief. */
    record State(long size, long fingerprint) {
        private State(ByteBuffer in) {
            this(in.getLong(), in.getLong());
        }

        private ByteBuffer put(ByteBuffer out) {
            return out.putLong(size).putLong(fingerprint);
        }
    }

    /**
     * Who began to write, and what the image then was.
     *
     * @param kept whether the record is to stay when its writer has finished
     * @param identity that of the record's own file, which tells if it has been copied since
     */
    record Begin(Instant time, State state, boolean kept, String identity, String writer) implements Frame {}

    /**
     * Pages as they were before their first change since the last commit. Each has its number (4 bytes), a bit for each
     * of its sectors that is not zeros (1), and for each such sector a length (2) and its first bytes. Zeros follow those.
     */
    record Saved(ByteBuffer pages) implements Frame {}

    /**
     * What is about to be written, by which recovery tells our writes from those of another program. Each run has its
     * first sector (4 bytes), the number of its sectors (4), and the CRC-32C of each.
     *
     * @param shortest the least size that the image has meanwhile
     */
    record Written(long shortest, ByteBuffer runs) implements Frame {}

    /** The state that the writes so far lead to, and at which the image may be left after a crash. */
    record Commit(State state) implements Frame {}

    /**
     * The state in which the image was left, which is on the disc.
     *
     * @param finished false if the writer died, and a later one has ended the record
     * @param stamp what the host then said of the image
     */
    record End(State state, boolean finished, String stamp, String writer) implements Frame {}

    /** The image is on its way back to the state of the Begin. */
    record Undoing() implements Frame {}

    /** The frame's letter, and then its fields. */
    static ByteBuffer encode(Frame frame) {
        if (frame instanceof Saved saved) {
            return start('S', saved.pages().remaining())
                    .put(saved.pages().duplicate())
                    .flip();
        }
        if (frame instanceof Written written) {
            return start('W', Long.BYTES + written.runs().remaining())
                    .putLong(written.shortest())
                    .put(written.runs().duplicate())
                    .flip();
        }
        if (frame instanceof Begin begin) {
            ByteBuffer out = start('B', Pages.PAGE).putLong(begin.time().toEpochMilli());
            return putRest(begin.state().put(out), begin.kept(), begin.identity(), begin.writer());
        }
        if (frame instanceof End end) {
            return putRest(end.state().put(start('E', Pages.PAGE)), end.finished(), end.stamp(), end.writer());
        }
        return (frame instanceof Commit commit ? commit.state().put(start('C', 2 * Long.BYTES)) : start('U', 0)).flip();
    }

    /** For bytes that have passed their check sum. */
    static Frame decode(ByteBuffer in) {
        return switch (in.get()) {
            case 'B' -> new Begin(Instant.ofEpochMilli(in.getLong()), new State(in), in.get() != 0, text(in), text(in));
            case 'S' -> new Saved(in.slice());
            case 'W' -> new Written(in.getLong(), in.slice());
            case 'C' -> new Commit(new State(in));
            case 'E' -> new End(new State(in), in.get() != 0, text(in), text(in));
            case 'U' -> new Undoing();
            default -> throw new IllegalArgumentException("not a frame");
        };
    }

    private static ByteBuffer start(char letter, int room) {
        return ByteBuffer.allocate(1 + room).put((byte) letter);
    }

    private static ByteBuffer putRest(ByteBuffer out, boolean flag, String... texts) {
        out.put((byte) (flag ? 1 : 0));
        for (String text : texts) {
            byte[] bytes = StringUtils.abbreviate(text, LONGEST_TEXT).getBytes(UTF_8);
            out.putChar((char) bytes.length).put(bytes);
        }
        return out.flip();
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getChar()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
