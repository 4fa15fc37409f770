package univac.disks;

import java.util.ArrayDeque;
import java.util.Deque;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** The AWSTAPE format: chunks, each after a header with its own length, that of the chunk before, and flags. */
final class AwsTape implements TapeImage {
    static final int HEADER = 6;
    static final String COMPRESSED = "compressed HET reels are not supported; expand it with: hetupd -d IN OUT";

    private static final int STARTS_BLOCK = 0x80;
    private static final int TAPE_MARK = 0x40;
    private static final int ENDS_BLOCK = 0x20;
    private static final int COMPRESSION = 0x03;
    private static final int LONGEST_CHUNK = 0xFFFF;
    private static final int LONGEST_BLOCK = 1 << 24;
    private static final int WINDOW = 1 << 18;

    private record Chunk(long offset, int length, int previous, int flags) {
        long end() {
            return offset + HEADER + length;
        }

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    private final ImageFile file;

    /** Part of the file: read ahead, or while {@link #writing}, not yet passed to the host. */
    private final byte[] window = new byte[WINDOW];

    private long windowStart;
    private int windowLength;
    private boolean writing;
    private long offset;

    /** The length of the chunk that ends at {@link #offset}. */
    private int previous;

    AwsTape(ImageFile file) {
        this.file = file;
    }

    static boolean canStartWith(byte[] header) {
        int flags = header[4] & 0xFF & ~COMPRESSION;
        boolean empty = header[0] == 0 && header[1] == 0;
        return header[2] == 0 && header[3] == 0 && (flags == TAPE_MARK ? empty : (flags & ~ENDS_BLOCK) == STARTS_BLOCK);
    }

    static boolean isCompressed(int flags) {
        return (flags & COMPRESSION) != 0;
    }

    @Override
    public TapeItem read() {
        flush();
        if (!load(offset, 1)) {
            return Mark.END;
        }
        Chunk chunk = chunkAfter(offset, previous);
        if (chunk.has(TAPE_MARK)) {
            moveTo(chunk.end(), 0);
            return Mark.TAPE_MARK;
        }
        if (!chunk.has(STARTS_BLOCK)) {
            throw damage(offset, "a block has no start");
        }
        Deque<byte[]> pieces = new ArrayDeque<>(1);
        pieces.add(dataOf(chunk));
        while (!chunk.has(ENDS_BLOCK)) {
            chunk = chunkAfter(chunk.end(), chunk.length());
            if (chunk.has(STARTS_BLOCK | TAPE_MARK) || chunk.end() - offset > LONGEST_BLOCK) {
                throw damage(chunk.offset(), "the block before has no end");
            }
            pieces.add(dataOf(chunk));
        }
        moveTo(chunk.end(), chunk.length());
        return joined(pieces);
    }

    /** All that lies behind the head has been read or written, so it is known to be sound. */
    @Override
    public TapeItem readBackward() {
        flush();
        if (offset == 0) {
            return Mark.END;
        }
        Deque<byte[]> pieces = new ArrayDeque<>(1);
        Chunk chunk;
        do {
            long start = offset - previous - HEADER;
            if (start < windowStart) {
                fill(Math.max(0, offset - WINDOW));
            }
            chunk = chunkAt(start);
            pieces.addFirst(dataOf(chunk));
            moveTo(start, chunk.previous());
        } while (!chunk.has(STARTS_BLOCK | TAPE_MARK));
        return chunk.has(TAPE_MARK) ? Mark.TAPE_MARK : joined(pieces);
    }

    @Override
    public void write(byte[] block) {
        makeRoom(block.length + HEADER);
        int done = 0;
        do {
            int length = Math.min(LONGEST_CHUNK, block.length - done);
            int flags = (done == 0 ? STARTS_BLOCK : 0) | (done + length == block.length ? ENDS_BLOCK : 0);
            append(flags, block, done, length);
            done += length;
        } while (done < block.length);
    }

    @Override
    public void writeMark() {
        append(TAPE_MARK, window, 0, 0);
        flush();
    }

    @Override
    public void erase() {
        flush();
        file.truncate(offset);
        windowStart = offset;
        windowLength = 0;
    }

    @Override
    public void rewind() {
        flush();
        moveTo(0, 0);
    }

    @Override
    public long offset() {
        return offset;
    }

    @Override
    public long changes() {
        return file.changes();
    }

    @Override
    public boolean isReadOnly() {
        return file.isReadOnly();
    }

    @Override
    public void close() {
        try (file) {
            flush();
        }
    }

    private void moveTo(long newOffset, int chunkBefore) {
        offset = newOffset;
        previous = chunkBefore;
    }

    private Chunk chunkAfter(long start, int lengthBefore) {
        Chunk chunk = chunkAt(start);
        if (chunk.previous() != lengthBefore) {
            throw damage(
                    start,
                    "the header says that the chunk before has %d bytes, but it has %d"
                            .formatted(chunk.previous(), lengthBefore));
        }
        if (chunk.has(TAPE_MARK) && chunk.length() != 0) {
            throw damage(start, "a tape mark has data");
        }
        if (isCompressed(chunk.flags())) {
            throw damage(start, COMPRESSED);
        }
        return chunk;
    }

    private Chunk chunkAt(long start) {
        if (!load(start, HEADER)) {
            throw damage(start, "the image is cut short in a chunk's header");
        }
        int at = (int) (start - windowStart);
        return new Chunk(start, halfword(at), halfword(at + 2), window[at + 4] & 0xFF);
    }

    private int halfword(int at) {
        return (window[at] & 0xFF) | (window[at + 1] & 0xFF) << 8;
    }

    private byte[] dataOf(Chunk chunk) {
        if (!load(chunk.offset(), HEADER + chunk.length())) {
            throw damage(chunk.offset(), "the image is cut short in a chunk of " + chunk.length() + " bytes");
        }
        byte[] data = new byte[chunk.length()];
        System.arraycopy(window, (int) (chunk.offset() - windowStart) + HEADER, data, 0, data.length);
        return data;
    }

    private static Block joined(Deque<byte[]> pieces) {
        if (pieces.size() == 1) {
            return new Block(pieces.getFirst());
        }
        byte[] block = new byte[pieces.stream().mapToInt(piece -> piece.length).sum()];
        int at = 0;
        for (byte[] piece : pieces) {
            System.arraycopy(piece, 0, block, at, piece.length);
            at += piece.length;
        }
        return new Block(block);
    }

    /** Brings these bytes into the window, if the file has them. */
    private boolean load(long start, int length) {
        if (start < windowStart || start + length > windowStart + windowLength) {
            fill(start);
        }
        return start + length <= windowStart + windowLength;
    }

    private void fill(long start) {
        windowLength = 0;
        windowStart = start;
        windowLength = file.read(start, window, 0, WINDOW);
    }

    private void makeRoom(int length) {
        if (!writing || windowLength + length > WINDOW) {
            erase();
            writing = true;
        }
    }

    private void append(int flags, byte[] data, int from, int length) {
        makeRoom(HEADER + length);
        window[windowLength++] = (byte) length;
        window[windowLength++] = (byte) (length >> 8);
        window[windowLength++] = (byte) previous;
        window[windowLength++] = (byte) (previous >> 8);
        window[windowLength++] = (byte) flags;
        window[windowLength++] = 0;
        System.arraycopy(data, from, window, windowLength, length);
        windowLength += length;
        moveTo(offset + HEADER + length, length);
    }

    private void flush() {
        if (!writing) {
            return;
        }
        writing = false;
        try {
            file.write(windowStart, window, 0, windowLength);
        } catch (MediaException hostFull) {
            // Leave whole blocks only, and the head after the last of them.
            moveTo(windowStart, halfword(2));
            erase();
            throw hostFull;
        }
    }

    private MediaException damage(long place, String cause) {
        return file.fault("offset " + place + ": " + cause);
    }
}
