package univac.disks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.disks.SectorLabel.Run;

/**
 * The volume table of contents of an 8410. A label is one sector, so a change is one write. Each request reads the
 * table afresh, so any number of these may serve one disc.
 */
public final class SectorVtoc {
    private static final String VOLUME = "VOL1";
    private static final String VERSION = "01";
    private static final int SERIAL_END = 10;

    /** The labels by their sectors, and what is wrong with them. */
    private record Table(Map<Integer, SectorLabel> labels, List<String> faults) {
        Optional<Integer> sectorOf(String name) {
            return labels.entrySet().stream()
                    .filter(entry -> entry.getValue().name().equals(name))
                    .map(Map.Entry::getKey)
                    .findFirst();
        }

        FreeSpace free() {
            List<Extent> used = new ArrayList<>(List.of(new Extent(0, Sectors.FIRST_DATA)));
            labels.values().forEach(label -> label.extents().forEach(run -> used.add(extent(run))));
            return new FreeSpace(Sectors.FASTBAND, used);
        }
    }

    private final Sectors disc;
    private final String serial;

    public SectorVtoc(Sectors disc) {
        this.disc = disc;
        serial = serial(disc).orElseThrow(() -> new MediaException("sector 0000: the disc has no VOL1 label"));
        String version = Ebcdic.decode(disc.read(0), SERIAL_END, VERSION.length());
        if (version.matches("\\d+") && version.compareTo(VERSION) > 0) {
            throw new MediaException(
                    "the VTOC of %s has version %s, and needs a newer u9400".formatted(serial, version));
        }
    }

    public static Optional<String> serial(Sectors disc) {
        return VolumeLabel.serial(Arrays.copyOf(disc.read(0), VolumeLabel.LENGTH));
    }

    /** Empties the table, and writes a volume label. */
    public static void prepare(Sectors disc, String serial) {
        for (int address = 1; address < Sectors.FIRST_DATA; address++) {
            disc.write(address, new byte[Sectors.SIZE]);
        }
        disc.write(0, Ebcdic.encode("%s%-6.6s%s".formatted(VOLUME, serial, VERSION), Sectors.SIZE));
    }

    static boolean canStartWith(byte[] start) {
        return Ebcdic.decode(start).startsWith(VOLUME);
    }

    public String serial() {
        return serial;
    }

    public List<SectorLabel> files() {
        return List.copyOf(read().labels().values());
    }

    public Optional<SectorLabel> find(String name) {
        return files().stream().filter(label -> label.name().equals(name)).findFirst();
    }

    /** What is wrong with the table, and where. While anything is, its files can be read but nothing is changed. */
    public List<String> faults() {
        return read().faults();
    }

    public int freeSectors() {
        return read().free().tracks();
    }

    /** Enters a new file, in the first sectors that are free. */
    public SectorLabel allocate(SectorLabel file, int sectors) {
        if (find(file.name()).isPresent()) {
            throw new MediaException(serial + " already has a file " + file.name());
        }
        return grow(file.in(List.of()), sectors);
    }

    /** Gives a file so many more sectors, and stores its label. */
    public SectorLabel grow(SectorLabel file, int sectors) {
        List<Run> extents = new ArrayList<>(file.extents());
        for (Run run : findRoom(file.name(), sectors)) {
            boolean adjoins =
                    !extents.isEmpty() && extents.get(extents.size() - 1).last() + 1 == run.first();
            extents.add(adjoins ? new Run(extents.remove(extents.size() - 1).first(), run.last()) : run);
        }
        return store(file.in(extents));
    }

    /** Free sectors for a file, together if that can be. They stay free until a label that claims them is stored. */
    public List<Run> findRoom(String name, int sectors) {
        FreeSpace free = sound().free();
        if (free.tracks() < sectors) {
            throw new NoRoomException(String.format(
                    Locale.ROOT,
                    "%s has no room for %s, which needs %d sectors; %d are free",
                    serial,
                    name,
                    sectors,
                    free.tracks()));
        }
        return free.contiguous(sectors, 1).map(List::of).orElseGet(() -> free.scattered(sectors)).stream()
                .map(extent -> new Run(extent.first(), extent.end() - 1))
                .toList();
    }

    /** Writes a label, in place of any with its name. */
    public SectorLabel store(SectorLabel file) {
        return replace(file.name(), file);
    }

    /** Writes a label in place of the one with this name, which need not be its own. */
    public SectorLabel replace(String name, SectorLabel file) {
        Table table = sound();
        if (file.name().isBlank() || file.name().length() > SectorLabel.NAME_LENGTH) {
            throw new MediaException("a file on an 8410 has a name of 1 to 8 characters, unlike '" + file.name() + "'");
        }
        if (file.extents().size() > SectorLabel.MOST_EXTENTS) {
            throw new NoRoomException(String.format(
                    Locale.ROOT,
                    "%s on %s would have more than %d extents",
                    file.name(),
                    serial,
                    SectorLabel.MOST_EXTENTS));
        }
        int address = table.sectorOf(name)
                .orElseGet(() -> IntStream.range(1, Sectors.FIRST_DATA)
                        .filter(sector -> !table.labels().containsKey(sector))
                        .findFirst()
                        .orElseThrow(() -> new NoRoomException(
                                "the VTOC of %s is full, and has no room for %s".formatted(serial, file.name()))));
        table.labels().remove(address);
        conflict(file.checked(), table).ifPresent(cause -> {
            throw new MediaException(serial + ": " + cause);
        });
        disc.write(address, file.encode());
        return file;
    }

    /** Removes a file. Gives false if there was none. */
    public boolean scratch(String name) {
        Optional<Integer> address = sound().sectorOf(name);
        address.ifPresent(sector -> disc.write(sector, new byte[Sectors.SIZE]));
        return address.isPresent();
    }

    private Table sound() {
        Table table = read();
        if (!table.faults().isEmpty()) {
            throw new MediaException(
                    "the VTOC of " + serial + " is damaged at " + table.faults().get(0));
        }
        return table;
    }

    private Table read() {
        Table table = new Table(new TreeMap<>(), new ArrayList<>());
        for (int address = 1; address < Sectors.FIRST_DATA; address++) {
            byte[] sector = disc.read(address);
            String place = Sectors.place(address) + ": ";
            try {
                if (!Ebcdic.decode(sector).replace('\0', ' ').isBlank()) {
                    SectorLabel label = SectorLabel.decode(sector);
                    conflict(label, table).ifPresent(cause -> table.faults().add(place + cause));
                    table.labels().put(address, label);
                }
            } catch (MediaException damage) {
                table.faults().add(place + damage.getMessage());
            }
        }
        return table;
    }

    private static Optional<String> conflict(SectorLabel file, Table table) {
        for (SectorLabel other : table.labels().values()) {
            if (other.name().equals(file.name())) {
                return Optional.of("a second file is named " + file.name());
            }
            for (Run run : file.extents()) {
                if (other.extents().stream().anyMatch(taken -> extent(taken).overlaps(extent(run)))) {
                    return Optional.of(file.name() + " overlaps " + other.name());
                }
            }
        }
        return Optional.empty();
    }

    private static Extent extent(Run run) {
        return new Extent(run.first(), run.sectors());
    }
}
