package univac.sortmerge;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.os3.program.StepFailure;

/** Runs end to end in a host file, each record after its length. The host removes the file however the process ends. */
final class WorkFile implements AutoCloseable {
    private static final int LARGEST_BUFFER = 1 << 18;

    private final Path folder;
    private final FileChannel channel;

    /** Where each run starts, and then where the last ends. */
    private final List<Long> starts = new ArrayList<>(List.of(0L));

    private int longestEntry;

    WorkFile(Path folder) {
        this.folder = folder;
        try {
            channel = FileChannel.open(Files.createTempFile(folder, "u9400-sort", null), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void write(Run run) {
        ByteBuffer buffer = ByteBuffer.allocate(LARGEST_BUFFER);
        try {
            for (byte[] record = run.next(); record != null; record = run.next()) {
                int entry = Integer.BYTES + record.length;
                longestEntry = Math.max(longestEntry, entry);
                if (entry > buffer.remaining()) {
                    flush(buffer);
                    buffer = entry > buffer.capacity() ? ByteBuffer.allocate(entry) : buffer;
                }
                buffer.putInt(record.length).put(record);
            }
            flush(buffer);
            starts.add(channel.position());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The runs in the order of their writing, with so many bytes for all their buffers. */
    List<Run> runs(int budget) {
        int count = starts.size() - 1;
        int size = Math.max(longestEntry, Math.min(LARGEST_BUFFER, budget / count));
        return IntStream.range(0, count)
                .<Run>mapToObj(run -> new Reader(starts.get(run), starts.get(run + 1), size))
                .toList();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void flush(ByteBuffer buffer) throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }

    private StepFailure failure(IOException cause) {
        String reason = cause instanceof FileSystemException ? "it cannot be made there" : cause.getMessage();
        return new StepFailure("U981 THE SORT'S WORK FILE IN " + folder + " FAILED: " + reason);
    }

    private final class Reader implements Run {
        private final ByteBuffer buffer;
        private final long end;
        private long position;

        Reader(long start, long end, int size) {
            this.end = end;
            position = start;
            buffer = ByteBuffer.allocate(size).flip();
        }

        @Override
        public byte @Nullable [] next() {
            if (position == end && !buffer.hasRemaining()) {
                return null;
            }
            byte[] record = new byte[holding(Integer.BYTES).getInt()];
            holding(record.length).get(record);
            return record;
        }

        private ByteBuffer holding(int bytes) {
            try {
                while (buffer.remaining() < bytes) {
                    buffer.compact();
                    buffer.limit((int) Math.min(buffer.capacity(), buffer.position() + end - position));
                    int count = channel.read(buffer, position);
                    if (count <= 0) {
                        throw new EOFException("it has been cut short");
                    }
                    position += count;
                    buffer.flip();
                }
                return buffer;
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
