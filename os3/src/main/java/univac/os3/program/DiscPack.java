package univac.os3.program;

import univac.disks.Tracks;

/** A pack on its drive, track by track. A fault is thrown as a {@link univac.disks.MediaException}. */
public interface DiscPack extends Tracks {
    /** What reading a track's descriptor record finds. */
    enum Condition {
        SOUND,
        MISSING_RECORD_ZERO,
        MISSING_ADDRESS_MARKER,
        DATA_CHECK
    }

    /** The serial under which it is mounted. */
    String serial();

    /** Whether the drive, and the assignment too, allow writing. */
    boolean isWritable();

    /** Whether it is SYSRES. */
    boolean isSystemPack();

    Condition condition(int track);

    /** Says that it has been given a new volume label. For the rest of the run, VOL may name it by that too. */
    void relabel(String serial);
}
