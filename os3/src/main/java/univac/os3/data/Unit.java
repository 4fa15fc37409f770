package univac.os3.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.devices.Device;
import univac.disks.FileLabel.Contents;
import univac.disks.RecordLayout;
import univac.jcl.Action;
import univac.os3.program.AssignedFile;
import univac.os3.program.Library;
import univac.os3.program.SectorDisc;
import univac.os3.volume.DiscFile;
import univac.os3.volume.Reel;

/** An assignment once its devices are known: it opens the file. */
@API(status = API.Status.INTERNAL)
public interface Unit {
    /** Throws {@link FileStatus#ABSENT}, having changed nothing, if a file that is to be read is not present. */
    AccessMethod open(Opening opening);

    /** Makes an optional file that was not present, and opens it for I-O or EXTEND. */
    default AccessMethod make(Opening opening) {
        open(opening.as(OpenMode.OUTPUT)).close(true);
        return open(opening);
    }

    /**
     * Drops the records of a sequential file after so many, without touching those, and takes the file for one that this
     * assignment has written. Gives false if no block ends there.
     *
     * @param reading how to open the file for input
     */
    default boolean cut(Opening reading, long records) {
        return false;
    }

    /** How many records a disc file had before its last OPEN, or {@link Contents#UNKNOWN}. */
    default int recordsAtOpen() {
        return 0;
    }

    /** Removes a disc file. Gives false if there is none. */
    default boolean scratch(LocalDate today) {
        return false;
    }

    /** What cannot be shared with another open file that writes. */
    default List<Claim> claims() {
        return List.of();
    }

    /** What the file's labels say of its records. */
    default Optional<RecordLayout> layout() {
        return Optional.empty();
    }

    /**
     * A reel, or a file on a pack.
     *
     * @param sharedByReaders whether several may read it at once
     */
    record Claim(String title, boolean sharedByReaders) {}

    /** A file on a pack. */
    interface OnPack extends Unit {
        DiscFile file();

        Library library(LocalDate today);

        /** Allocates the file, which is not there: with so many cylinders or, with 0, as the assignment asks. */
        void allocate(int cylinders, LocalDate today);

        boolean isReadOnly();

        /** Whether INIT has yet to start the file afresh. */
        boolean awaitsInit();

        /** Whether the file's expiry date forbids writing over it. */
        boolean isProtected(LocalDate today);
    }

    /** A file on an 8410. */
    interface OnCartridge extends Unit {
        SectorDisc disc();
    }

    /** A file on reels. Where a method takes an opening, that gives the date by which files have expired. */
    interface OnTape extends Unit {
        List<Reel> reels();

        Reel firstReel();

        /** Whether a program that ignores labels may write on the first reel. */
        boolean mayWriteAnywhere(Opening opening);

        /** MTC. */
        void move(Action.MoveTape request, Opening opening);

        /** Whether MTC has chosen the place of the next OPEN. */
        boolean isMoved();

        void forgetMotion();

        /** Labels a reel afresh. */
        void prep(Reel reel, Opening opening);
    }

    /** A reader, a punch or a printer. */
    interface UnitRecord extends Unit {
        /** There is no file to make first. */
        @Override
        default AccessMethod make(Opening opening) {
            return open(opening.as(OpenMode.OUTPUT));
        }

        AssignedFile.Device kind();

        Device device();

        /** Whether a printer's paper has come to the overflow line since this was last asked. */
        default boolean takeOverflow() {
            return false;
        }
    }
}
