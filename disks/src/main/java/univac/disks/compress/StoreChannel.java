package univac.disks.compress;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import univac.disks.store.ByteStore;

/** Lets a library read a store. To open the file a second time would cost the image its lock. */
final class StoreChannel implements SeekableByteChannel {
    private final ByteStore store;
    private long position;

    StoreChannel(ByteStore store) {
        this.store = store;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        byte[] bytes = store.bytesAt(position, target.remaining());
        if (bytes.length == 0 && target.hasRemaining()) {
            return -1;
        }
        target.put(bytes);
        position += bytes.length;
        return bytes.length;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) throws IOException {
        if (newPosition < 0) {
            throw new IOException("an offset lies before the start of the file");
        }
        position = newPosition;
        return this;
    }

    @Override
    public long size() throws IOException {
        return store.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    /** The store is its owner's to close. */
    @Override
    public void close() {}
}
