package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import univac.codes.text.Plural;
import univac.console.image.Table.Row;
import univac.disks.CkdPack;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.FaultList;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.FileType;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.Vtoc;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.FileDescription;
import univac.os3.volume.ContinuedFile;

/** A pack, and the files in its VTOC. */
final class PackVolume extends Volume {

    private final CkdPack pack;
    private final String serial;

    PackVolume(Path path, CkdPack pack, LocalDate today) {
        super(path, today);
        this.pack = pack;
        serial = mount(path, pack);
    }

    @Override
    public List<String> listing() {
        if (isBlank()) {
            return List.of("%s: %s pack, blank, with no VTOC"
                    .formatted(serial, pack.type().title()));
        }
        Vtoc vtoc = vtoc();
        Table<FileLabel> table = new Table<>(
                "NAME TYPE ORGANIZATION FORMAT RECORD BLOCK RECORDS TRACKS EXTENTS CREATED EXPIRES",
                vtoc.files(),
                PackVolume::row);
        return table.lines("%s: %s pack, %s, %s free"
                .formatted(
                        serial,
                        pack.type().title(),
                        Plural.count(vtoc.files().size(), "file"),
                        Plural.count(vtoc.freeTracks(), "track")));
    }

    private static Row row(FileLabel file) {
        Optional<Contents> contents = Optional.ofNullable(file.contents());
        Optional<RecordLayout> layout = contents.filter(PackVolume::hasRecords).map(Contents::layout);
        Optional<RecordLayout> blocks =
                layout.filter(unused -> contents.get().organization() == Organization.SEQUENTIAL);
        return Row.of(
                file.name(),
                file.type(),
                contents.map(known -> known.organization().title())
                        .orElse(
                                file.part().sequence() > 1
                                        ? "part " + file.part().sequence()
                                        : "reserved"),
                blocks.map(RecordLayout::formatTitle)
                        .or(() -> layout.map(
                                known -> String.valueOf(known.format().letter())))
                        .orElse(null),
                layout.map(RecordLayout::recordSize).orElse(null),
                blocks.map(RecordLayout::blockSize).orElse(null),
                contents.map(Contents::records)
                        .filter(records -> records != Contents.UNKNOWN)
                        .orElse(null),
                file.tracks(),
                file.extents().size(),
                file.created(),
                file.expires());
    }

    @Override
    public List<String> labelFaults() {
        if (isBlank()) {
            return List.of();
        }
        Vtoc vtoc = vtoc();
        List<String> faults = new ArrayList<>(vtoc.faults());
        if (pack.cylindersStored() < vtoc.cylinders()) {
            faults.add("cylinder %d: the image is cut short; its VTOC gives it %d cylinders"
                    .formatted(pack.cylindersStored(), vtoc.cylinders()));
        }
        return messages(faults);
    }

    @Override
    public List<String> check() {
        FaultList damage = new FaultList();
        IntStream.range(0, tracks()).forEach(track -> note(damage, () -> pack.track(track)));
        List<String> faults = new ArrayList<>(damage.lines());
        FaultList unread = new FaultList();
        note(unread, () -> {
            faults.addAll(labelFaults());
            // Files that overlap are a fault of the labels. Reading them all could take the square of the pack's size.
            BitSet claimed = new BitSet();
            for (FileLabel file : files()) {
                if (claim(file, claimed)) {
                    note(unread, () -> check(file));
                }
            }
        });
        faults.addAll(unread.lines());
        return messages(faults).stream().distinct().toList();
    }

    /** Gives false if some of the file's tracks had been claimed already. */
    private boolean claim(FileLabel file, BitSet claimed) {
        for (Extent extent : file.extents()) {
            int end = Math.max(extent.first(), Math.min(extent.end(), tracks()));
            if (!claimed.get(extent.first(), end).isEmpty()) {
                return false;
            }
            claimed.set(extent.first(), end);
        }
        return true;
    }

    @Override
    StoredFile find(FileRequest request) {
        requireNoReelOptions(request);
        FileLabel file = label(request.name());
        Contents contents = file.contents();
        if (file.part().sequence() > 1) {
            throw fault("this is part %d of %s; start with its first pack, and name the others with --next"
                    .formatted(file.part().sequence(), file.name()));
        }
        List<String> further = mountFurther(file, request.nextReels());
        if (contents == null) {
            throw fault(file.name() + " has its space, but no program has created it");
        }
        if (!hasRecords(contents)) {
            throw fault(file.name()
                    + (contents.organization() == Organization.LIBRARY
                            ? " is a library, which get does not support; // EXEC LIBS lists its modules"
                            : " was written by another system, in a form that is not supported"));
        }
        requireInReach(file);
        RecordLayout layout = contents.layout();
        long bytes = layout.format() == RecordFormat.FIXED
                ? (long) Math.max(0, contents.records()) * layout.recordSize()
                : 0;
        return new StoredFile(
                file.name(),
                layout.format(),
                layout.format() == RecordFormat.UNDEFINED ? 0 : layout.recordSize(),
                page(),
                bytes,
                receiver -> readAll(file, further, contents, record -> receiver.accept(record, 0, record.length)));
    }

    /** Gives the serials of the packs on which a file goes on. */
    private List<String> mountFurther(FileLabel first, List<Path> images) {
        List<String> serials = new ArrayList<>();
        FileLabel last = first;
        for (Path next : images) {
            if (!last.part().continued()) {
                throw new MediaException("%s: %s ends before this pack".formatted(next, first.name()));
            }
            Image image = Image.open(next, true);
            serials.add(mount(next, image));
            int sequence = last.part().sequence() + 1;
            last = (image instanceof CkdPack other ? new Vtoc(other).find(first.name()) : Optional.<FileLabel>empty())
                    .filter(label -> label.part().sequence() == sequence)
                    .orElseThrow(() -> new MediaException(
                            "%s: this is not the pack with part %d of %s".formatted(next, sequence, first.name())));
            if (isSalvaging() && image instanceof CkdPack other) {
                other.salvage(damage -> passOver(String.valueOf(damage.getMessage())));
            }
        }
        if (last.part().continued() && !isSalvaging()) {
            throw fault(first.name() + " goes on to another pack; name it with --next");
        }
        return serials;
    }

    /** A 3330-11 has more cylinders than the drive that we have for it. */
    private void requireInReach(FileLabel file) {
        if (pack.cylindersStored() > pack.cylinders()
                && file.extents().stream().anyMatch(extent -> extent.end() > tracks())) {
            throw fault("%s lies beyond the %d cylinders that an %s can reach"
                    .formatted(file.name(), pack.cylinders(), pack.type().title()));
        }
    }

    @Override
    public void salvage() {
        super.salvage();
        pack.salvage(damage -> passOver(String.valueOf(damage.getMessage())));
    }

    /** Tracks are numbered from 0 at the start of the pack. Those without records are left out. */
    @Override
    public void dump(Optional<String> name, HexDump dump) {
        IntStream tracks = name.map(this::label).map(this::tracksOf).orElseGet(() -> IntStream.range(0, tracks()));
        tracks.filter(dump::hasReached).takeWhile(track -> !dump.isFull()).forEachOrdered(track -> {
            List<DiscRecord> records = pack.read(track);
            if (!records.isEmpty() && dump.admits(track)) {
                int number = 0;
                for (DiscRecord record : records) {
                    dump.part(
                            "track %d (%s), record %d: key %d, data %d"
                                    .formatted(
                                            track,
                                            pack.type().place(track),
                                            ++number,
                                            record.key().length,
                                            record.data().length),
                            record.keyAndData());
                }
            }
        });
    }

    @Override
    public void convert(Path target, String type) {
        if (!type.equals("ckd")) {
            throw fault("this is a pack, so the type must be ckd");
        }
        pack.salvage(damage -> passOver(String.valueOf(damage.getMessage())));
        pack.copyTo(target);
    }

    @Override
    public void put(Addition addition) {
        String name = newName(addition.name(), FileLabel.NAME_LENGTH);
        FileDescription file = addition.file();
        Collection<byte[]> records = addition.records();
        DiscType type = pack.type();
        boolean sequential = file.organization() == Organization.SEQUENTIAL;
        if (sequential) {
            requireFit(file, type.trackCapacity(), "an " + type.title());
        }
        // A keyed file grows from the least that its records could take.
        int tracks = sequential
                ? tracksFor(records, file.layout(type))
                : 1
                        + (int) ((long) records.size()
                                * (file.format() == RecordFormat.FIXED ? file.greatestLength() : 1)
                                / type.trackCapacity());
        if (isBlank()) {
            Vtoc.prepare(
                    pack, Vtoc.serial(pack).orElseThrow(() -> fault("the pack has no VOL1 label; DSKPRP writes one")));
        }
        Vtoc vtoc = vtoc();
        Optional<FileLabel> old = vtoc.find(name);
        if (old.map(FileLabel::contents).isPresent() && !addition.replace()) {
            throw inTheWay(name);
        }
        int room = vtoc.freeTracks();
        if (old.isPresent()) {
            room = old.get().tracks() + (old.get().increment() > 0 ? room : 0);
        }
        if (tracks > room) {
            throw fault("%s needs %s, and there is room for %d".formatted(name, Plural.count(tracks, "track"), room));
        }
        Space space = new Space(sequential ? FileType.SQ : FileType.MI, false, 1, Space.Unit.TRK, tracks, 0);
        write(
                new Assignment.Disc(serial, name, space, addition.expires(), Disposition.INIT),
                file,
                records,
                addition.numbering());
    }

    /** Each once, and only the first that lies beyond the image, since a damaged label may claim millions. */
    private IntStream tracksOf(FileLabel file) {
        return file.extents().stream()
                .flatMapToInt(extent ->
                        IntStream.range(extent.first(), Math.min(extent.end(), Math.max(extent.first(), tracks()) + 1)))
                .distinct();
    }

    /** The tracks that the records will take. */
    private int tracksFor(Collection<byte[]> records, RecordLayout layout) {
        DiscType type = pack.type();
        int prefix = layout.format().prefix();
        int tracks = 1;
        int taken = 0;
        int block = prefix;
        for (byte[] record : records) {
            if (block + prefix + record.length > layout.blockSize()) {
                taken += type.room(0, block);
                block = prefix;
                if (!type.fits(taken, 0, layout.blockSize())) {
                    tracks++;
                    taken = 0;
                }
            }
            block += prefix + record.length;
        }
        return tracks;
    }

    private void check(FileLabel file) {
        requireInReach(file);
        if (file.extents().stream().anyMatch(extent -> extent.end() > tracks())) {
            throw fault("the image is cut short, and lacks tracks of " + file.name());
        }
        Contents contents = file.contents();
        if (contents == null || contents.organization() == Organization.FOREIGN) {
            return;
        }
        if (file.part().isOneOfSeveral()) {
            checkFirstPart(file, contents);
            return;
        }
        if (contents.organization() != Organization.SEQUENTIAL) {
            data.verifyPages(serial, file.name(), contents);
        }
        if (hasRecords(contents)) {
            readAll(file, List.of(), contents, record -> {});
        }
    }

    /** Reads records until they go on to the next pack. */
    private void checkFirstPart(FileLabel file, Contents contents) {
        try {
            readAll(file, List.of(), contents, record -> {});
        } catch (MediaException fault) {
            if (ExceptionUtils.indexOfType(fault, ContinuedFile.class) < 0) {
                throw fault;
            }
        }
    }

    private void readAll(FileLabel file, List<String> further, Contents contents, Consumer<byte[]> reader) {
        Assignment assignment =
                new Assignment.Disc(serial, file.name(), null, null, Disposition.READ_ONLY, further, List.of());
        int found = read(assignment, contents.organization(), contents.layout(), reader);
        if (contents.records() != Contents.UNKNOWN && found != contents.records()) {
            throw fault("%s has %s, and its label counts %d"
                    .formatted(file.name(), Plural.count(found, "record"), contents.records()));
        }
    }

    private FileLabel label(String name) {
        List<FileLabel> files = files();
        return find(name, files, FileLabel::name)
                .orElseThrow(() -> notFound(name, files.stream().map(FileLabel::name)));
    }

    private List<FileLabel> files() {
        return isBlank() ? List.of() : vtoc().files();
    }

    private boolean isBlank() {
        try {
            return Vtoc.isBlank(pack);
        } catch (MediaException damaged) {
            return false;
        }
    }

    private static boolean hasRecords(Contents contents) {
        return contents.organization() != Organization.LIBRARY && contents.organization() != Organization.FOREIGN;
    }

    private int tracks() {
        return pack.cylinders() * pack.type().heads();
    }

    private Vtoc vtoc() {
        try {
            return new Vtoc(pack);
        } catch (MediaException fault) {
            throw named(fault);
        }
    }
}
