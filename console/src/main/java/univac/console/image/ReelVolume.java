package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import univac.console.image.Table.Row;
import univac.disks.FaultList;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.ReelContents;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.TapeLabels;
import univac.disks.records.BlockDecoder;
import univac.disks.records.BlockFormat;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.FileDescription;

/** A reel. Its files are known by their names or, with labels or without, by their numbers. */
final class ReelVolume extends Volume {
    /** Of a run of tape marks, a dump only counts those after the first few. */
    private static final int MARKS_SHOWN = 4;

    private final TapeImage reel;
    private final ReelContents contents;
    private final String serial;

    ReelVolume(Path path, TapeImage reel, LocalDate today) {
        super(path, today);
        this.reel = reel;
        contents = ReelContents.of(reel);
        serial = mount(path, reel);
    }

    @Override
    public List<String> listing() {
        Table<TapeFile> table = new Table<>(
                "FILE NAME FORMAT RECORD BLOCK BLOCKS BYTES CREATED EXPIRES REEL", contents.files(), ReelVolume::row);
        return table.lines("%s: %s reel, %s%s%s"
                .formatted(
                        serial,
                        isLabelled() ? "labelled" : "unlabelled",
                        Table.count(contents.files().size(), "file"),
                        contents.leftovers() == 0 ? "" : ", and " + leftovers(),
                        TapeFormat.ofName(path).equals(Optional.of(reel.format()))
                                ? ""
                                : ", in the " + reel.format() + " format"));
    }

    private static Row row(TapeFile file) {
        Optional<TapeLabels> header = Optional.ofNullable(file.header());
        Optional<RecordLayout> layout = header.map(TapeLabels::layout);
        return Row.of(
                file.place(),
                header.map(TapeLabels::name).orElse(null),
                header.map(TapeLabels::format).filter(StringUtils::isNotEmpty).orElse(null),
                layout.map(RecordLayout::recordSize).orElse(null),
                layout.map(RecordLayout::blockSize).orElse(file.longestBlock()),
                file.blocks(),
                file.bytes(),
                header.map(TapeLabels::created).orElse(null),
                header.map(TapeLabels::expires).orElse(null),
                header.map(labels -> labels.volumeSequence() + (file.continued() ? ", continued" : ""))
                        .orElse(null));
    }

    @Override
    public List<String> labelFaults() {
        return messages(contents.faults());
    }

    /**
     * Blocks and labels have been read. What is left is the length fields of variable records. They are read in one
     * pass, since data management would go back to the load point for each file.
     */
    @Override
    public List<String> check() {
        if (!contents.faults().isEmpty()) {
            return labelFaults();
        }
        FaultList faults = new FaultList();
        reel.rewind();
        int number =
                reel.read() instanceof Block label && TapeLabels.isNumbered(label.data()) ? TapeLabels.BLOCK_NUMBER : 0;
        for (TapeFile file : contents.files()) {
            Optional.ofNullable(file.header())
                    .flatMap(TapeLabels::blockFormat)
                    .filter(format -> format.framing().varies())
                    .ifPresent(format -> note(faults, () -> checkLengthFields(file, format, number)));
        }
        return messages(faults.lines());
    }

    /** The head stands before the file's data. Each block has so many bytes before its own length field. */
    private void checkLengthFields(TapeFile file, BlockFormat format, int skipped) {
        boolean atData = false;
        while (!atData) {
            TapeItem item = reel.read();
            atData = item == Mark.END || (item == Mark.TAPE_MARK && reel.offset() > file.start());
        }
        int[] number = {0};
        BlockDecoder decoder = new BlockDecoder(format, (bytes, offset, length) -> {}, cause -> {
            throw fault("%s, file %d, block %d: %s".formatted(serial, file.place(), number[0], cause));
        });
        while (reel.read() instanceof Block block) {
            number[0]++;
            decoder.take(ArrayUtils.subarray(block.data(), skipped, block.data().length));
        }
    }

    @Override
    public void get(String name, OptionalInt recordSize, List<Path> nextReels, HostOutput host) {
        TapeFile file = find(name).orElseThrow(() -> absent(name));
        if (file.continued() && nextReels.isEmpty() && !isSalvaging()) {
            throw fault(nameOf(file) + " goes on to another reel; name it with --next");
        }
        TapeLabels header = file.header();
        if (header != null && header.volumeSequence() > 1 && file.place() == 1) {
            passOver("this is reel %d of %s, which starts on %s"
                    .formatted(header.volumeSequence(), header.name(), header.fileSerial()));
        }
        List<String> reels = new ArrayList<>(List.of(serial));
        nextReels.forEach(next -> reels.add(mount(next, Image.open(next, true))));
        RecordLayout layout = Optional.ofNullable(header)
                .map(TapeLabels::layout)
                .orElseGet(() -> recordSize.isPresent()
                        ? RecordLayout.blocked(RecordFormat.FIXED, recordSize.getAsInt(), 1)
                        : RecordLayout.blocked(RecordFormat.UNDEFINED, RecordLayout.LONGEST_BLOCK, 1));
        if (recordSize.isPresent() && recordSize.getAsInt() != layout.recordSize()) {
            throw fault("the labels of %s give records of %d bytes".formatted(nameOf(file), layout.recordSize()));
        }
        host.begin(layout.format());
        read(
                new Assignment.Tape(reels, null, file.place(), null, Disposition.AS_OPENED, true),
                Organization.SEQUENTIAL,
                layout,
                host::add);
    }

    /** Writing erases the rest of a reel, so a file may only follow the others, or replace the last. */
    @Override
    public void put(Addition addition) {
        String name = newName(addition.name(), TapeLabels.NAME_LENGTH);
        FileDescription file = addition.file();
        Collection<byte[]> records = addition.records();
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
        if (place == count && !addition.replace()) {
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
        if (!isLabelled() && addition.expires() != null) {
            throw fault("a reel without labels has no place for an expiry date");
        }
        requireFit(file, RecordLayout.LONGEST_BLOCK, "a reel");
        write(
                new Assignment.Tape(List.of(serial), name, place, addition.expires(), Disposition.AS_OPENED),
                file.withLabelsOmitted(!isLabelled()),
                records);
    }

    /** Blocks are numbered from 1 at the load point, labels and all. */
    @Override
    public void dump(Optional<String> name, HexDump dump) {
        Optional<TapeFile> file = name.map(wanted -> find(wanted).orElseThrow(() -> absent(wanted)));
        long first = file.map(TapeFile::start).orElse(0L);
        long end = file.map(TapeFile::end).orElse(Long.MAX_VALUE);
        int number = 0;
        long marks = 0;
        reel.rewind();
        while (reel.offset() < end && !dump.isFull()) {
            long offset = reel.offset();
            TapeItem item = next();
            if (item == Mark.END) {
                break;
            }
            if (item instanceof Block block) {
                countMarks(marks, dump);
                marks = 0;
                number++;
                if (offset >= first && dump.admits(number)) {
                    dump.line("block %d, offset %d: %s%s"
                            .formatted(
                                    number,
                                    offset,
                                    Table.count(block.data().length, "byte"),
                                    block.bad() ? ", marked bad" : ""));
                    dump.bytes(block.data());
                }
            } else if (offset >= first && dump.hasReached(number) && ++marks <= MARKS_SHOWN) {
                dump.line("tape mark, offset " + offset);
            }
        }
        countMarks(marks, dump);
    }

    private static void countMarks(long marks, HexDump dump) {
        if (marks > MARKS_SHOWN) {
            dump.line("and " + Table.count(marks - MARKS_SHOWN, "more tape mark"));
        }
    }

    /** Copies every block and tape mark, whatever the labels say, and beyond the last file too. */
    @Override
    public void convert(Path target, String type) {
        TapeFormat format =
                TapeFormat.ofSuffix(type).orElseThrow(() -> fault("this is a reel, so the type must be aws or tap"));
        reel.rewind();
        TapeImage.fill(target, format, copy -> {
            long offset = 0;
            for (TapeItem item = next(); item != Mark.END; offset = reel.offset(), item = next()) {
                if (!(item instanceof Block block)) {
                    copy.writeMark();
                } else if (block.bad() && format == TapeFormat.AWS) {
                    passOver("offset %d: the image marks a block as bad, and AWS has no such mark".formatted(offset));
                    copy.write(block.data());
                } else {
                    copy.write(block);
                }
            }
        });
    }

    /** Damage that is passed over ends the reel. */
    private TapeItem next() {
        try {
            return reel.read();
        } catch (MediaException damage) {
            passOver(String.valueOf(damage.getMessage()));
            return Mark.END;
        }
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
}
