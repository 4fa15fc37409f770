package univac.os3.program;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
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

    /** The code of a reel's standard labels. */
    @API(status = API.Status.INTERNAL)
    enum Labels {
        NONE,
        EBCDIC,
        ASCII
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

    /** What kind of volume label the first reel of a tape file has. The reel stays where it is. */
    @API(status = API.Status.INTERNAL)
    default Labels labels() {
        return Labels.EBCDIC;
    }

    /** Whether job control has chosen a tape file's place on its reel, by MTC or by its number on LBL. */
    @API(status = API.Status.INTERNAL)
    default boolean isPositioned() {
        return false;
    }

    /** Lets the next OPEN seek a tape file from the load point, whatever MTC has done. */
    @API(status = API.Status.INTERNAL)
    default void forgetMotion() {}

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
