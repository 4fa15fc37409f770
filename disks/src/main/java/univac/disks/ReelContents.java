package univac.disks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.TapeLabels.Kind;

/**
 * What one pass over a whole reel finds.
 *
 * @param serial that in its volume label, if it has one
 * @param leftovers the blocks that lie beyond the end of the last file
 * @param faults what is wrong, and where, as a {@link FaultList} gives it
 */
public record ReelContents(Optional<String> serial, List<TapeFile> files, int leftovers, List<String> faults) {
    /** Each file is kept in storage. Labels can number only 9,999. */
    public static final int MOST_FILES = 500_000;

    private static final int MOST_LABELS = 64;

    /**
     * A file, or the part of one that is on this reel.
     *
     * @param place counts from 1
     * @param start the offset of its first label or block in the image
     * @param end the offset of what follows it
     * @param continued whether it goes on to another reel
     */
    public record TapeFile(
            int place,
            long start,
            long end,
            @Nullable TapeLabels header,
            int blocks,
            long bytes,
            int longestBlock,
            boolean continued) {}

    /** The blocks up to a tape mark, or up to the end of what can be read. */
    private static final class Group {
        final long offset;
        long end = Long.MAX_VALUE;
        final List<byte[]> possibleLabels = new ArrayList<>();
        int blocks;
        long bytes;
        int longest;

        Group(long offset) {
            this.offset = offset;
        }

        void add(byte[] block) {
            if (blocks++ < MOST_LABELS && TapeLabels.text(block).isPresent()) {
                possibleLabels.add(block);
            }
            bytes += block.length;
            longest = Math.max(longest, block.length);
        }

        Optional<TapeLabels> labels(boolean header) {
            return TapeLabels.parse(possibleLabels).filter(labels -> (labels.kind() == Kind.HDR) == header);
        }
    }

    /** A reel's groups, read one ahead of need. After the last come empty ones. */
    private static final class Groups {
        private final TapeImage reel;
        private final FaultList faults;
        private boolean ended;
        private long blocksRead;
        Group next;

        Groups(TapeImage reel, FaultList faults) {
            this.reel = reel;
            this.faults = faults;
            next = read();
        }

        Group take() {
            Group taken = next;
            next = read();
            return taken;
        }

        /** Reads to the end, and gives the blocks that had not been taken. */
        int countRest() {
            long blocks = 0;
            while (!ended) {
                blocks += take().blocks;
            }
            return (int) Math.min(Integer.MAX_VALUE, blocks + next.blocks);
        }

        private Group read() {
            Group group = new Group(reel.offset());
            while (!ended && group.end == Long.MAX_VALUE) {
                long start = reel.offset();
                TapeItem item = nextItem();
                if (item instanceof Block block) {
                    group.add(block.data());
                    long number = ++blocksRead;
                    if (block.bad()) {
                        faults.add(() -> "offset %d: the image marks block %d as bad".formatted(start, number));
                    }
                } else if (item == Mark.TAPE_MARK) {
                    group.end = reel.offset();
                } else {
                    ended = true;
                }
            }
            return group;
        }

        private TapeItem nextItem() {
            try {
                return reel.read();
            } catch (MediaException damage) {
                faults.add(String.valueOf(damage.getMessage()));
                return Mark.END;
            }
        }
    }

    public ReelContents {
        files = List.copyOf(files);
        faults = List.copyOf(faults);
    }

    /** Reads a reel, and leaves it rewound. */
    public static ReelContents of(TapeImage reel) {
        FaultList faults = new FaultList();
        reel.rewind();
        Groups groups = new Groups(reel, faults);
        Optional<String> serial =
                groups.next.possibleLabels.stream().findFirst().flatMap(VolumeLabel::serial);
        List<TapeFile> files = serial.isPresent() ? labelled(groups, faults) : unlabelled(groups, faults);
        int leftovers = groups.countRest();
        reel.rewind();
        return new ReelContents(serial, files, leftovers, faults.lines());
    }

    private static boolean hasAnother(Groups groups, List<TapeFile> files, FaultList faults) {
        boolean beyond = groups.next.blocks > 0 && files.size() == MOST_FILES;
        if (beyond) {
            faults.add("offset %d: the reel has more than %d files; only dump and convert reach the rest"
                    .formatted(groups.next.offset, MOST_FILES));
        }
        return groups.next.blocks > 0 && !beyond;
    }

    /** Takes the groups that make files. */
    private static List<TapeFile> labelled(Groups groups, FaultList faults) {
        List<TapeFile> files = new ArrayList<>();
        while (hasAnother(groups, files, faults)) {
            Group start = groups.take();
            TapeLabels header = start.labels(true).orElse(null);
            if (header == null && start.blocks > (files.isEmpty() ? 1 : 0)) {
                faults.add("offset %d: file %d has no HDR1 label".formatted(start.offset, files.size() + 1));
            }
            if (header == null || header.isPlaceholder()) {
                break;
            }
            Group data = groups.take();
            Group last = groups.take();
            Optional<TapeLabels> trailer = last.labels(false);
            int number = TapeLabels.isNumbered(start.possibleLabels.get(0)) ? TapeLabels.BLOCK_NUMBER : 0;
            String subject = "offset " + start.offset + ": file " + (files.size() + 1) + ", " + header.name() + ",";
            if (trailer.isEmpty()) {
                faults.add(subject + " has no trailer labels");
            } else if (!trailer.get().counts(data.blocks)) {
                faults.add("%s has %d blocks, and its trailer label counts %d"
                        .formatted(subject, data.blocks, trailer.get().blocks()));
            }
            boolean continued =
                    trailer.filter(labels -> labels.kind() == Kind.EOV).isPresent();
            files.add(new TapeFile(
                    files.size() + 1,
                    start.offset,
                    last.end,
                    header,
                    data.blocks,
                    data.bytes - (long) number * data.blocks,
                    Math.max(0, data.longest - number),
                    continued));
        }
        return files;
    }

    /** A tape mark may come before the first file, and two end the last. */
    private static List<TapeFile> unlabelled(Groups groups, FaultList faults) {
        List<TapeFile> files = new ArrayList<>();
        if (groups.next.blocks == 0) {
            groups.take();
        }
        while (hasAnother(groups, files, faults)) {
            Group data = groups.take();
            files.add(new TapeFile(
                    files.size() + 1, data.offset, data.end, null, data.blocks, data.bytes, data.longest, false));
            if (data.end == Long.MAX_VALUE) {
                faults.add("offset %d: file %d does not end with a tape mark".formatted(data.offset, files.size()));
            }
        }
        return files;
    }
}
