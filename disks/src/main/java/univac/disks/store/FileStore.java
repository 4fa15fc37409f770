package univac.disks.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A plain host file. */
public class FileStore implements ByteStore {
    private final FileChannel channel;
    private final boolean lasting;

    /** @param lasting false for a file that nobody will want after a power cut, and that is therefore never forced */
    FileStore(FileChannel channel, boolean lasting) {
        this.channel = channel;
        this.lasting = lasting;
    }

    /** An empty file in the host's temporary folder, which goes when it is closed or the process dies. */
    public static ByteStore scratch() throws IOException {
        return new FileStore(
                FileChannel.open(Files.createTempFile("u9400-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE), false);
    }

    static FileChannel createNew(Path file) throws IOException {
        return FileChannel.open(file, CREATE_NEW, SPARSE, READ, WRITE);
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(target, offset, length).slice();
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) {
            count = channel.read(buffer, position + buffer.position());
        }
        return buffer.position();
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(source, offset, length).slice();
        while (buffer.hasRemaining()) {
            channel.write(buffer, position + buffer.position());
        }
    }

    @Override
    public void truncate(long size) throws IOException {
        channel.truncate(size);
    }

    @Override
    public void force() throws IOException {
        if (lasting) {
            channel.force(false);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
