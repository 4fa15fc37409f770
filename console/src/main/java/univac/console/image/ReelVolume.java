package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.ReelContents;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeImage;
import univac.disks.TapeLabels;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.FileDescription;

/** A reel. Its files are known by their names or, with labels or without, by their numbers. */
final class ReelVolume extends Volume {
    private final ReelContents contents;
    private final String serial;

    ReelVolume(Path path, TapeImage reel, LocalDate today) {
        super(path, today);
        contents = ReelContents.of(reel);
        serial = mount(path, reel);
    }

    @Override
    public List<String> listing() {
        Table table = new Table("FILE NAME FORMAT RECORD BLOCK BLOCKS BYTES CREATED EXPIRES REEL");
        for (TapeFile file : contents.files()) {
            Optional<TapeLabels> header = Optional.ofNullable(file.header());
            Optional<RecordLayout> layout = header.map(TapeLabels::layout);
            table.row(
                    file.place(),
                    header.map(TapeLabels::name).orElse(null),
                    header.map(TapeLabels::format)
                            .filter(StringUtils::isNotEmpty)
                            .orElse(null),
                    layout.map(RecordLayout::recordSize).orElse(null),
                    layout.map(RecordLayout::blockSize).orElse(file.longestBlock()),
                    file.blocks(),
                    file.bytes(),
                    header.map(TapeLabels::created).orElse(null),
                    header.map(TapeLabels::expires).orElse(null),
                    header.map(labels -> labels.volumeSequence() + (file.continued() ? ", continued" : ""))
                            .orElse(null));
        }
        return table.lines("%s: %s reel, %s%s"
                .formatted(
                        serial,
                        isLabelled() ? "labelled" : "unlabelled",
                        Table.count(contents.files().size(), "file"),
                        contents.leftovers() == 0 ? "" : ", and " + leftovers()));
    }

    @Override
    public List<String> labelFaults() {
        return contents.faults().stream().map(this::message).toList();
    }

    /** Blocks and labels have been read. What is left is the records of each file that starts and ends here. */
    @Override
    public List<String> check() {
        List<String> faults = new ArrayList<>(labelFaults());
        for (TapeFile file : faults.isEmpty() ? contents.files() : List.<TapeFile>of()) {
            TapeLabels header = file.header();
            RecordLayout layout = header == null || header.volumeSequence() > 1 ? null : header.layout();
            try {
                if (layout != null && !file.continued()) {
                    read(
                            assignment(List.of(serial), null, file.place()),
                            Organization.SEQUENTIAL,
                            layout,
                            record -> {});
                }
            } catch (MediaException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        return faults;
    }

    @Override
    public void get(String name, OptionalInt recordSize, List<Path> nextReels, HostRecords host) {
        TapeFile file = find(name).orElseThrow(() -> absent(name));
        if (file.continued() && nextReels.isEmpty()) {
            throw fault(nameOf(file) + " goes on to another reel; name it with --next");
        }
        List<String> reels = new ArrayList<>(List.of(serial));
        nextReels.forEach(next -> reels.add(mount(next, Image.open(next, true))));
        RecordLayout layout = Optional.ofNullable(file.header())
                .map(TapeLabels::layout)
                .orElseGet(() -> recordSize.isPresent()
                        ? RecordLayout.blocked(RecordFormat.FIXED, recordSize.getAsInt(), 1)
                        : RecordLayout.blocked(RecordFormat.UNDEFINED, RecordLayout.LONGEST_BLOCK, 1));
        if (recordSize.isPresent() && recordSize.getAsInt() != layout.recordSize()) {
            throw fault("the labels of %s give records of %d bytes".formatted(nameOf(file), layout.recordSize()));
        }
        host.expect(layout);
        read(assignment(reels, null, file.place()), Organization.SEQUENTIAL, layout, host::add);
    }

    /** Writing erases the rest of a reel, so a file may only follow the others, or replace the last. */
    @Override
    public void put(String typed, FileDescription file, List<byte[]> records, boolean replace) {
        String name = newName(typed, TapeLabels.NAME_LENGTH);
        int count = contents.files().size();
        int place = Volume.find(name, contents.files(), ReelVolume::nameOf)
                .map(TapeFile::place)
                .orElse(count + 1);
        if (!isLabelled() && !name.equals(String.valueOf(place))) {
            throw fault("the reel has no labels, so its files have numbers for names; the next is " + place);
        }
        if (place < count) {
            throw fault("writing " + name + " again would erase the files after it");
        }
        if (place == count && !replace) {
            throw inTheWay(name);
        }
        if (place > count && !contents.faults().isEmpty()) {
            throw new MediaException(labelFaults().get(0) + "; nothing is added to a damaged reel");
        }
        if (contents.leftovers() > 0) {
            throw fault("writing would erase the " + leftovers());
        }
        if (place > count && count > 0 && contents.files().get(count - 1).continued()) {
            throw fault("the last file goes on to another reel, so none can follow it");
        }
        if (!isLabelled() && records.isEmpty()) {
            throw fault("a reel without labels cannot hold an empty file");
        }
        requireFit(file, RecordLayout.LONGEST_BLOCK, "a reel");
        write(assignment(List.of(serial), name, place), file.withLabelsOmitted(!isLabelled()), records);
    }

    private Optional<TapeFile> find(String name) {
        return Volume.find(name, contents.files(), ReelVolume::nameOf)
                .or(() -> Volume.find(name, contents.files(), file -> String.valueOf(file.place())));
    }

    /** Damage may hide the file. */
    private MediaException absent(String name) {
        MediaException absent = notFound(name, contents.files().stream().map(ReelVolume::nameOf));
        return contents.faults().isEmpty()
                ? absent
                : new MediaException(absent.getMessage() + "; " + labelFaults().get(0));
    }

    private static String nameOf(TapeFile file) {
        return file.header() == null
                ? String.valueOf(file.place())
                : file.header().name();
    }

    private String leftovers() {
        return Table.count(contents.leftovers(), "block") + " beyond its end";
    }

    private boolean isLabelled() {
        return contents.serial().isPresent();
    }

    private static Assignment assignment(List<String> reels, @Nullable String name, int place) {
        return new Assignment.Tape(reels, name, place, null, Disposition.AS_OPENED);
    }
}
