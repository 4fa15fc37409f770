package univac.disks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import univac.disks.compress.ExpansionException;
import univac.disks.store.Host;

/** A pack in the uncompressed layout of Hercules: a header, then a slot of one size for each track. */
public final class CkdPack extends HostImage implements Image, Tracks {
    static final String MAGIC = "CKD_P370";

    private static final int HEADER = 512;

    /** A home address, record 0 and the end marker. */
    private static final int EMPTY_TRACK = 29;

    private final DiscType type;
    private final int cylinders;
    private Consumer<MediaException> onDamage = damage -> {
        throw damage;
    };

    CkdPack(ImageFile file) {
        super(file);
        type = typeOf(file);
        cylinders = Math.min(type.cylinders(), cylindersStored());
    }

    /** The type of disc in a header, which a compressed pack has too. */
    static DiscType typeOf(ImageFile file) {
        ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
        if (file.read(0, header.array(), 0, HEADER) < HEADER) {
            throw file.fault("offset " + file.size() + ": the image is cut short in its header");
        }
        ForeignFormats.disc(header.get(16) & 0xFF).ifPresent(cause -> {
            throw file.fault(cause);
        });
        DiscType type = Arrays.stream(DiscType.values())
                .filter(known -> known.herculesCode() == header.get(16))
                .findFirst()
                .orElseThrow(
                        () -> file.fault("offset 16: device type %02X is not an 8411 (2311), 8414 (2314) or 8430 (3330)"
                                .formatted(header.get(16))));
        if (header.getInt(8) != type.heads() || header.getInt(12) != type.slotSize()) {
            throw file.fault("offset 8: the heads and track size are not those of an " + type.title());
        }
        if (header.get(17) != 0) {
            throw file.fault("offset 17: a pack in several files is not supported");
        }
        return type;
    }

    /** The cylinders in the image. That of a larger model, such as a 3330-11, has more than our drive can reach. */
    @API(status = API.Status.INTERNAL)
    public int cylindersStored() {
        long cylinder = (long) type.heads() * type.slotSize();
        return (int) Math.min(Character.MAX_VALUE, (file.size() - HEADER + cylinder - 1) / cylinder);
    }

    /** Makes a pack with a volume label and an empty VTOC, and every track formatted so that Hercules reads it. */
    public static void create(Path path, DiscType type, String serial) {
        create(Host.LOCAL, path, type, serial, false);
    }

    /** Makes such a pack at once, and in next to no room on the host, by leaving the empty tracks as holes. */
    public static void createSparse(Path path, DiscType type, String serial) {
        create(Host.LOCAL, path, type, serial, true);
    }

    static void create(Host host, Path path, DiscType type, String serial, boolean sparse) {
        ImageFile.create(host, path, file -> {
            ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
            header.put(MAGIC.getBytes(US_ASCII)).putInt(type.heads()).putInt(type.slotSize());
            file.write(0, header.put((byte) type.herculesCode()).array(), 0, HEADER);
            int tracks = type.cylinders() * type.heads();
            file.write(offset(type, tracks) - 1, new byte[1], 0, 1);
            for (int track = 0; !sparse && track < tracks; track++) {
                file.write(
                        offset(type, track), new Track(type, track, new byte[type.slotSize()]).slot(), 0, EMPTY_TRACK);
            }
            Vtoc.prepare(new CkdPack(file), serial);
        });
    }

    @Override
    public DiscType type() {
        return type;
    }

    @Override
    public int cylinders() {
        return cylinders;
    }

    /** A copy of a track, counted from the start of the pack. */
    public Track track(int number) {
        byte[] slot = new byte[type.slotSize()];
        int length;
        try {
            length = file.read(offset(type, number), slot, 0, slot.length);
        } catch (MediaException unread) {
            if (!(unread.getCause() instanceof ExpansionException damaged)) {
                throw unread;
            }
            onDamage.accept(damage(number, String.valueOf(damaged.getMessage())));
            return Track.salvaged(type, number, slot, 0);
        }
        Track track = new Track(type, number, slot);
        MediaException fault;
        if (length < slot.length) {
            fault = damage(number, "the image is cut short");
        } else if (!track.hasOwnAddress()) {
            fault = damage(number, "the home address is that of another track");
        } else if (!track.index()) {
            fault = new LostRecordException(damage(number, "the records run off the end of the track"));
        } else {
            return track;
        }
        onDamage.accept(fault);
        return Track.salvaged(type, number, slot, length);
    }

    /** From now on a damaged track is only reported, and is read as far as it is whole. */
    public void salvage(Consumer<MediaException> report) {
        onDamage = report;
    }

    /** Makes a copy in which every track is formatted. It keeps any cylinders that lie beyond the drive's reach. */
    public void copyTo(Path path) {
        ImageFile.create(path, copy -> {
            byte[] header = new byte[HEADER];
            copy.write(0, header, 0, file.read(0, header, 0, HEADER));
            for (int track = 0; track < cylindersStored() * type.heads(); track++) {
                copy.write(offset(type, track), track(track).slot(), 0, type.slotSize());
            }
        });
    }

    /** Writes what has changed on a track. */
    public void write(Track track) {
        long slot = offset(type, track.number());
        track.save((offset, bytes, label) -> {
            if (label) {
                file.writeLabel(slot + offset, bytes);
            } else {
                file.write(slot + offset, bytes, 0, bytes.length);
            }
        });
    }

    @Override
    public List<DiscRecord> read(int track) {
        return DiscRecord.parse(track(track).readFrom(1));
    }

    @Override
    public void update(int number, int place, DiscRecord record) {
        Track track = track(number);
        track.update(place, record.keyAndData());
        write(track);
    }

    @Override
    public void format(int number, int kept, List<DiscRecord> records) {
        Track track = track(number);
        track.erase(kept + 1);
        for (DiscRecord record : records) {
            if (!track.format(track.records(), record.fields(type, number, track.records()))) {
                throw damage(number, "the records do not fit on the track");
            }
        }
        write(track);
    }

    static long offset(DiscType type, int track) {
        return HEADER + (long) track * type.slotSize();
    }

    private MediaException damage(int track, String cause) {
        return file.fault(type.place(track) + " (offset " + offset(type, track) + "): " + cause);
    }
}
