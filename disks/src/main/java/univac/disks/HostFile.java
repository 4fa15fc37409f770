package univac.disks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import univac.disks.store.OpenFiles;

/** The bytes of a deck or of records, without filling the heap with a large file, or costing a mounted image its lock. */
public final class HostFile {
    /** Windows locks a mapped file for long after its use, so only a file larger than this is mapped. */
    private static final int LARGEST_COPIED = 16_000_000;

    private static final int LARGEST_PIPED = 100_000_000;
    private static final int LARGEST = 2_000_000_000;

    private HostFile() {}

    public static ByteBuffer read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new MediaException(file + ": a directory, not a file");
        }
        if (Files.isRegularFile(file)) {
            return OpenFiles.read(
                    file, channel -> channel.size() > LARGEST_COPIED ? mapped(file, channel) : copied(channel));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] content = stream.readNBytes(LARGEST_PIPED + 1);
            if (content.length > LARGEST_PIPED) {
                throw new MediaException(file + ": a pipe or a device may give at most 100 MB; save it as a file");
            }
            return ByteBuffer.wrap(content);
        }
    }

    /** A file that is wanted in the heap, all at once. */
    @API(status = API.Status.INTERNAL)
    public static byte[] readAll(Path file) throws IOException {
        ByteBuffer content = read(file);
        return part(content, 0, content.limit());
    }

    /** The bytes from an offset: so many, or as many as there are. */
    public static byte[] part(ByteBuffer file, int offset, int length) {
        byte[] part = new byte[Math.min(length, file.limit() - offset)];
        file.get(offset, part);
        return part;
    }

    private static ByteBuffer copied(FileChannel channel) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(channel).readNBytes(LARGEST_PIPED));
    }

    private static ByteBuffer mapped(Path file, FileChannel channel) throws IOException {
        if (channel.size() > LARGEST) {
            throw new MediaException(file + ": a file of cards or records may have at most 2,000 MB; divide it");
        }
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
}
