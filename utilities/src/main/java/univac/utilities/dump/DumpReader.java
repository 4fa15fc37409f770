package univac.utilities.dump;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.FileLabel;
import univac.os3.program.FileInput;
import univac.os3.program.StepFailure;
import univac.utilities.media.NumberedBlocks;
import univac.utilities.media.Packs;

/** Reads what {@link DumpWriter} wrote. What is wrong with the tape is thrown with the restore routine's messages. */
final class DumpReader {
    /** More than any pack has. */
    private static final int MOST_TRACKS = 1 << 20;

    /** More blocks than the fullest track needs. */
    private static final int MOST_BLOCKS_A_TRACK = 32;

    private final UnaryOperator<String> operator;
    private final FileInput tape;
    private final NumberedBlocks blocks = DumpItem.blocks();
    private int reel;
    private boolean reelRefused;

    /** @param operator answers a question */
    DumpReader(UnaryOperator<String> operator, FileInput tape) {
        this.operator = operator;
        this.tape = tape;
    }

    /** Whether the operator would not mount the next reel. */
    boolean wasReelRefused() {
        return reelRefused;
    }

    DumpItem next() {
        try {
            NumberedBlocks.Block block = blocks.open(read());
            return switch (block.kind()) {
                case 'V' -> volume(block);
                case 'F' -> file(block.body());
                case 'T' -> track(block.body());
                case 'E' ->
                    DumpItem.End.lettered(Ebcdic.decode(block.body().get())).orElseThrow(this::outOfPlace);
                default -> throw outOfPlace();
            };
        } catch (NumberedBlocks.Fault fault) {
            throw formatError(fault);
        } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
            throw outOfPlace();
        }
    }

    /** For the item that was read last. */
    StepFailure outOfPlace() {
        return formatError(blocks.fault("IT IS DAMAGED, OR OUT OF PLACE"));
    }

    private static StepFailure formatError(NumberedBlocks.Fault fault) {
        return new StepFailure(RestoreMessage.TAPE_FORMAT, fault.getMessage());
    }

    private DumpItem volume(NumberedBlocks.Block block) {
        DiscType type = DiscType.titled(block.text(4)).orElseThrow(this::outOfPlace);
        DumpItem.Volume volume = new DumpItem.Volume(type, extent(block.body()), records(block.body()));
        if (!Packs.hasVolumeLabel(volume.firstTrack())) {
            throw outOfPlace();
        }
        return volume;
    }

    private DumpItem file(ByteBuffer body) {
        boolean absolute = body.get() != 0;
        boolean cut = body.get() != 0;
        boolean portable = body.get() != 0;
        List<Extent> extents = new ArrayList<>();
        for (int left = body.getChar(); left > 0; left--) {
            extents.add(extent(body));
        }
        DiscRecord format1 = records(body).get(0);
        if (format1.key().length != FileLabel.NAME_LENGTH
                || format1.data().length != 96
                || extents.stream().mapToLong(Extent::tracks).sum() > MOST_TRACKS) {
            throw outOfPlace();
        }
        return new DumpItem.File(format1, extents, absolute, cut, portable);
    }

    private DumpItem track(ByteBuffer first) {
        int number = first.getInt();
        boolean more = first.getShort() != 0;
        List<DiscRecord> records = new ArrayList<>(records(first));
        for (int count = 1; more; count++) {
            NumberedBlocks.Block block = blocks.open(read());
            if (count == MOST_BLOCKS_A_TRACK
                    || block.kind() != 'T'
                    || block.body().getInt() != number) {
                throw outOfPlace();
            }
            more = block.body().getShort() != 0;
            records.addAll(records(block.body()));
        }
        return new DumpItem.Track(number, records);
    }

    private Extent extent(ByteBuffer body) {
        Extent extent = new Extent(body.getInt(), body.getInt());
        if (extent.first() <= 0 || extent.tracks() <= 0 || Math.max(extent.first(), extent.tracks()) > MOST_TRACKS) {
            throw outOfPlace();
        }
        return extent;
    }

    private List<DiscRecord> records(ByteBuffer body) {
        byte[] fields = new byte[body.remaining()];
        body.get(fields);
        List<DiscRecord> records = DiscRecord.parse(fields);
        if (records.stream()
                        .mapToInt(record -> DiscRecord.COUNT + record.keyAndData().length)
                        .sum()
                != fields.length) {
            throw outOfPlace();
        }
        return records;
    }

    private byte[] read() {
        byte[] block;
        try {
            block = tape.readBlock();
        } catch (StepFailure fault) {
            throw new StepFailure(RestoreMessage.UNREADABLE, fault.getMessage());
        }
        if (block == null) {
            throw new StepFailure(RestoreMessage.INCOMPLETE);
        }
        if (tape.reel() != reel) {
            reel = tape.reel();
            reelRefused = !isMounted();
            if (reelRefused) {
                throw new StepFailure(RestoreMessage.REEL_NOT_MOUNTED);
            }
        }
        return block;
    }

    private boolean isMounted() {
        return Stream.generate(() -> operator.apply(RestoreMessage.NEXT_REEL.line()))
                .limit(2)
                .anyMatch(reply -> reply.strip().equalsIgnoreCase("R"));
    }
}
