package univac.disks.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Bytes that can be read and written at any position, as those of a file. A gap that a write leaves is zeros. */
public interface ByteStore extends Closeable {
    long size() throws IOException;

    /** Gives the number of bytes read, which is short only at the end. */
    int read(long position, byte[] target, int offset, int length) throws IOException;

    void write(long position, byte[] source, int offset, int length) throws IOException;

    /** Drops the bytes from this position on, if there are any. */
    void truncate(long size) throws IOException;

    /** Returns when all that has been written would outlast a power cut. */
    void force() throws IOException;

    /** Hands the host any writes that are being gathered. */
    default void flush() throws IOException {}

    /** Takes the bytes for this process alone, ahead of a change. */
    default void claim() throws IOException {}

    /** Says that the next write is a label, which leads to what was written before it. */
    default void barrier() throws IOException {}

    default void write(long position, byte[] source) throws IOException {
        write(position, source, 0, source.length);
    }

    /** Reads so many bytes, with zeros for those that lie beyond the end. */
    default void readPadded(long position, byte[] target, int offset, int length) throws IOException {
        Arrays.fill(target, offset + read(position, target, offset, length), offset + length, (byte) 0);
    }

    /** Reads from the start. The stream has no buffer, and closing it does nothing. */
    default InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = ByteStore.this.read(position, target, offset, length);
                position += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    /** So many bytes from a position, or as many as there are. */
    default byte[] bytesAt(long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        int count = read(position, bytes, 0, length);
        return count == length ? bytes : Arrays.copyOf(bytes, count);
    }
}
