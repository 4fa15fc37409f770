package univac.disks;

import java.util.List;

/**
 * A pack as labels and files need it, whether reached directly or through a drive. Tracks count from 0 at the start of
 * the pack, and records from 1 on each track. Failures are thrown as {@link MediaException}.
 */
public interface Tracks {
    DiscType type();

    int cylinders();

    /** The records of a track, but for record 0. */
    List<DiscRecord> read(int track);

    /** Writes over a record's key and data, which keep their lengths. */
    void update(int track, int number, DiscRecord record);

    /** Keeps the first records of a track, writes these after them, and erases the rest. */
    void format(int track, int kept, List<DiscRecord> records);
}
