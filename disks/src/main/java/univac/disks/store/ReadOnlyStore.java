package univac.disks.store;

import java.io.IOException;

/** A store that can only be read. A {@link ShadowStore} over it can be written. */
public interface ReadOnlyStore extends ByteStore {
    @Override
    default void write(long position, byte[] source, int offset, int length) throws IOException {
        throw new IOException("the image is read-only");
    }

    @Override
    default void truncate(long size) throws IOException {
        throw new IOException("the image is read-only");
    }

    @Override
    default void force() {}
}
