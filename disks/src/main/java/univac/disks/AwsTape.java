package univac.disks;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.compress.Compression;
import univac.disks.compress.ExpansionException;

/**
 * The AWSTAPE format: chunks, each after a header with its own length, that of the chunk before, and flags. Hercules'
 * HET and Bus-Tech's format are the same, with flags that say how a block was compressed before it was cut into chunks.
 */
final class AwsTape extends FramedTape {
    static final int HEADER = 6;

    private static final int STARTS_BLOCK = 0x80;
    private static final int TAPE_MARK = 0x40;
    private static final int ENDS_BLOCK = 0x20;
    private static final int HET_METHOD = 0x03;
    private static final int HET_ZLIB = 0x01;
    private static final int BUS_TECH_ZLIB = 0x8000;
    private static final int COMPRESSED = HET_METHOD | BUS_TECH_ZLIB;
    private static final int LONGEST_CHUNK = 0xFFFF;
    private static final int LONGEST_EXPANDED = 1 << 21;
    private static final int CHUNKS_TRIED = 1000;

    /** The flags are both bytes, the second in the high half. */
    private record Chunk(long offset, int length, int previous, int flags) {
        long end() {
            return offset + HEADER + length;
        }

        boolean has(int flag) {
            return (flags & flag) != 0;
        }

        /** Whether it could start a block or be a tape mark, with no flag that we do not know. */
        boolean startsItem() {
            return flags == TAPE_MARK ? length == 0 : (flags & ~ENDS_BLOCK & ~COMPRESSED) == STARTS_BLOCK;
        }
    }

    private final boolean compressing;
    private boolean compressed;

    /** What the compressed blocks that start before an offset expand to. */
    private long expanded;

    private long expandedBefore;

    /** A reel that is compressing writes HET. */
    AwsTape(ImageFile file, boolean compressing) {
        super(file);
        this.compressing = compressing;
        compressed = compressing;
    }

    static boolean canStartWith(byte[] header) {
        int flags = header[4] & 0xFF & ~HET_METHOD;
        boolean empty = header[0] == 0 && header[1] == 0;
        return header[2] == 0 && header[3] == 0 && (flags == TAPE_MARK ? empty : (flags & ~ENDS_BLOCK) == STARTS_BLOCK);
    }

    /** Whether a block near the start is compressed. One that would not shrink is stored as it is. */
    boolean isCompressed() {
        long at = 0;
        for (int tried = 0; tried < CHUNKS_TRIED && !compressed && bytes.has(at, HEADER); tried++) {
            Chunk chunk = chunkAt(at);
            if (tried > 0 && !chunk.startsItem() && chunk.previous() != LONGEST_CHUNK) {
                break;
            }
            compressed = chunk.has(STARTS_BLOCK) && chunk.has(COMPRESSED);
            at = chunk.end();
        }
        return compressed;
    }

    @Override
    public TapeFormat format() {
        return compressed ? TapeFormat.HET : TapeFormat.AWS;
    }

    @Override
    TapeItem next() {
        return bytes.has(offset, 1) ? pass(true) : Mark.END;
    }

    @Override
    Optional<TapeItem> nextDespiteBackLength() {
        try {
            return chunkAt(offset).startsItem() ? Optional.of(pass(false)) : Optional.empty();
        } catch (MediaException worse) {
            return Optional.empty();
        }
    }

    @Override
    boolean resumeAt(long place) {
        if (!bytes.has(place, HEADER) || !chunkAt(place).startsItem()) {
            return false;
        }
        Chunk chunk = chunkAt(place);
        byte[] after = bytes.probe(chunk.end(), HEADER);
        boolean confirmed = after.length == HEADER
                ? Character.reverseBytes(ByteBuffer.wrap(after).getChar(2)) == chunk.length()
                        && (after[4] & ~(STARTS_BLOCK | TAPE_MARK | ENDS_BLOCK | HET_METHOD) & 0xFF) == 0
                        && ((after[4] & (STARTS_BLOCK | TAPE_MARK)) != 0) == chunk.has(ENDS_BLOCK | TAPE_MARK)
                : chunk.end() == file.size();
        if (confirmed) {
            moveTo(place, chunk.previous());
        }
        return confirmed;
    }

    /** Passes the item at the head, or throws and stays. */
    private TapeItem pass(boolean checkingBack) {
        Chunk first = chunkAfter(offset, chunkBefore, checkingBack);
        if (first.has(TAPE_MARK)) {
            moveTo(first.end(), 0);
            return Mark.TAPE_MARK;
        }
        if (!first.has(STARTS_BLOCK)) {
            throw damage(offset, "a block has no start");
        }
        Chunk chunk = first;
        byte[] data = dataOf(chunk);
        if (!chunk.has(ENDS_BLOCK)) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            joined.writeBytes(data);
            do {
                chunk = chunkAfter(chunk.end(), chunk.length(), checkingBack);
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
        Block block = new Block(first.has(COMPRESSED) ? expand(first, data) : data);
        moveTo(chunk.end(), chunk.length());
        return block;
    }

    private byte[] expand(Chunk first, byte[] data) {
        int flags = first.flags() & COMPRESSED;
        Compression method = Compression.numbered(flags == BUS_TECH_ZLIB ? HET_ZLIB : flags)
                .orElseThrow(() -> damage(offset, "the block is compressed by a method that is not known"));
        boolean isNew = offset >= expandedBefore;
        long limit = Compression.limit(offset);
        if (isNew && expanded > limit) {
            throw new ExpansionLimitException(damage(
                    offset,
                    "the reel expands to more than " + Compression.title(limit) + "; hetupd -d IN OUT expands it"));
        }
        try {
            byte[] plain = method.expand(data, 0, LONGEST_EXPANDED);
            count(isNew, plain.length);
            return plain;
        } catch (ExpansionException unfit) {
            count(isNew, LONGEST_EXPANDED);
            throw damage(offset, "the block cannot be expanded: " + unfit.getMessage());
        }
    }

    private void count(boolean isNew, int length) {
        if (isNew) {
            expanded += length;
            expandedBefore = offset + 1;
        }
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
        byte[] plain = block.data();
        byte[] deflated = compressing && plain.length <= LONGEST_EXPANDED ? Compression.deflate(plain) : plain;
        boolean shrinks = deflated.length < plain.length;
        byte[] data = shrinks ? deflated : plain;
        int done = 0;
        do {
            int length = Math.min(LONGEST_CHUNK, data.length - done);
            int place = (done == 0 ? STARTS_BLOCK : 0) | (done + length == data.length ? ENDS_BLOCK : 0);
            header(length, place | (shrinks ? HET_ZLIB : 0));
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

    private Chunk chunkAfter(long start, int lengthBefore, boolean checkingBack) {
        Chunk chunk = chunkAt(start);
        if (checkingBack && chunk.previous() != lengthBefore) {
            throw damage(
                    start,
                    String.format(
                            Locale.ROOT,
                            "the header says that the chunk before has %d bytes, but it has %d",
                            chunk.previous(),
                            lengthBefore));
        }
        if (chunk.has(TAPE_MARK) && chunk.length() != 0) {
            throw damage(start, "a tape mark has data");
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
                bytes.number(start + 4, Short.BYTES));
    }

    private byte[] dataOf(Chunk chunk) {
        byte[] data = bytes.copy(chunk.offset() + HEADER, chunk.length());
        if (data == null) {
            throw damage(chunk.offset(), "the image is cut short in a chunk of " + chunk.length() + " bytes");
        }
        return data;
    }
}
