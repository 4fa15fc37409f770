package univac.disks.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A file that gets its name only when it is whole and on the disc. Until {@link #keep} it is {@code .NAME.unfinished},
 * and any older file of the name is untouched. It takes that file's permissions.
 */
public final class NewFile implements Closeable {
    private final Host host;
    private final Path path;
    private final Path unfinished;
    private final ByteStore content;

    public NewFile(Host host, Path path) throws IOException {
        this.host = host;
        this.path = path;
        unfinished = path.resolveSibling("." + path.getFileName() + ".unfinished");
        host.delete(unfinished);
        content = host.create(unfinished, path);
    }

    public ByteStore content() {
        return content;
    }

    /** A stream that writes the content from its start. It has no buffer, and closing it does nothing. */
    public OutputStream stream() {
        return new OutputStream() {
            private long position;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                content.write(position, bytes, offset, length);
                position += length;
            }
        };
    }

    public void keep() throws IOException {
        content.force();
        content.close();
        host.rename(unfinished, path);
        host.forceFolder(Objects.requireNonNull(path.toAbsolutePath().getParent()));
    }

    /** Leaves nothing of a file that was not kept. */
    @Override
    public void close() throws IOException {
        try {
            content.close();
        } finally {
            host.delete(unfinished);
        }
    }
}
