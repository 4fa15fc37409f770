package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.codes.text.Plural;
import univac.console.image.reel.Guess;
import univac.console.image.reel.ReelCursor;
import univac.console.image.reel.TapeFileReader;
import univac.console.image.reel.TapeFileReader.Part;
import univac.disks.FaultList;
import univac.disks.Image;
import univac.disks.MediaException;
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
import univac.disks.records.BlockDecoder.Receiver;
import univac.disks.records.BlockFormat;
import univac.disks.records.Framing;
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
    private int shortRecords;

    ReelVolume(Path path, TapeImage reel, LocalDate today) {
        super(path, today);
        this.reel = reel;
        contents = ReelContents.of(reel);
        serial = mount(path, reel);
    }

    @Override
    public List<String> listing() {
        return new ReelListing(path, serial, reel, contents).lines();
    }

    @Override
    List<String> guesses() {
        return new ReelListing(path, serial, reel, contents).guesses();
    }

    @Override
    CodePage page() {
        return contents.ascii() ? CodePage.ASCII : CodePage.EBCDIC;
    }

    @Override
    public List<String> labelFaults() {
        return messages(contents.faults());
    }

    /** Blocks and labels have been read. What is left is the length fields of variable records. */
    @Override
    public List<String> check() {
        if (!contents.faults().isEmpty()) {
            return labelFaults();
        }
        FaultList faults = new FaultList();
        ReelCursor cursor = new ReelCursor(reel, contents, damage -> {});
        for (TapeFile file : contents.allFiles()) {
            formatOf(file)
                    .filter(format -> format.framing().varies())
                    .ifPresent(format -> note(faults, () -> {
                        TapeFileReader reader = new TapeFileReader(format, (bytes, offset, length) -> {}, cause -> {
                            throw fault(cause);
                        });
                        reader.readPart(new Part(serial, reel, contents, file), cursor);
                        if (!file.continued()) {
                            reader.finish();
                        }
                    }));
        }
        return messages(faults.lines());
    }

    @Override
    StoredFile find(FileRequest request) {
        TapeFile file = find(request.name()).orElseThrow(() -> absent(request.name()));
        if (file.continued() && request.nextReels().isEmpty() && !isSalvaging()) {
            throw fault(nameOf(file) + " goes on to another reel; name it with --next");
        }
        TapeLabels header = file.header();
        if (header != null && header.volumeSequence() > 1 && file.place() == 1) {
            passOver("this is reel %d of %s, which starts on %s"
                    .formatted(header.volumeSequence(), header.name(), header.fileSerial()));
        }
        List<Part> parts = parts(file, request.nextReels());
        BlockFormat format = formatOf(file)
                .map(labelled -> agreed(labelled, file, request))
                .orElseGet(() -> described(file, request));
        return new StoredFile(
                header == null ? "file " + file.place() : nameOf(file),
                recordFormat(format.framing()),
                format.recordSize(),
                page(),
                parts.stream().mapToLong(part -> part.file().bytes()).sum(),
                receiver -> read(parts, format, receiver));
    }

    private static RecordFormat recordFormat(Framing framing) {
        if (framing.varies()) {
            return RecordFormat.VARIABLE;
        }
        return framing == Framing.FIXED ? RecordFormat.FIXED : RecordFormat.UNDEFINED;
    }

    private void read(List<Part> parts, BlockFormat format, Receiver receiver) {
        Receiver watched = format.framing() != Framing.FIXED
                ? receiver
                : (bytes, offset, length) -> {
                    shortRecords += length < format.recordSize() ? 1 : 0;
                    receiver.accept(bytes, offset, length);
                };
        new TapeFileReader(format, watched, this::damage).read(parts);
        if (shortRecords > 0) {
            warn("the last record is shorter than %d bytes in %s"
                    .formatted(format.recordSize(), Plural.count(shortRecords, "block")));
        }
    }

    private void damage(String cause) {
        if (!isSalvaging()) {
            throw new MediaException(message(cause));
        }
        passOver(cause);
    }

    private static Optional<BlockFormat> formatOf(TapeFile file) {
        return Optional.ofNullable(file.header()).flatMap(TapeLabels::blockFormat);
    }

    /** The format in a file's labels, which the options may repeat. They may also divide the blocks of format U. */
    private BlockFormat agreed(BlockFormat labelled, TapeFile file, FileRequest request) {
        int given = request.recordSize().orElse(labelled.recordSize());
        if (labelled.framing() == Framing.UNDEFINED && (request.variable() || given != labelled.recordSize())) {
            return described(file, request);
        }
        if (labelled.framing().varies() && given == labelled.recordSize() + RecordFormat.VARIABLE.prefix()) {
            warn("the records of %s vary, and have up to %d bytes without their length fields"
                    .formatted(nameOf(file), labelled.recordSize()));
        } else if (given != labelled.recordSize()
                || (request.variable() && !labelled.framing().varies())) {
            throw fault("the labels of %s give records of %d bytes".formatted(nameOf(file), labelled.recordSize()));
        }
        return labelled;
    }

    /** The format that the options give. A copybook's size is taken only if the blocks bear it out. */
    private BlockFormat described(TapeFile file, FileRequest request) {
        TapeLabels header = file.header();
        int prefix = header == null ? 0 : header.blockPrefix();
        Framing framing = request.recordSize().isPresent() ? Framing.FIXED : Framing.UNDEFINED;
        int size = request.recordSize().orElse(0);
        if (size == 0 && (request.variable() || request.bookSize().isPresent())) {
            ReelCursor cursor = new ReelCursor(reel, contents, damage -> {});
            cursor.toData(file);
            Guess guess = Guess.of(cursor, null);
            if (guess.framing().varies()) {
                framing = guess.framing();
            } else if (request.variable()) {
                framing = contents.ascii() ? Framing.DECIMAL : Framing.SPANNED;
            } else if (guess.divisor() % request.bookSize().getAsInt() == 0) {
                framing = Framing.FIXED;
                size = request.bookSize().getAsInt();
            }
        }
        if (framing == Framing.UNDEFINED
                && header != null
                && header.layout() == null
                && !header.format().isEmpty()) {
            warn("the record format %s of %s is not known, so each block is taken for a record"
                    .formatted(header.format(), nameOf(file)));
        }
        return new BlockFormat(framing, size, prefix, contents.ascii());
    }

    /** A file with labels goes on as far as its trailers say. One without goes on to each reel that is named. */
    private List<Part> parts(TapeFile first, List<Path> nextReels) {
        List<Part> parts = new ArrayList<>(List.of(new Part(serial, reel, contents, first)));
        for (Path next : nextReels) {
            Image image = Image.open(next, true);
            String nextSerial = mount(next, image);
            if (!(image instanceof TapeImage nextReel)) {
                throw new MediaException(next + ": this is a disc, and --next takes a reel");
            }
            TapeFile before = parts.get(parts.size() - 1).file();
            TapeLabels header = before.header();
            if (header != null && !before.continued()) {
                warn("%s ends before %s, which is not read".formatted(header.name(), next));
                continue;
            }
            ReelContents found = ReelContents.of(nextReel);
            Optional<TapeFile> part = found.files().stream().findFirst().filter(file -> follows(file.header(), header));
            if (part.isEmpty() && header != null) {
                throw fault(
                        "%s is not reel %d of %s".formatted(nextSerial, header.volumeSequence() + 1, header.name()));
            }
            part.ifPresentOrElse(
                    file -> parts.add(new Part(nextSerial, nextReel, found, file)),
                    () -> warn(next + " has labels or no data, so it is not read"));
        }
        return parts;
    }

    private static boolean follows(@Nullable TapeLabels next, @Nullable TapeLabels before) {
        if (next == null || before == null) {
            return next == null && before == null;
        }
        return next.name().equals(before.name())
                && (next.volumeSequence() == 0 || next.volumeSequence() == before.volumeSequence() + 1);
    }

    /** Writing erases the rest of a reel, so a file may only follow the others, or replace the last. */
    @Override
    public void put(Addition addition) {
        String name = newName(addition.name(), TapeLabels.NAME_LENGTH);
        FileDescription file = addition.file();
        Collection<byte[]> records = addition.records();
        requireSequential(file, "a reel");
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
            throw fault("writing would erase the " + ReelListing.leftovers(contents));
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
        // Data management translates all that goes to a reel with ASCII labels, and these records are as they should
        // be.
        write(
                new Assignment.Tape(List.of(serial), name, place, addition.expires(), Disposition.AS_OPENED),
                file.withLabelsOmitted(!isLabelled()),
                contents.ascii()
                        ? Records.changed(records, record -> CodePage.LATIN_1.translate(record, CodePage.EBCDIC))
                        : records,
                null);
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
                    dump.part(
                            "block %d, offset %d: %s%s"
                                    .formatted(
                                            number,
                                            offset,
                                            Plural.count(block.data().length, "byte"),
                                            block.bad() ? ", marked bad" : ""),
                            block.data(),
                            page());
                }
            } else if (offset >= first && dump.hasReached(number) && ++marks <= MARKS_SHOWN) {
                dump.line("tape mark, offset " + offset);
            }
        }
        countMarks(marks, dump);
    }

    private static void countMarks(long marks, HexDump dump) {
        if (marks > MARKS_SHOWN) {
            dump.line("and " + Plural.count(marks - MARKS_SHOWN, "more tape mark"));
        }
    }

    /** Copies every block and tape mark, whatever the labels say, and beyond the last file too. */
    @Override
    public void convert(Path target, String type) {
        TapeFormat format = TapeFormat.ofSuffix(type)
                .orElseThrow(() -> fault("this is a reel, so the type must be aws, tap, het or tpc"));
        reel.rewind();
        meter.begin(
                "copying",
                "blocks",
                contents.allFiles().stream().mapToLong(TapeFile::bytes).sum());
        TapeImage.fill(target, format, copy -> {
            long offset = 0;
            for (TapeItem item = next(); item != Mark.END; offset = reel.offset(), item = next()) {
                if (!(item instanceof Block block)) {
                    copy.writeMark();
                } else if (block.bad() && format != TapeFormat.SIMH) {
                    passOver("offset %d: the image marks a block as bad, and %s has no such mark"
                            .formatted(offset, format));
                    copy.write(block.data());
                } else {
                    copy.write(block);
                    meter.pass(block.data().length);
                }
            }
        });
    }

    private TapeItem next() {
        return reel.read(damage -> passOver(damage.message()));
    }

    private Optional<TapeFile> find(String name) {
        List<TapeFile> files = contents.allFiles();
        return Volume.find(name, files, ReelVolume::nameOf)
                .or(() -> Volume.find(name, files, file -> String.valueOf(file.place())))
                .or(() -> byTapeMarks(name));
    }

    /** The first release did not know ASCII labels, so its scripts count each group of them as a file. */
    private Optional<TapeFile> byTapeMarks(String number) {
        Optional<TapeFile> file = Volume.find(number, contents.files(), each -> String.valueOf(each.marks() + 1))
                .filter(unused -> contents.ascii());
        file.ifPresent(found -> warn("counted by tape marks, file %s is the data of %s, whose own number is %d"
                .formatted(number, nameOf(found), found.place())));
        return file;
    }

    /** Damage may hide the file. */
    private MediaException absent(String name) {
        MediaException absent = notFound(name, contents.allFiles().stream().map(ReelVolume::nameOf));
        return contents.faults().isEmpty()
                ? absent
                : new MediaException(absent.getMessage() + "; " + labelFaults().get(0));
    }

    private static String nameOf(TapeFile file) {
        return file.header() == null || file.header().name().isEmpty()
                ? String.valueOf(file.place())
                : file.header().name();
    }

    private boolean isLabelled() {
        return contents.serial().isPresent();
    }
}
