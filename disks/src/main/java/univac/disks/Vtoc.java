package univac.disks;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.disks.DiscLabel.Address;

/**
 * A pack's volume table of contents. Free space is whatever no file's labels claim, and a format 1 label is written
 * after the labels that it leads to, so the table is sound between any two writes.
 */
public final class Vtoc {
    private static final int LABEL_RECORD = 3;
    private static final Extent LABEL_TRACK = new Extent(0, 1);

    /** A file, and the places of its labels in the order of their chain. */
    private record Entry(FileLabel file, List<Address> chain) {}

    private record Claim(Extent extent, String owner) {}

    private final Tracks pack;
    private final DiscType type;
    private final String serial;
    private final Address home;
    private final Extent extent;
    private final Map<Address, DiscLabel> labels = new LinkedHashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final FaultList faults = new FaultList();

    /** Reads a pack's table. */
    public Vtoc(Tracks pack) {
        this.pack = pack;
        type = pack.type();
        byte[] volumeLabel = volumeLabel(pack).orElseThrow(() -> new MediaException("the pack has no VOL1 label"));
        serial = VolumeLabel.serial(volumeLabel).orElseThrow();
        ByteBuffer pointer = ByteBuffer.wrap(volumeLabel).position(VolumeLabel.VTOC_POINTER);
        home = new Address(pointer.getChar() * type.heads() + pointer.getChar(), pointer.get() & 0xFF);
        if (home.track() < pack.cylinders() * type.heads()) {
            readLabels(home.track());
        }
        DiscLabel own = labels.get(home);
        if (own == null || own.format() != DiscLabel.VTOC || !isOnPack(own.extent(0))) {
            throw new MediaException(serial + " has no VTOC at " + place(home)
                    + (isBlank(pack) ? "; it is blank, and DSKPRP gives it one" : ""));
        }
        extent = own.extent(0);
        // The label may claim a million tracks. One beyond the image is enough to show that it is cut short.
        int end = Math.min(extent.end(), Math.max(extent.first(), pack.cylinders() * type.heads()) + 1);
        for (int track = extent.first(); track < end; track++) {
            try {
                readLabels(track);
            } catch (MediaException damage) {
                faults.add(String.valueOf(damage.getMessage()));
            }
        }
        Set<Address> linked = new HashSet<>();
        labels.forEach((address, label) -> {
            if (label.format() == DiscLabel.FILE) {
                readFile(address, label, linked);
            }
        });
        findOverlaps();
    }

    /** The serial in a pack's volume label. A pack may have one and no VTOC. */
    public static Optional<String> serial(Tracks pack) {
        return volumeLabel(pack).flatMap(VolumeLabel::serial);
    }

    /** Whether a pack holds nothing beyond its first track, as one that is fresh from Hercules' dasdinit. */
    public static boolean isBlank(Tracks pack) {
        return pack.cylinders() > 0
                && IntStream.range(1, pack.cylinders() * pack.type().heads())
                        .allMatch(track -> pack.read(track).stream()
                                .map(DiscRecord::keyAndData)
                                .allMatch(bytes -> Arrays.equals(bytes, new byte[bytes.length])));
    }

    /** Writes a volume label, and an empty table on the rest of cylinder 0. */
    public static void prepare(Tracks pack, String serial) {
        prepare(pack, serial, new Extent(1, pack.type().heads() - 1));
    }

    /** Writes a volume label, and an empty table on these tracks. */
    public static void prepare(Tracks pack, String serial, Extent extent) {
        DiscType type = pack.type();
        int perTrack = type.recordsPerTrack(DiscLabel.KEY, DiscLabel.DATA);
        List<DiscRecord> empty =
                Collections.nCopies(perTrack, DiscLabel.free(type).record());
        for (int track = extent.first() + 1; track < extent.end(); track++) {
            pack.format(track, 0, empty);
        }
        DiscLabel own = DiscLabel.vtoc(type, pack.cylinders(), extent);
        own.putSummary(new Address(extent.first(), 2), perTrack * extent.tracks() - 2);
        List<DiscRecord> first = new ArrayList<>(empty);
        first.set(0, own.record());
        first.set(1, DiscLabel.freeSpace(type).record());
        pack.format(extent.first(), 0, first);
        byte[] label = VolumeLabel.forPack(serial, extent.first() / type.heads(), extent.first() % type.heads());
        pack.format(
                0,
                0,
                List.of(
                        new DiscRecord(Ebcdic.encode("IPL1"), new byte[24]),
                        new DiscRecord(Ebcdic.encode("IPL2"), new byte[144]),
                        new DiscRecord(Ebcdic.encode("VOL1"), label)));
    }

    public String serial() {
        return serial;
    }

    public List<FileLabel> files() {
        return entries.values().stream().map(Entry::file).toList();
    }

    public Optional<FileLabel> find(String name) {
        return Optional.ofNullable(entries.get(name)).map(Entry::file);
    }

    /** What is wrong with the table, and where. While anything is, its files can be read but nothing is changed. */
    public List<String> faults() {
        return faults.lines();
    }

    /** The cylinders that the pack had when its table was made, without the spares. */
    public int cylinders() {
        return Math.min(label(home).cylinders(), type.dataCylinders());
    }

    public int freeTracks() {
        return freeSpace().tracks();
    }

    /**
     * Some tracks that are asked for.
     *
     * @param cylinder where they must start, which also makes them contiguous
     */
    @API(status = API.Status.INTERNAL)
    public record Request(int tracks, boolean contiguous, OptionalInt cylinder) {}

    /** Enters a new file, and gives it tracks: from a cylinder's start if they make whole cylinders. */
    public FileLabel allocate(FileLabel file, int tracks, boolean contiguous) {
        return allocate(file, List.of(new Request(tracks, contiguous, OptionalInt.empty())));
    }

    /** The same, with all of these requests met or none. */
    @API(status = API.Status.INTERNAL)
    public FileLabel allocate(FileLabel file, List<Request> requests) {
        if (entries.containsKey(file.name())) {
            throw new MediaException(serial + " already has a file " + file.name());
        }
        FreeSpace free = freeSpace();
        // Those with addresses go first, so that the others do not take their places.
        requests.stream()
                .filter(request -> request.cylinder().isPresent())
                .forEach(request -> free.take(placed(file.name(), request, free)));
        List<Extent> extents = new ArrayList<>();
        for (Request request : requests) {
            List<Extent> found =
                    request.cylinder().isPresent() ? List.of(at(request)) : anywhere(file.name(), request, free);
            found.forEach(free::take);
            extents.addAll(found);
        }
        return store(file.in(extents));
    }

    private Extent at(Request request) {
        return new Extent(request.cylinder().orElseThrow() * type.heads(), request.tracks());
    }

    private Extent placed(String name, Request request, FreeSpace free) {
        Extent wanted = at(request);
        if (free.has(wanted)) {
            return wanted;
        }
        String obstacle = files().stream()
                .filter(other -> other.extents().stream().anyMatch(wanted::overlaps))
                .map(other -> other.name() + " is there")
                .findFirst()
                .orElse(
                        wanted.overlaps(extent) || wanted.overlaps(LABEL_TRACK)
                                ? "the labels are there"
                                : "they pass the end of the pack, or are asked for twice");
        throw new NoRoomException(String.format(
                Locale.ROOT,
                "%s cannot have %d tracks from cylinder %d (X'%<X') of %s: %s",
                name,
                wanted.tracks(),
                wanted.first() / type.heads(),
                serial,
                obstacle));
    }

    private List<Extent> anywhere(String name, Request request, FreeSpace free) {
        int tracks = request.tracks();
        Optional<Extent> whole = free.contiguous(tracks, tracks % type.heads() == 0 ? type.heads() : 1)
                .or(() -> free.contiguous(tracks, 1));
        if (whole.isEmpty() && (request.contiguous() || free.tracks() < tracks)) {
            throw new NoRoomException(String.format(
                    Locale.ROOT,
                    "%s has no room for %s, which needs %d tracks%s; %d are free",
                    serial,
                    name,
                    tracks,
                    request.contiguous() ? " together" : "",
                    free.tracks()));
        }
        return whole.map(List::of).orElseGet(() -> free.scattered(tracks));
    }

    /** Adds a file's increment to it, or what is left of the pack. */
    public FileLabel grow(String name) {
        FileLabel file = find(name).orElseThrow(() -> new MediaException(serial + " has no file " + name));
        if (file.increment() == 0) {
            throw new NoRoomException("%s on %s is full, and its increment is 0".formatted(name, serial));
        }
        FreeSpace free = freeSpace();
        if (free.tracks() == 0) {
            throw new NoRoomException("%s cannot grow, because the pack %s is full".formatted(name, serial));
        }
        int tracks = file.increment() * type.heads();
        List<Extent> extents = new ArrayList<>(file.extents());
        int last = extents.size() - 1;
        if (last >= 0 && free.has(new Extent(extents.get(last).end(), tracks))) {
            extents.set(
                    last,
                    new Extent(extents.get(last).first(), extents.get(last).tracks() + tracks));
        } else {
            extents.addAll(free.contiguous(tracks, type.heads()).map(List::of).orElseGet(() -> free.scattered(tracks)));
        }
        return store(file.in(extents));
    }

    /** Writes a file's labels, of which only those that differ are touched. */
    public FileLabel store(FileLabel file) {
        return store(file, DiscLabel.file(type, serial, file));
    }

    /** The tracks of the table itself. */
    public Extent extent() {
        return extent;
    }

    /** A file's format 1 label as it stands, with whatever fields another system has put there. */
    public DiscRecord format1(String name) {
        return label(Objects.requireNonNull(entries.get(name)).chain().get(0)).record();
    }

    /** The record address, CCHHR, of each of a file's labels, in the order of their chain. */
    @API(status = API.Status.INTERNAL)
    public List<byte[]> addresses(String name) {
        return Optional.ofNullable(entries.get(name)).stream()
                .flatMap(entry -> entry.chain().stream())
                .map(this::identifier)
                .toList();
    }

    /** The record address of the first label that has this format digit. */
    @API(status = API.Status.INTERNAL)
    public Optional<byte[]> address(int format) {
        return labels.keySet().stream()
                .filter(address -> label(address).format() == 0xF0 + format)
                .findFirst()
                .map(this::identifier);
    }

    /** The key and the data of the label at a record address. */
    @API(status = API.Status.INTERNAL)
    public Optional<byte[]> labelAt(byte[] wanted) {
        return labels.keySet().stream()
                .filter(address -> Arrays.equals(identifier(address), wanted))
                .findFirst()
                .map(address -> label(address).record().keyAndData());
    }

    private byte[] identifier(Address address) {
        return DiscRecord.identifier(type, address.track(), address.number());
    }

    /** Gives a file the format 1 label that it had on another pack. It keeps the extents that it has here. */
    public FileLabel adopt(FileLabel file, DiscRecord format1) {
        DiscLabel label = new DiscLabel(type, format1).moved(serial, file);
        return store(label.toFile(file.extents()), label);
    }

    private FileLabel store(FileLabel file, DiscLabel format1) {
        requireSound();
        if (file.extents().size() > DiscLabel.MOST_EXTENTS) {
            throw new NoRoomException(String.format(
                    Locale.ROOT,
                    "%s on %s would have more than %d extents",
                    file.name(),
                    serial,
                    DiscLabel.MOST_EXTENTS));
        }
        List<DiscLabel> chain = new ArrayList<>();
        for (int done = 0; chain.isEmpty() || done < file.extents().size(); ) {
            DiscLabel label = chain.isEmpty() ? format1 : DiscLabel.moreExtents(type);
            label.putExtents(file.extents(), done);
            done += label.extentRoom();
            chain.add(label);
        }
        List<Address> places = places(file.name(), chain.size());
        summarise(places);
        for (int link = chain.size() - 1; link >= 0; link--) {
            if (link + 1 < chain.size()) {
                chain.get(link).putNext(places.get(link + 1));
            }
            write(places.get(link), chain.get(link));
        }
        entries.put(file.name(), new Entry(file, places));
        return file;
    }

    /** Removes a file. Gives false if there was none. */
    public boolean scratch(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            return false;
        }
        requireSound();
        for (Address address : entry.chain()) {
            write(address, DiscLabel.free(type));
            entries.remove(name);
        }
        summarise(List.of());
        return true;
    }

    private static Optional<byte[]> volumeLabel(Tracks pack) {
        return pack.read(0).stream()
                .skip(LABEL_RECORD - 1)
                .findFirst()
                .map(DiscRecord::data)
                .filter(data -> VolumeLabel.serial(data).isPresent());
    }

    private void readLabels(int track) {
        int number = 0;
        for (DiscRecord record : pack.read(track)) {
            number++;
            if (record.key().length == DiscLabel.KEY && record.data().length == DiscLabel.DATA) {
                labels.put(new Address(track, number), new DiscLabel(type, record));
            }
        }
    }

    /** A label is linked into one file, once, so chains that loop or meet are not followed for long. */
    private void readFile(Address first, DiscLabel file, Set<Address> linked) {
        List<Address> chain = new ArrayList<>();
        List<Extent> extents = new ArrayList<>();
        Address address = first;
        while (chain.isEmpty() || extents.size() < file.extentCount()) {
            DiscLabel label = labels.get(address);
            if (address == null
                    || label == null
                    || !(chain.isEmpty() || (label.isContinuation() && linked.add(address)))) {
                faults.add("%s: the labels of %s lack some of its extents".formatted(place(first), file.name()));
                break;
            }
            chain.add(address);
            for (int index = 0; index < label.extentRoom() && extents.size() < file.extentCount(); index++) {
                extents.add(label.extent(index));
            }
            address = label.next();
        }
        List<Extent> sound = extents.stream().takeWhile(this::isOnPack).toList();
        if (sound.size() < extents.size()) {
            faults.add("%s: an extent of %s lies outside the pack".formatted(place(first), file.name()));
        }
        if (entries.putIfAbsent(file.name(), new Entry(file.toFile(sound), chain)) != null) {
            faults.add("%s: a second file is named %s".formatted(place(first), file.name()));
        }
    }

    private void findOverlaps() {
        NavigableMap<Integer, Claim> claims = new TreeMap<>();
        claims.put(LABEL_TRACK.first(), new Claim(LABEL_TRACK, "the volume label"));
        // A table may share the first track with the volume label.
        claims.put(extent.first(), new Claim(extent, "the VTOC"));
        for (FileLabel file : files()) {
            for (Extent run : file.extents()) {
                Claim other =
                        Objects.requireNonNull(claims.lowerEntry(run.end())).getValue();
                if (run.overlaps(other.extent())) {
                    String where =
                            type.place(Math.max(run.first(), other.extent().first()));
                    faults.add(() -> "%s: %s overlaps %s".formatted(where, file.name(), other.owner()));
                } else {
                    claims.put(run.first(), new Claim(run, file.name()));
                }
            }
        }
    }

    /** The size in the format 4 label counts too, so that a cut image still shows where its files lay. */
    private boolean isOnPack(Extent run) {
        return run.tracks() > 0 && run.end() <= Math.max(label(home).cylinders(), pack.cylinders()) * type.heads();
    }

    private void requireSound() {
        if (!faults().isEmpty()) {
            throw new MediaException("the VTOC of " + serial + " is damaged at " + faults().get(0));
        }
    }

    private FreeSpace freeSpace() {
        List<Extent> used = new ArrayList<>(List.of(LABEL_TRACK, extent));
        entries.values().forEach(entry -> used.addAll(entry.file().extents()));
        return new FreeSpace(Math.min(pack.cylinders(), type.dataCylinders()) * type.heads(), used);
    }

    /** The places of a file's present labels, with free ones to make up the number. */
    private List<Address> places(String name, int count) {
        Entry entry = entries.get(name);
        List<Address> places = new ArrayList<>(entry == null ? List.of() : entry.chain());
        if (places.size() < count) {
            places.addAll(freeLabels());
        }
        if (places.size() < count) {
            throw new NoRoomException("the VTOC of %s is full, and has no room for %s".formatted(serial, name));
        }
        return List.copyOf(places.subList(0, count));
    }

    /** A format 3 label that no file leads to was left by a run that was killed, and is free again. */
    private List<Address> freeLabels() {
        Set<Address> chained = new HashSet<>();
        entries.values().forEach(entry -> chained.addAll(entry.chain()));
        return labels.keySet().stream()
                .filter(address -> !chained.contains(address))
                .filter(address -> label(address).format() == DiscLabel.FREE
                        || label(address).format() == DiscLabel.MORE_EXTENTS)
                .toList();
    }

    /** Updates the format 4 label's counts, ahead of the use of these places. */
    private void summarise(List<Address> taken) {
        Address last = home;
        int free = 0;
        for (Map.Entry<Address, DiscLabel> label : labels.entrySet()) {
            if (label.getValue().format() != DiscLabel.FREE || taken.contains(label.getKey())) {
                last = label.getKey();
            } else {
                free++;
            }
        }
        DiscLabel own = label(home).copy();
        own.putSummary(last, free);
        write(home, own);
    }

    private void write(Address address, DiscLabel label) {
        if (!label.sameAs(label(address))) {
            pack.update(address.track(), address.number(), label.record());
            labels.put(address, label);
        }
    }

    private DiscLabel label(Address address) {
        return Objects.requireNonNull(labels.get(address));
    }

    private String place(Address address) {
        return type.place(address.track()) + ", record " + address.number();
    }
}
