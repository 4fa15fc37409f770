package univac.os3.program;

import univac.disks.Tracks;

/** A pack on its drive, track by track. A fault is thrown as a {@link univac.disks.MediaException}. */
public interface DiscPack extends Tracks {
    /** The serial under which it is mounted. */
    String serial();

    /** Whether the drive, and the assignment too, allow writing. */
    boolean isWritable();
}
