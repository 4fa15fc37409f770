package univac.console.image;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import univac.codes.text.Plural;
import univac.console.image.Table.Row;
import univac.disks.FaultList;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.SectorFile;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Identity;
import univac.disks.SectorLabel.Shape;
import univac.disks.SectorPack;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.FileDescription;
import univac.os3.iocs.IndexedRecords;

/** An 8410 disc, and the files in its VTOC. */
final class SectorVolume extends Volume {
    private static final byte[] UNUSED = new byte[Sectors.SIZE];

    private final SectorPack disc;
    private final String serial;

    SectorVolume(Path path, SectorPack disc, LocalDate today) {
        super(path, today);
        this.disc = disc;
        serial = mount(path, disc);
    }

    @Override
    public List<String> listing() {
        SectorVtoc vtoc = vtoc();
        Table<SectorLabel> table = new Table<>(
                "NAME ORGANIZATION RECORD BLOCK RECORDS SECTORS CREATED GENERATION VOLUME EXPIRES EXTENTS",
                vtoc.files(),
                SectorVolume::row);
        return table.lines("%s: 8410 disc, %s, %s free"
                .formatted(
                        vtoc.serial(),
                        Plural.count(vtoc.files().size(), "file"),
                        Plural.count(vtoc.freeSectors(), "sector")));
    }

    private static Row row(SectorLabel file) {
        Shape shape = file.shape();
        return Row.of(
                file.name(),
                shape.isReserved() ? "reserved" : shape.organization().title(),
                shape.isReserved() ? null : shape.recordSize(),
                shape.isReserved() ? null : shape.layout().blockSize(),
                file.records(),
                file.sectors(),
                file.identity().created(),
                file.identity().generation(),
                file.identity().volume(),
                file.identity().expires(),
                file.extents().stream()
                        .map(run -> String.format(Locale.ROOT, "%04d-%04d", run.first(), run.last()))
                        .collect(Collectors.joining(",")));
    }

    @Override
    public List<String> labelFaults() {
        return messages(vtoc().faults());
    }

    @Override
    public List<String> check() {
        FaultList faults = new FaultList();
        note(faults, () -> IntStream.range(0, SectorPack.SECTORS).forEach(disc::read));
        note(faults, () -> {
            labelFaults().forEach(faults::add);
            vtoc().files().stream()
                    .filter(file -> !file.shape().isReserved())
                    .forEach(file -> note(faults, () -> readAll(file, record -> {})));
        });
        return messages(faults.lines());
    }

    @Override
    StoredFile find(FileRequest request) {
        requireNoReelOptions(request);
        if (!request.nextReels().isEmpty()) {
            throw fault("--next is not for an 8410; get takes each disc's part of a file by itself");
        }
        SectorLabel label = label(request.name());
        if (label.shape().isReserved()) {
            throw fault(label.name() + " has its space, but no program has created it");
        }
        if (label.sequel() == SectorLabel.Sequel.ANOTHER_DISC) {
            warn(label.name() + " goes on to another disc, and only this part of it is copied");
        }
        return new StoredFile(
                label.name(),
                RecordFormat.FIXED,
                label.shape().recordSize(),
                page(),
                0,
                receiver -> readAll(label, record -> receiver.accept(record, 0, record.length)));
    }

    private void readAll(SectorLabel label, Consumer<byte[]> reader) {
        if (label.shape().organization() == Organization.INDEXED) {
            data.assign(LFD, new Assignment.Disc(serial, label.name(), null, null, Disposition.READ_ONLY));
            IndexedRecords.read(data.sectorDisc(LFD).orElseThrow(), label, reader);
        } else {
            IntStream.range(0, label.records())
                    .mapToObj(new SectorFile(disc, label)::read)
                    .forEach(reader);
        }
    }

    /** The label is written last, so a file that is replaced stays whole until then, if there is room for both. */
    @Override
    public void put(Addition addition) {
        String name = newName(addition.name(), SectorLabel.NAME_LENGTH);
        Collection<byte[]> records = addition.records();
        Shape shape = shape(addition.file());
        SectorVtoc vtoc = vtoc();
        Optional<SectorLabel> old = vtoc.find(name);
        boolean present = old.filter(label -> !label.shape().isReserved()).isPresent();
        if (present && !addition.replace()) {
            throw inTheWay(name);
        }
        if (present && old.get().identity().protects(today)) {
            throw fault(name + " is protected by its expiry date, "
                    + old.get().identity().expires());
        }
        int sectors = Math.max(1, (records.size() + shape.perSector() - 1) / shape.perSector());
        SectorLabel label = SectorLabel.of(name, Identity.dated(addition.created(), null), shape);
        try {
            if (old.isPresent() && old.get().sectors() >= sectors && (!present || vtoc.freeSectors() < sectors)) {
                label = vtoc.store(label.in(old.get().extents()));
            } else {
                label = old.isEmpty() ? vtoc.allocate(label, sectors) : label.in(vtoc.findRoom(name, sectors));
            }
            label = label.afresh(Identity.dated(addition.created(), addition.expires()), shape);
            vtoc.store(new SectorFile(disc, label).writeAll(List.copyOf(records)));
        } catch (MediaException refused) {
            throw named(refused);
        }
    }

    @Override
    public void dump(Optional<String> name, HexDump dump) {
        IntStream addresses = name.map(this::label)
                .map(label -> IntStream.range(0, label.sectors()).map(label::address))
                .orElseGet(() -> IntStream.range(0, SectorPack.SECTORS));
        try {
            addresses.forEachOrdered(address -> {
                byte[] sector = dump.isFull() ? UNUSED : disc.read(address);
                if (!Arrays.equals(sector, UNUSED) && dump.admits(address)) {
                    dump.part(Sectors.place(address), sector);
                }
            });
        } catch (MediaException cut) {
            passOver(String.valueOf(cut.getMessage()));
        }
    }

    @Override
    public void convert(Path target, String type) {
        throw fault("an 8410 has only one format; get and put move its files");
    }

    private Shape shape(FileDescription file) {
        requireSequential(file, "an 8410");
        if (file.format() != RecordFormat.FIXED) {
            throw fault("an 8410 holds only records of fixed length");
        }
        requireFit(file, Sectors.SIZE, "a sector of an 8410");
        int most = Shape.mostPerSector(file.greatestLength());
        if (file.blocking() > most) {
            throw fault("a sector holds at most " + most + " records");
        }
        return Shape.of(Organization.SEQUENTIAL, file.greatestLength(), Math.max(1, file.blocking()));
    }

    private SectorLabel label(String name) {
        List<SectorLabel> files = vtoc().files();
        return find(name, files, SectorLabel::name)
                .orElseThrow(() -> notFound(name, files.stream().map(SectorLabel::name)));
    }

    private SectorVtoc vtoc() {
        try {
            return new SectorVtoc(disc);
        } catch (MediaException fault) {
            throw named(fault);
        }
    }
}
