package univac.disks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
 * @param faults what is wrong, and where
 */
public record ReelContents(Optional<String> serial, List<TapeFile> files, int leftovers, List<String> faults) {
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

    public ReelContents {
        files = List.copyOf(files);
        faults = List.copyOf(faults);
    }

    /** Reads a reel, and leaves it rewound. */
    public static ReelContents of(TapeImage reel) {
        List<String> faults = new ArrayList<>();
        Deque<Group> groups = groups(reel, faults);
        Optional<String> serial = Optional.of(groups.element())
                .filter(first -> !first.possibleLabels.isEmpty())
                .flatMap(first -> VolumeLabel.serial(first.possibleLabels.get(0)));
        List<TapeFile> files = serial.isPresent() ? labelled(groups, faults) : unlabelled(groups, faults);
        return new ReelContents(
                serial, files, groups.stream().mapToInt(group -> group.blocks).sum(), faults);
    }

    private static Deque<Group> groups(TapeImage reel, List<String> faults) {
        Deque<Group> groups = new ArrayDeque<>(List.of(new Group(0)));
        reel.rewind();
        try {
            long start = 0;
            int number = 0;
            for (TapeItem item = reel.read(); item != Mark.END; start = reel.offset(), item = reel.read()) {
                if (item instanceof Block block) {
                    groups.getLast().add(block.data());
                    number++;
                    if (block.bad()) {
                        faults.add("offset %d: the image marks block %d as bad".formatted(start, number));
                    }
                } else {
                    groups.getLast().end = reel.offset();
                    groups.add(new Group(reel.offset()));
                }
            }
        } catch (MediaException damage) {
            faults.add(String.valueOf(damage.getMessage()));
        }
        reel.rewind();
        return groups;
    }

    /** Takes the groups that make files. */
    private static List<TapeFile> labelled(Deque<Group> groups, List<String> faults) {
        List<TapeFile> files = new ArrayList<>();
        while (!groups.isEmpty() && groups.element().blocks > 0) {
            Group start = groups.remove();
            TapeLabels header = start.labels(true).orElse(null);
            if (header == null && start.blocks > (files.isEmpty() ? 1 : 0)) {
                faults.add("offset %d: file %d has no HDR1 label".formatted(start.offset, files.size() + 1));
            }
            if (header == null || header.isPlaceholder()) {
                break;
            }
            Group data = groups.isEmpty() ? new Group(start.offset) : groups.remove();
            Group last = groups.isEmpty() ? new Group(start.offset) : groups.remove();
            Optional<TapeLabels> trailer = last.labels(false);
            int number = TapeLabels.isNumbered(start.possibleLabels.get(0)) ? TapeLabels.BLOCK_NUMBER : 0;
            String subject = "offset %d: file %d, %s,".formatted(start.offset, files.size() + 1, header.name());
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
    private static List<TapeFile> unlabelled(Deque<Group> groups, List<String> faults) {
        List<TapeFile> files = new ArrayList<>();
        if (groups.element().blocks == 0) {
            groups.remove();
        }
        while (!groups.isEmpty() && groups.element().blocks > 0) {
            Group data = groups.remove();
            files.add(new TapeFile(
                    files.size() + 1, data.offset, data.end, null, data.blocks, data.bytes, data.longest, false));
            if (data.end == Long.MAX_VALUE) {
                faults.add("offset %d: file %d does not end with a tape mark".formatted(data.offset, files.size()));
            }
        }
        return files;
    }
}
