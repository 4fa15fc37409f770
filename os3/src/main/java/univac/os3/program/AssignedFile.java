package univac.os3.program;

import java.util.List;
import java.util.Optional;
import univac.disks.Organization;
import univac.disks.RecordLayout;

/**
 * What an LFD name stands for. A request that cannot be done is thrown as a {@link StepFailure} with the name and the
 * cause. Files that a program leaves open are closed at the end of its step.
 */
public interface AssignedFile {
    enum Device {
        READER,
        PUNCH,
        PRINTER,
        TAPE,
        DISC
    }

    String lfd();

    Device device();

    /** The serials of its reels or its pack. */
    List<String> volumes();

    /** The name that its labels have or are to have, if job control gives one. */
    Optional<String> label();

    /** What its labels say of its records, if anything. This moves a reel. Cards have 80 bytes each. */
    Optional<RecordLayout> layout();

    /** Opens it to be read in sequence. An indexed or relative file comes in the order of its keys. */
    FileInput read(Access access);

    /** Opens it to be written in sequence. */
    FileOutput write(Access access);

    /** The reels of a tape file, for a program that sees to labels and tape marks itself. */
    List<TapeReel> reels();

    /** Has the operator put a reel that holds no file on a tape file's drive. */
    TapeReel mountAnother();

    /**
     * Opens a disc file to be written with the organization, layout and keys of one that is being read. Each record of a
     * relative file gets the number of that which was read last.
     */
    FileOutput writeLike(FileInput model);

    /** The whole pack on which a disc file lies. */
    DiscPack pack();

    /** The whole disc, if the file is assigned to an 8410. */
    default Optional<SectorDisc> sectorDisc() {
        return Optional.empty();
    }

    /** How the records of a disc file are arranged. Any other file is sequential. */
    Organization organization();

    /**
     * A partition of a disc file, from 1. The first is the file itself. Each other is a file of its own, whose name ends
     * in .P2 to .P7.
     *
     * @param writing whether to give it space if it has none
     */
    AssignedFile partition(int number, boolean writing);
}
