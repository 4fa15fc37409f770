package univac.disks;

import java.io.ByteArrayOutputStream;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** The AWSTAPE format: chunks, each after a header with its own length, that of the chunk before, and flags. */
final class AwsTape extends FramedTape {
    static final int HEADER = 6;
    static final String COMPRESSED = "compressed HET reels are not supported; expand it with: hetupd -d IN OUT";

    private static final int STARTS_BLOCK = 0x80;
    private static final int TAPE_MARK = 0x40;
    private static final int ENDS_BLOCK = 0x20;
    private static final int COMPRESSION = 0x03;
    private static final int LONGEST_CHUNK = 0xFFFF;

    private record Chunk(long offset, int length, int previous, int flags) {
        long end() {
            return offset + HEADER + length;
        }

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    AwsTape(ImageFile file) {
        super(file);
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
    public TapeFormat format() {
        return TapeFormat.AWS;
    }

    @Override
    TapeItem next() {
        if (!bytes.has(offset, 1)) {
            return Mark.END;
        }
        Chunk chunk = chunkAfter(offset, chunkBefore);
        if (chunk.has(TAPE_MARK)) {
            moveTo(chunk.end(), 0);
            return Mark.TAPE_MARK;
        }
        if (!chunk.has(STARTS_BLOCK)) {
            throw damage(offset, "a block has no start");
        }
        byte[] data = dataOf(chunk);
        if (!chunk.has(ENDS_BLOCK)) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.writeBytes(data);
            do {
                chunk = chunkAfter(chunk.end(), chunk.length());
                if (chunk.has(STARTS_BLOCK | TAPE_MARK)) {
                    throw damage(chunk.offset(), "the block before has no end");
                }
                if (joined.size() + chunk.length() > LONGEST_BLOCK) {
                    throw tooLong();
                }
                joined.writeBytes(dataOf(chunk));
            } while (!chunk.has(ENDS_BLOCK));
            data = joined.toByteArray();
        }
        moveTo(chunk.end(), chunk.length());
        return new Block(data);
    }

    @Override
    TapeItem previous() {
        if (offset == 0) {
            return Mark.END;
        }
        Chunk chunk;
        do {
            long start = offset - chunkBefore - HEADER;
            bytes.has(start, HEADER + chunkBefore);
            chunk = chunkAt(start);
            moveTo(start, chunk.previous());
        } while (!chunk.has(STARTS_BLOCK | TAPE_MARK));
        TapeItem item = next();
        moveTo(chunk.offset(), chunk.previous());
        return item;
    }

    @Override
    void frame(Block block) {
        if (block.bad()) {
            throw damage(offset, "an AWS image cannot mark a block as bad");
        }
        byte[] data = block.data();
        int done = 0;
        do {
            int length = Math.min(LONGEST_CHUNK, data.length - done);
            header(length, (done == 0 ? STARTS_BLOCK : 0) | (done + length == data.length ? ENDS_BLOCK : 0));
            bytes.put(data, done, length);
            done += length;
        } while (done < data.length);
    }

    @Override
    void frameMark() {
        header(0, TAPE_MARK);
    }

    private void header(int length, int flags) {
        bytes.putNumber(length, Short.BYTES);
        bytes.putNumber(chunkBefore, Short.BYTES);
        bytes.putNumber(flags, Short.BYTES);
        moveTo(offset + HEADER + length, length);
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
        if (!bytes.has(start, HEADER)) {
            throw damage(start, "the image is cut short in a chunk's header");
        }
        return new Chunk(
                start,
                bytes.number(start, Short.BYTES),
                bytes.number(start + 2, Short.BYTES),
                bytes.number(start + 4, 1));
    }

    private byte[] dataOf(Chunk chunk) {
        byte[] data = bytes.copy(chunk.offset() + HEADER, chunk.length());
        if (data == null) {
            throw damage(chunk.offset(), "the image is cut short in a chunk of " + chunk.length() + " bytes");
        }
        return data;
    }
}
