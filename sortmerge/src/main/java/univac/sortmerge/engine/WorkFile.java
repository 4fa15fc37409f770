package univac.sortmerge.engine;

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
import java.util.Iterator;
import java.util.List;
import java.util.zip.CRC32C;
import univac.os3.program.StepFailure;
import univac.sortmerge.message.SortMessage;

/** Runs end to end in a host file, a page at a time. The host removes the file however the process ends. */
final class WorkFile implements AutoCloseable {
    private static final int PAGE = 1 << 16;

    /** Room for the entry that takes a page past its size, so that it seldom has to grow. */
    private static final int SLACK = 1 << 10;

    /** A program that releases records for ever must not fill the host's disc. */
    static final long LARGEST = 16L << 30;

    /** The merge holds a page of every run at once, and a page is at least as long as its longest record. */
    private static final int MOST_IN_MERGE = 192 << 20;

    private record Stored(long position, int size, long checksum) {}

    private final Path folder;
    private final SortPlan plan;
    private final FileChannel channel;
    private final List<List<Stored>> runs = new ArrayList<>();
    private final long largest;
    private long end;
    private long inMerge;

    WorkFile(Path folder, SortPlan plan, long largest) {
        this.largest = largest;
        this.folder = folder;
        this.plan = plan;
        try {
            channel = FileChannel.open(Files.createTempFile(folder, "u9400-sort", null), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void write(Records run) {
        Page page = newPage();
        List<Stored> pages = new ArrayList<>();
        boolean more = true;
        while (more) {
            more = page.fill(run, PAGE);
            if (end + page.used() > largest) {
                throw new StepFailure(SortMessage.TOO_MANY_BYTES, largest >> 20);
            }
            pages.add(new Stored(end, page.used(), checksum(page)));
            ByteBuffer buffer = ByteBuffer.wrap(page.area(), 0, page.used());
            try {
                while (buffer.hasRemaining()) {
                    end += channel.write(buffer, end);
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
        runs.add(pages);
        inMerge += page.area().length;
        if (inMerge > MOST_IN_MERGE) {
            throw new StepFailure(SortMessage.TOO_MANY_RUNS, runs.size(), MOST_IN_MERGE >> 20);
        }
    }

    /** The runs in the order of their writing. */
    List<Records> runs() {
        List<Records> readers = new ArrayList<>();
        for (List<Stored> run : runs) {
            readers.add(new Reader(run.iterator()));
        }
        return readers;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Page newPage() {
        return new Page(plan.order().keyLength(), PAGE + SLACK);
    }

    private long checksum(Page page) {
        CRC32C sum = new CRC32C();
        sum.update(page.area(), 0, plan.checksums() ? page.used() : 0);
        return sum.getValue();
    }

    private StepFailure failure(IOException cause) {
        String reason = cause instanceof FileSystemException ? "it cannot be made there" : cause.getMessage();
        return new StepFailure(SortMessage.WORK_FILE_FAILED, folder, reason);
    }

    private final class Reader extends Records {
        private final Iterator<Stored> pages;
        private final Page page = newPage();

        Reader(Iterator<Stored> pages) {
            this.pages = pages;
        }

        @Override
        public boolean next() {
            while (!page.next()) {
                if (!pages.hasNext()) {
                    return false;
                }
                load(pages.next());
            }
            return point(page);
        }

        private void load(Stored stored) {
            page.reset(stored.size());
            ByteBuffer buffer = ByteBuffer.wrap(page.area(), 0, stored.size());
            try {
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, stored.position() + buffer.position()) < 0) {
                        throw new EOFException("it has been cut short");
                    }
                }
                if (checksum(page) != stored.checksum()) {
                    throw new IOException("a page does not agree with its checksum");
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
