package univac.disks;

import java.util.Arrays;
import java.util.List;

/** The records of a sequential or direct file on an 8410, numbered from 0. Keeping its label is the caller's work. */
public record SectorFile(Sectors disc, SectorLabel label) {
    /** The address of the sector that holds a record. */
    public int address(int record) {
        return label.address(record / label.shape().perSector());
    }

    public byte[] read(int record) {
        return Arrays.copyOfRange(disc.read(address(record)), start(record), start(record) + size());
    }

    /** Writes one record, and leaves the others of its sector as they are. */
    public void write(int record, byte[] data) {
        byte[] sector = label.shape().perSector() == 1 ? new byte[Sectors.SIZE] : disc.read(address(record));
        System.arraycopy(data, 0, sector, start(record), size());
        disc.write(address(record), sector);
    }

    /** Writes a whole file from its start, and gives the label that counts its records. */
    public SectorLabel writeAll(List<byte[]> records) {
        int perSector = label.shape().perSector();
        for (int first = 0; first < records.size(); first += perSector) {
            byte[] sector = new byte[Sectors.SIZE];
            for (int record = first; record < Math.min(records.size(), first + perSector); record++) {
                System.arraycopy(records.get(record), 0, sector, start(record), size());
            }
            disc.write(address(first), sector);
        }
        return label.holding(records.size());
    }

    private int start(int record) {
        return record % label.shape().perSector() * size();
    }

    private int size() {
        return label.shape().recordSize();
    }
}
