package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.FileType;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.Vtoc;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.FileDescription;

/** A pack, and the files in its VTOC. */
final class PackVolume extends Volume {
    private static final int MOST_DAMAGED_TRACKS = 20;

    private final CkdPack pack;
    private final String serial;

    PackVolume(Path path, CkdPack pack, LocalDate today) {
        super(path, today);
        this.pack = pack;
        serial = mount(path, pack);
    }

    @Override
    public List<String> listing() {
        Vtoc vtoc = vtoc();
        Table table = new Table("NAME TYPE ORGANIZATION FORMAT RECORD BLOCK RECORDS TRACKS EXTENTS CREATED EXPIRES");
        for (FileLabel file : vtoc.files()) {
            Optional<Contents> contents = Optional.ofNullable(file.contents());
            Optional<RecordLayout> layout =
                    contents.filter(PackVolume::hasRecords).map(Contents::layout);
            Optional<RecordLayout> blocks =
                    layout.filter(unused -> contents.get().organization() == Organization.SEQUENTIAL);
            table.row(
                    file.name(),
                    file.type(),
                    contents.map(known -> known.organization().title()).orElse("reserved"),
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
        return table.lines("%s: %s pack, %s, %s free"
                .formatted(
                        serial,
                        pack.type().title(),
                        Table.count(vtoc.files().size(), "file"),
                        Table.count(vtoc.freeTracks(), "track")));
    }

    @Override
    public List<String> labelFaults() {
        return vtoc().faults().stream().map(this::message).toList();
    }

    @Override
    public List<String> check() {
        List<String> faults = new ArrayList<>();
        for (int track = 0; track < tracks() && faults.size() < MOST_DAMAGED_TRACKS; track++) {
            int number = track;
            note(faults, () -> pack.track(number));
        }
        note(faults, () -> {
            faults.addAll(labelFaults());
            vtoc().files().forEach(file -> note(faults, () -> check(file)));
        });
        return faults.stream().distinct().toList();
    }

    @Override
    public void get(String name, OptionalInt recordSize, List<Path> nextReels, HostRecords host) {
        requireNoReelOptions(recordSize, nextReels);
        List<FileLabel> files = vtoc().files();
        FileLabel file = find(name, files, FileLabel::name)
                .orElseThrow(() -> notFound(name, files.stream().map(FileLabel::name)));
        Contents contents = file.contents();
        if (contents == null) {
            throw fault(file.name() + " has its space, but no program has created it");
        }
        if (!hasRecords(contents)) {
            throw fault(file.name()
                    + (contents.organization() == Organization.LIBRARY
                            ? " is a library, which get does not support; // EXEC LIBS lists its modules"
                            : " was written by another system, in a form that is not supported"));
        }
        host.expect(contents.layout());
        read(assignment(file.name(), null), contents.organization(), contents.layout(), host::add);
    }

    @Override
    public void put(String typed, FileDescription file, List<byte[]> records, boolean replace) {
        String name = newName(typed, FileLabel.NAME_LENGTH);
        DiscType type = pack.type();
        requireFit(file, type.trackCapacity(), "an " + type.title());
        int tracks = tracksFor(records, file.layout(type));
        Vtoc vtoc = vtoc();
        Optional<FileLabel> old = vtoc.find(name);
        if (old.map(FileLabel::contents).isPresent() && !replace) {
            throw inTheWay(name);
        }
        int room = vtoc.freeTracks();
        if (old.isPresent()) {
            room = old.get().tracks() + (old.get().increment() > 0 ? room : 0);
        }
        if (tracks > room) {
            throw fault("%s needs %s, and there is room for %d".formatted(name, Table.count(tracks, "track"), room));
        }
        write(assignment(name, new Space(FileType.SQ, false, 1, Space.Unit.TRK, tracks, 0)), file, records);
    }

    /** The tracks that the records will take. */
    private int tracksFor(List<byte[]> records, RecordLayout layout) {
        DiscType type = pack.type();
        int prefix = layout.format().prefix();
        int tracks = 1;
        int taken = 0;
        for (int next = 0; next < records.size(); ) {
            if (!type.fits(taken, 0, layout.blockSize())) {
                tracks++;
                taken = 0;
            }
            int block = prefix;
            do {
                block += prefix + records.get(next++).length;
            } while (next < records.size()
                    && layout.format() != RecordFormat.UNDEFINED
                    && block + prefix + records.get(next).length <= layout.blockSize());
            taken += type.room(0, block);
        }
        return tracks;
    }

    private void check(FileLabel file) {
        if (file.extents().stream().anyMatch(extent -> extent.end() > tracks())) {
            throw fault("the image is cut short, and lacks tracks of " + file.name());
        }
        Contents contents = file.contents();
        if (contents == null || contents.organization() == Organization.FOREIGN) {
            return;
        }
        if (contents.organization() != Organization.SEQUENTIAL) {
            data.verifyPages(serial, file.name(), contents);
        }
        if (hasRecords(contents)) {
            int found = read(assignment(file.name(), null), contents.organization(), contents.layout(), record -> {});
            if (contents.records() != Contents.UNKNOWN && found != contents.records()) {
                throw fault("%s has %s, and its label counts %d"
                        .formatted(file.name(), Table.count(found, "record"), contents.records()));
            }
        }
    }

    private static boolean hasRecords(Contents contents) {
        return contents.organization() != Organization.LIBRARY && contents.organization() != Organization.FOREIGN;
    }

    private Assignment assignment(String name, @Nullable Space space) {
        return new Assignment.Disc(serial, name, space, null, space == null ? Disposition.READ_ONLY : Disposition.INIT);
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
