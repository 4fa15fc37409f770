package univac.utilities.dump;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.utilities.media.NumberedBlocks;

/** What a dump tape holds: a volume, then each file with its tracks and its end, then the end of the dump. */
sealed interface DumpItem {
    /** The longest count, key and data that a block of 4,096 bytes has room for. */
    int USUAL_ROOM = 4086;

    /** Room for the longest track. */
    int LONGEST_BLOCK = 16_384;

    /**
     * The pack that was dumped.
     *
     * @param firstTrack the records of the initial program load, and the volume labels
     */
    record Volume(DiscType type, Extent vtoc, List<DiscRecord> firstTrack) implements DumpItem {}

    /**
     * The start of a file.
     *
     * @param cut whether some of its extents have been left out
     * @param portable whether it can be read on a pack of another type
     */
    record File(DiscRecord format1, List<Extent> extents, boolean absolute, boolean cut, boolean portable)
            implements DumpItem {
        String name() {
            return Ebcdic.decode(format1.key()).stripTrailing();
        }

        int tracks() {
            return extents.stream().mapToInt(Extent::tracks).sum();
        }
    }

    /** A track that is not empty, counted from the start of its file. */
    record Track(int number, List<DiscRecord> records) implements DumpItem {}

    enum End implements DumpItem {
        OF_FILE('F'),
        /** An error stopped the copying of the file. */
        OF_BROKEN_FILE('B'),
        OF_DUMP('D');

        private final char letter;

        End(char letter) {
            this.letter = letter;
        }

        char letter() {
            return letter;
        }

        static Optional<End> lettered(char letter) {
            return Stream.of(values()).filter(end -> end.letter == letter).findFirst();
        }
    }

    static NumberedBlocks blocks() {
        return new NumberedBlocks("U9DP", 1, "A DUMP THAT UTDCTP00 WROTE");
    }
}
