package univac.disks;

import java.nio.file.Path;
import java.util.Arrays;

/** The image of an 8410 disc: its sectors in the order of their addresses, and nothing else. */
public final class SectorPack implements Image, Sectors {
    public static final int SECTORS = FASTBAND + FASTBAND_SECTORS;

    static final int BYTES = SECTORS * SIZE;

    private final ImageFile file;

    SectorPack(ImageFile file) {
        this.file = file;
    }

    /** Makes a disc with a volume label and an empty VTOC. */
    public static void create(Path path, String serial) {
        ImageFile.create(path, file -> {
            file.write(0, new byte[BYTES], 0, BYTES);
            SectorVtoc.prepare(new SectorPack(file), serial);
        });
    }

    @Override
    public byte[] read(int address) {
        byte[] sector = new byte[SIZE];
        if (file.read(offset(address), sector, 0, SIZE) < SIZE) {
            throw file.fault(
                    "%s (offset %d): the image is cut short".formatted(Sectors.place(address), offset(address)));
        }
        return sector;
    }

    @Override
    public void write(int address, byte[] sector) {
        if (sector.length > SIZE) {
            throw file.fault("%d bytes do not fit %s".formatted(sector.length, Sectors.place(address)));
        }
        // Writing beyond the end of a cut image would hide the cut behind zeros.
        read(address);
        file.replace(offset(address), Arrays.copyOf(sector, SIZE));
    }

    @Override
    public Path path() {
        return file.path();
    }

    @Override
    public long changes() {
        return file.changes();
    }

    @Override
    public boolean isReadOnly() {
        return file.isReadOnly();
    }

    @Override
    public void close() {
        file.close();
    }

    private long offset(int address) {
        if (address < 0 || address >= SECTORS) {
            throw file.fault("an 8410 has no sector " + address);
        }
        return (long) address * SIZE;
    }
}
