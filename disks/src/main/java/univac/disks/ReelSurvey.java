package univac.disks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.TapeLabels.Kind;

/** Divides a reel into files, in one pass. Two tape marks in a row end the reel, but what follows is divided too. */
final class ReelSurvey {
    private static final int MOST_LABELS = 64;
    private static final long NO_MARK = Long.MAX_VALUE;

    /** The blocks up to a tape mark, or up to the end of what can be read. */
    private static final class Group {
        final long offset;
        final int marksBefore;
        long end = NO_MARK;
        final List<byte[]> labels = new ArrayList<>();
        int blocks;
        long bytes;
        int longest;

        Group(long offset, int marksBefore) {
            this.offset = offset;
            this.marksBefore = marksBefore;
        }

        void add(byte[] block) {
            if (blocks++ < MOST_LABELS && TapeLabels.isLabel(block)) {
                labels.add(block);
            }
            bytes += block.length;
            longest = Math.max(longest, block.length);
        }

        Optional<TapeLabels> labels(boolean header) {
            return TapeLabels.parse(labels).filter(found -> (found.kind() == Kind.HDR) == header);
        }
    }

    private final Supplier<TapeItem> items;
    private final LongSupplier offset;
    private final FaultList faults;
    private final List<TapeFile> files = new ArrayList<>();
    private final List<TapeFile> beyond = new ArrayList<>();
    private Optional<byte[]> volumeLabel = Optional.empty();
    private boolean exhausted;
    private int marks;
    private long blocksRead;
    private boolean pastEnd;
    private long leftovers;

    /** The group after the one in hand. After the last come empty ones. */
    private Group next;

    ReelSurvey(Supplier<TapeItem> items, LongSupplier offset, FaultList faults) {
        this.items = items;
        this.offset = offset;
        this.faults = faults;
        next = read();
    }

    ReelContents contents() {
        int place = 0;
        while (!exhausted || next.blocks > 0) {
            Group group = take();
            if (group.blocks > 0 && count() == ReelContents.MOST_FILES) {
                passTooMany(group);
            } else if (volumeLabel.isPresent()) {
                onLabelledReel(group);
            } else if (group.blocks > 0) {
                addUnlabelled(group, ++place);
            } else if (place > 0) {
                // An empty file keeps its number, so that MTC and Hercules count alike.
                place++;
                pastEnd = true;
            }
        }
        return new ReelContents(
                volumeLabel.flatMap(VolumeLabel::serial),
                files,
                (int) Math.min(Integer.MAX_VALUE, leftovers),
                faults.lines(),
                beyond,
                volumeLabel.filter(TapeLabels::isAscii).isPresent(),
                isNumbered());
    }

    private void onLabelledReel(Group group) {
        Optional<TapeLabels> header = group.labels(true);
        if (header.filter(labels -> labels.startsFile(next.blocks > 0)).isPresent()) {
            addLabelled(group, header.get());
            return;
        }
        boolean first = group.marksBefore == 0;
        if (!pastEnd && header.isEmpty() && group.blocks > (first ? 1 : 0)) {
            faults.add(String.format(Locale.ROOT, "offset %d: file %d has no HDR1 label", group.offset, count() + 1));
        }
        pastEnd = true;
        if (group.blocks > group.labels.size()) {
            addUnlabelled(group, count() + 1);
        } else if (!first) {
            leftovers += group.blocks;
        }
    }

    private void addLabelled(Group start, TapeLabels header) {
        Group data = take();
        Group last = next.labels(true).isPresent() ? data : take();
        Optional<TapeLabels> trailer = last.labels(false);
        String subject = "offset " + start.offset + ": file " + (count() + 1) + ", " + header.name() + ",";
        if (trailer.isEmpty()) {
            faults.add(subject + " has no trailer labels");
        } else if (!trailer.get().counts(data.blocks)) {
            faults.add(String.format(
                    Locale.ROOT,
                    "%s has %d blocks, and its trailer label counts %d",
                    subject,
                    data.blocks,
                    trailer.get().blocks()));
        }
        int number = isNumbered() ? TapeLabels.BLOCK_NUMBER : 0;
        add(
                new TapeFile(
                        count() + 1,
                        start.offset,
                        last.end,
                        header,
                        data.blocks,
                        data.bytes - (long) number * data.blocks,
                        Math.max(0, data.longest - number),
                        trailer.filter(labels -> labels.kind() == Kind.EOV).isPresent(),
                        data.marksBefore),
                (long) start.blocks + data.blocks + (last.equals(data) ? 0 : last.blocks));
    }

    private void addUnlabelled(Group data, int place) {
        if (data.end == NO_MARK && !pastEnd) {
            faults.add(
                    String.format(Locale.ROOT, "offset %d: file %d does not end with a tape mark", data.offset, place));
        }
        add(
                new TapeFile(
                        place,
                        data.offset,
                        data.end,
                        null,
                        data.blocks,
                        data.bytes,
                        data.longest,
                        false,
                        data.marksBefore),
                data.blocks);
    }

    private void add(TapeFile file, long blocks) {
        (pastEnd ? beyond : files).add(file);
        leftovers += pastEnd ? blocks : 0;
    }

    private void passTooMany(Group first) {
        faults.add(String.format(
                Locale.ROOT,
                "offset %d: the reel has more than %d files; only dump and convert reach the rest",
                first.offset,
                ReelContents.MOST_FILES));
        leftovers += first.blocks;
        while (!exhausted || next.blocks > 0) {
            leftovers += take().blocks;
        }
    }

    private int count() {
        return files.size() + beyond.size();
    }

    private boolean isNumbered() {
        return volumeLabel.filter(TapeLabels::isNumbered).isPresent();
    }

    private Group take() {
        Group taken = next;
        next = read();
        return taken;
    }

    private Group read() {
        Group group = new Group(offset.getAsLong(), marks);
        while (!exhausted && group.end == NO_MARK) {
            long start = offset.getAsLong();
            TapeItem item = items.get();
            if (item instanceof Block block) {
                group.add(block.data());
                long number = ++blocksRead;
                if (number == 1
                        && marks == 0
                        && VolumeLabel.serial(block.data()).isPresent()) {
                    volumeLabel = Optional.of(block.data());
                }
                if (block.bad()) {
                    faults.add(() ->
                            String.format(Locale.ROOT, "offset %d: the image marks block %d as bad", start, number));
                }
            } else if (item == Mark.TAPE_MARK) {
                group.end = offset.getAsLong();
                marks++;
            } else {
                exhausted = true;
            }
        }
        return group;
    }
}
