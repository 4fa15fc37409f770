package univac.disks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a whole reel finds.
 *
 * @param serial that in its volume label, if it has one
 * @param leftovers the blocks that lie beyond the end of the last file
 * @param faults what is wrong, and where, as a {@link FaultList} gives it
 * @param beyond the files that those blocks make
 * @param ascii whether its volume label is in ASCII
 * @param numbered whether each block starts with a block number
 */
public record ReelContents(
        Optional<String> serial,
        List<TapeFile> files,
        int leftovers,
        List<String> faults,
        List<TapeFile> beyond,
        boolean ascii,
        boolean numbered) {
    /** Each file is kept in storage. Labels can number only 9,999. */
    public static final int MOST_FILES = 500_000;

    /**
     * A file, or the part of one that is on this reel.
     *
     * @param place counts from 1
     * @param start the offset of its first label or block in the image
     * @param end the offset of what follows it
     * @param continued whether it goes on to another reel
     * @param marks the tape marks between the load point and its data
     */
    public record TapeFile(
            int place,
            long start,
            long end,
            @Nullable TapeLabels header,
            int blocks,
            long bytes,
            int longestBlock,
            boolean continued,
            int marks) {
        /** A file on a reel that has no tape marks but those of the files before it. */
        public TapeFile(
                int place,
                long start,
                long end,
                @Nullable TapeLabels header,
                int blocks,
                long bytes,
                int longestBlock,
                boolean continued) {
            this(
                    place,
                    start,
                    end,
                    header,
                    blocks,
                    bytes,
                    longestBlock,
                    continued,
                    header == null ? place - 1 : 3 * place - 2);
        }
    }

    public ReelContents {
        files = List.copyOf(files);
        faults = List.copyOf(faults);
        beyond = List.copyOf(beyond);
    }

    public ReelContents(Optional<String> serial, List<TapeFile> files, int leftovers, List<String> faults) {
        this(serial, files, leftovers, faults, List.of(), false, false);
    }

    /** Reads a reel, going past damage, and leaves it rewound. */
    public static ReelContents of(TapeImage reel) {
        FaultList faults = new FaultList();
        reel.rewind();
        ReelContents contents = new ReelSurvey(
                        () -> reel.read(damage -> faults.add(damage.message())), reel::offset, faults)
                .contents();
        reel.rewind();
        return contents;
    }

    /** The same of what a drive reads from the load point on. A drive knows no offsets, so all are 0. */
    public static ReelContents read(Supplier<TapeItem> drive) {
        return new ReelSurvey(drive, () -> 0, new FaultList()).contents();
    }

    /** The files, and then those beyond the end. */
    public List<TapeFile> allFiles() {
        return beyond.isEmpty()
                ? files
                : Stream.concat(files.stream(), beyond.stream()).toList();
    }
}
