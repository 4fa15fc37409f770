package univac.os3.program;

import univac.disks.Sectors;

/**
 * An 8410 on its drive, sector by sector. {@link univac.disks.SectorVtoc} gives its labels, and {@link
 * univac.disks.SectorFile} a file's records. A fault is thrown as a {@link univac.disks.MediaException}.
 */
public interface SectorDisc extends Sectors {
    /** The serial under which it is mounted. */
    String serial();

    /** Whether the drive, and the assignment too, allow writing. */
    boolean isWritable();

    /** Writes a sector, and spends a turn on reading it back. */
    void writeAndCheck(int address, byte[] sector);
}
