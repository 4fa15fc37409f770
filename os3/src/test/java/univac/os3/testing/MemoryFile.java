package univac.os3.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.DiscPack;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.StepFailure;
import univac.os3.program.TapeReel;

/** A sequential file that is a list of blocks. It has no reel or pack, so what moves one needs a whole deck. */
public final class MemoryFile implements AssignedFile {
    private final String lfd;
    private final Device device;
    private final List<byte[]> blocks = new ArrayList<>();
    private final List<Access> openings = new ArrayList<>();
    private Optional<RecordLayout> layout = Optional.empty();

    public MemoryFile(String lfd, Device device) {
        this.lfd = lfd;
        this.device = device;
    }

    /** A labelled tape of unblocked records, each filled out with blanks to this size. */
    public static MemoryFile of(String lfd, int recordSize, String... records) {
        MemoryFile file = new MemoryFile(lfd, Device.TAPE);
        file.layout = Optional.of(RecordLayout.blocked(RecordFormat.FIXED, recordSize, 1));
        Arrays.stream(records).forEach(record -> file.blocks.add(Ebcdic.encode(record, recordSize)));
        return file;
    }

    /** The blocks themselves, which a test may add to. */
    public List<byte[]> blocks() {
        return blocks;
    }

    /** How it has been opened, in order. */
    public List<Access> openings() {
        return List.copyOf(openings);
    }

    /** Its records as text, without trailing blanks. */
    public List<String> lines() {
        return blocks.stream()
                .flatMap(block -> split(block, layout.orElseThrow()).stream())
                .map(record -> Ebcdic.decode(record).stripTrailing())
                .toList();
    }

    @Override
    public String lfd() {
        return lfd;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public List<String> volumes() {
        return List.of(lfd);
    }

    @Override
    public Optional<String> label() {
        return Optional.empty();
    }

    @Override
    public Optional<RecordLayout> layout() {
        return layout;
    }

    @Override
    public Organization organization() {
        return Organization.SEQUENTIAL;
    }

    @Override
    public FileInput read(Access access) {
        openings.add(access);
        return new Input(layout.orElse(access.layout()), List.copyOf(blocks).iterator());
    }

    @Override
    public FileOutput write(Access access) {
        openings.add(access);
        if (!access.has(Access.Option.EXTEND)) {
            blocks.clear();
        }
        RecordLayout wanted = access.layout();
        layout = Optional.of(
                wanted.blockSize() > 0 ? wanted : RecordLayout.blocked(wanted.format(), wanted.recordSize(), 1));
        return new Output(layout.get());
    }

    @Override
    public FileOutput writeLike(FileInput model) {
        return write(Access.of(model.layout()));
    }

    @Override
    public AssignedFile partition(int number, boolean writing) {
        if (number != 1) {
            throw lacks("PARTITIONS");
        }
        return this;
    }

    @Override
    public List<TapeReel> reels() {
        throw lacks("REELS");
    }

    @Override
    public TapeReel mountAnother() {
        throw lacks("REELS");
    }

    @Override
    public DiscPack pack() {
        throw lacks("PACK");
    }

    private StepFailure lacks(String what) {
        return new StepFailure(lfd + " IS IN MEMORY, AND HAS NO " + what);
    }

    private static List<byte[]> split(byte[] block, RecordLayout layout) {
        List<byte[]> records = new ArrayList<>();
        int prefix = layout.format().prefix();
        for (int at = prefix; at < block.length; ) {
            int length = switch (layout.format()) {
                case FIXED -> layout.recordSize();
                case VARIABLE -> ByteBuffer.wrap(block).getChar(at);
                case UNDEFINED -> block.length;
            };
            records.add(Arrays.copyOfRange(block, at + prefix, at + length));
            at += length;
        }
        return records;
    }

    private record Input(RecordLayout layout, Iterator<byte[]> rest, Deque<byte[]> records) implements FileInput {
        Input(RecordLayout layout, Iterator<byte[]> rest) {
            this(layout, rest, new ArrayDeque<>());
        }

        @Override
        public byte[] read() {
            while (records.isEmpty() && rest.hasNext()) {
                records.addAll(split(rest.next(), layout));
            }
            return records.poll();
        }

        @Override
        public byte[] readBlock() {
            return rest.hasNext() ? rest.next() : null;
        }

        @Override
        public int reel() {
            return 0;
        }

        @Override
        public void closeWithoutRewind() {}

        @Override
        public void close() {}
    }

    /** A record that is written by itself gets a block of its own. */
    private final class Output implements FileOutput {
        private final RecordLayout opened;

        Output(RecordLayout opened) {
            this.opened = opened;
        }

        @Override
        public RecordLayout layout() {
            return opened;
        }

        @Override
        public void write(byte[] record) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            int prefix = opened.format().prefix();
            if (prefix > 0) {
                block.writeBytes(ByteBuffer.allocate(2 * prefix)
                        .putChar(0, (char) (record.length + 2 * prefix))
                        .putChar(prefix, (char) (record.length + prefix))
                        .array());
            }
            block.writeBytes(record);
            while (opened.format() == RecordFormat.FIXED && block.size() < opened.recordSize()) {
                block.write(Ebcdic.BLANK);
            }
            blocks.add(block.toByteArray());
        }

        @Override
        public void writeBlock(byte[] block, int records) {
            blocks.add(block);
        }

        @Override
        public boolean needsNextReel() {
            return false;
        }

        @Override
        public void closeWithoutRewind() {}

        @Override
        public void close() {}
    }
}
