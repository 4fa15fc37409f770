package univac.disks.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers small writes to a temporary pack into large ones, which cost the host far less. It loses their order, so it
 * is only for a file that nobody will want after a crash.
 */
final class WriteBehind implements ByteStore {
    private static final int BLOCK = 1 << 16;
    private static final int MOST_BLOCKS = 8;

    /** A smaller file is a reel, whose writes are large already, and of which a run may have thousands. */
    private static final long LEAST_SIZE = 1 << 20;

    private final ByteStore file;

    /** The one that was begun last is at the end. */
    private final List<Block> blocks = new ArrayList<>();

    private long size;

    /** A copy of a part of the file, and the range of it that the file lacks. */
    private static final class Block {
        final byte[] bytes = new byte[BLOCK];
        long start;
        int from;
        int to;
    }

    private WriteBehind(ByteStore file) throws IOException {
        this.file = file;
        size = file.size();
    }

    /** The file itself, if it would gain nothing. */
    static ByteStore over(ByteStore file) throws IOException {
        return file.size() < LEAST_SIZE ? file : new WriteBehind(file);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        int count = Pages.available(size, position, length);
        for (int done = 0; done < count; ) {
            int within = (int) ((position + done) % BLOCK);
            int part = Math.min(count - done, BLOCK - within);
            Block block = find(position + done - within);
            if (block == null) {
                file.readPadded(position + done, target, offset + done, part);
            } else {
                System.arraycopy(block.bytes, within, target, offset + done, part);
            }
            done += part;
        }
        return count;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        if (position + length > size) {
            flush();
            try {
                file.write(position, source, offset, length);
            } finally {
                size = file.size();
            }
            return;
        }
        for (int done = 0; done < length; ) {
            int within = (int) ((position + done) % BLOCK);
            int part = Math.min(length - done, BLOCK - within);
            Block block = find(position + done - within);
            block = block == null ? begin(position + done - within) : block;
            System.arraycopy(source, offset + done, block.bytes, within, part);
            block.from = Math.min(block.from, within);
            block.to = Math.max(block.to, within + part);
            done += part;
        }
    }

    @Override
    public void truncate(long newSize) throws IOException {
        flush();
        file.truncate(newSize);
        size = Math.min(size, newSize);
    }

    @Override
    public void flush() throws IOException {
        while (!blocks.isEmpty()) {
            saveOldest();
        }
    }

    @Override
    public void force() throws IOException {
        flush();
        file.force();
    }

    @Override
    public void claim() throws IOException {
        file.claim();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            flush();
        }
    }

    private @Nullable Block find(long start) {
        for (int index = blocks.size() - 1; index >= 0; index--) {
            if (blocks.get(index).start == start) {
                return blocks.get(index);
            }
        }
        return null;
    }

    private Block begin(long start) throws IOException {
        Block block = blocks.size() < MOST_BLOCKS ? new Block() : saveOldest();
        file.readPadded(start, block.bytes, 0, BLOCK);
        block.start = start;
        block.from = BLOCK;
        block.to = 0;
        blocks.add(block);
        return block;
    }

    /** A block that the host refuses is kept, so that nothing written earlier is lost. */
    private Block saveOldest() throws IOException {
        Block block = blocks.get(0);
        file.write(block.start + block.from, block.bytes, block.from, block.to - block.from);
        return blocks.remove(0);
    }
}
