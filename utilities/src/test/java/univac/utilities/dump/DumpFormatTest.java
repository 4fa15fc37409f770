package univac.utilities.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.RecordLayout;
import univac.disks.VolumeLabel;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.StepFailure;
import univac.utilities.media.Damage;

class DumpFormatTest {
    private static final DiscRecord LABEL = new DiscRecord(Ebcdic.encode("VOL1"), VolumeLabel.forReel("DSP001"));
    private static final DumpItem.Volume VOLUME =
            new DumpItem.Volume(DiscType.D8430, new Extent(1, 18), List.of(LABEL, LABEL, LABEL));

    /** Reels that hold three blocks each. */
    private static final class ShortReels implements FileInput, FileOutput {
        private static final int BLOCKS = 3;

        final List<byte[]> blocks = new ArrayList<>();
        boolean broken;
        private int read;

        @Override
        public RecordLayout layout() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(byte[] record) {
            if (broken) {
                throw new StepFailure("THE TAPE HAS SNAPPED");
            }
            blocks.add(record);
        }

        @Override
        public void writeBlock(byte[] block, int records) {
            write(block);
        }

        @Override
        public boolean needsNextReel() {
            return !blocks.isEmpty() && blocks.size() % BLOCKS == 0;
        }

        @Override
        public byte @Nullable [] read() {
            return read < blocks.size() ? blocks.get(read++) : null;
        }

        @Override
        public byte @Nullable [] readBlock() {
            return read();
        }

        @Override
        public int reel() {
            return (read - 1) / BLOCKS;
        }

        @Override
        public void closeWithoutRewind() {}

        @Override
        public void close() {}
    }

    @Property(seed = "1", tries = 50)
    void tracksComeBackAsTheyWereDumped(@ForAll @Size(min = 1, max = 6) List<@IntRange(max = 5000) Integer> lengths) {
        Random random = new Random(lengths.hashCode());
        List<DiscRecord> records = lengths.stream()
                .map(length -> new DiscRecord(bytes(random, length % 9), bytes(random, length)))
                .toList();
        ShortReels tape = new ShortReels();
        DumpWriter writer = new DumpWriter(question -> "R", tape, VOLUME);
        writer.track(new DumpItem.Track(7, records));
        DumpReader reader = new DumpReader(question -> "R", tape);
        assertThat(((DumpItem.Volume) reader.next()).vtoc()).isEqualTo(VOLUME.vtoc());
        DumpItem.Track track = (DumpItem.Track) reader.next();
        assertThat(track.number()).isEqualTo(7);
        assertThat(fields(track.records())).isEqualTo(fields(records));
        assertThat(writer.hasLongRecord()).isEqualTo(tape.blocks.stream().anyMatch(block -> block.length > 4096));
    }

    @Test
    void theOperatorIsAskedForEachReelAndTwiceAtMostInARestore() {
        List<String> asked = new ArrayList<>();
        Iterator<String> replies =
                List.of("NO", "R", "R", "NO", "R", "NO", "NO").iterator();
        UnaryOperator<String> operator = question -> {
            asked.add(question.substring(0, 4));
            return replies.next();
        };
        ShortReels tape = new ShortReels();
        DumpWriter writer = new DumpWriter(operator, tape, VOLUME);
        IntStream.range(0, 6).forEach(file -> writer.end(DumpItem.End.OF_FILE));
        DumpReader reader = new DumpReader(operator, tape);
        IntStream.range(0, 6).forEach(item -> reader.next());
        assertThatThrownBy(reader::next).hasMessageStartingWith("UB11");
        assertThat(reader.wasReelRefused()).isTrue();
        assertThat(asked).containsExactly("UC03", "UC03", "UC03", "UB08", "UB08", "UB08", "UB08");
    }

    @Test
    void aTapeThatCannotBeWrittenIsTold() {
        ShortReels tape = new ShortReels();
        DumpWriter writer = new DumpWriter(question -> "R", tape, VOLUME);
        tape.broken = true;
        assertThatThrownBy(() -> writer.end(DumpItem.End.OF_DUMP))
                .hasMessage("UC02 TAPE I/O ERR: THE TAPE HAS SNAPPED");
    }

    @Property(seed = "1", tries = 300)
    void aDamagedDumpGetsAMessage(@ForAll long seed) {
        ShortReels tape = new ShortReels();
        DumpWriter writer = new DumpWriter(question -> "R", tape, VOLUME);
        writer.file(new DumpItem.File(
                new DiscRecord(new byte[44], new byte[96]), List.of(new Extent(19, 2)), true, false, true));
        writer.track(new DumpItem.Track(0, List.of(LABEL)));
        Damage.spoil(tape.blocks, new Random(seed), 30);
        DumpReader reader = new DumpReader(question -> "R", tape);
        assertThatThrownBy(() -> IntStream.range(0, 4).forEach(item -> reader.next()))
                .isInstanceOf(StepFailure.class)
                .hasMessageStartingWith("UB");
    }

    private static List<String> fields(List<DiscRecord> records) {
        return records.stream()
                .map(record -> Ebcdic.decode(record.fields(VOLUME.type(), 0, 0)))
                .toList();
    }

    private static byte[] bytes(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }
}
