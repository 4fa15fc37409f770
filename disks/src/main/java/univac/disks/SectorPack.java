package univac.disks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import univac.disks.store.Host;

/** The image of an 8410 disc: its sectors in the order of their addresses, and nothing else. */
public final class SectorPack extends HostImage implements Image, Sectors {
    public static final int SECTORS = FASTBAND + FASTBAND_SECTORS;

    static final int BYTES = SECTORS * SIZE;

    /** The track that was last read. Nobody else can write the image while it is open. */
    private final byte[] track = new byte[PER_TRACK * SIZE];

    private int trackHeld = -1;
    private int lengthHeld;

    SectorPack(ImageFile file) {
        super(file);
    }

    /** Makes a disc with a volume label and an empty VTOC. */
    public static void create(Path path, String serial) {
        create(Host.LOCAL, path, serial);
    }

    static void create(Host host, Path path, String serial) {
        ImageFile.create(host, path, file -> {
            file.write(0, new byte[BYTES], 0, BYTES);
            SectorVtoc.prepare(new SectorPack(file), serial);
        });
    }

    @Override
    public byte[] read(int address) {
        long offset = offset(address);
        int start = address % PER_TRACK * SIZE;
        if (address / PER_TRACK != trackHeld) {
            trackHeld = -1;
            lengthHeld = file.read(offset - start, track, 0, track.length);
            trackHeld = address / PER_TRACK;
        }
        if (start + SIZE > lengthHeld) {
            throw file.fault(String.format(
                    Locale.ROOT, "%s (offset %d): the image is cut short", Sectors.place(address), offset));
        }
        return Arrays.copyOfRange(track, start, start + SIZE);
    }

    @Override
    public void write(int address, byte[] sector) {
        if (sector.length > SIZE) {
            throw file.fault(
                    String.format(Locale.ROOT, "%d bytes do not fit %s", sector.length, Sectors.place(address)));
        }
        // Writing beyond the end of a cut image would hide the cut behind zeros.
        read(address);
        byte[] whole = Arrays.copyOf(sector, SIZE);
        if (address < FIRST_DATA) {
            file.writeLabel(offset(address), whole);
        } else {
            file.write(offset(address), whole, 0, SIZE);
        }
        System.arraycopy(whole, 0, track, address % PER_TRACK * SIZE, SIZE);
    }

    @Override
    void forget() {
        trackHeld = -1;
    }

    private long offset(int address) {
        if (address < 0 || address >= SECTORS) {
            throw file.fault("an 8410 has no sector " + address);
        }
        return (long) address * SIZE;
    }
}
