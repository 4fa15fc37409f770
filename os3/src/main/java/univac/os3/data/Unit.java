package univac.os3.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import univac.disks.RecordLayout;

/** An assignment once its devices are known: it opens the file. */
interface Unit {
    /** Throws {@link FileStatus#ABSENT}, having changed nothing, if a file that is to be read is not present. */
    AccessMethod open(Opening opening);

    /** Makes an optional file that was not present, and opens it for I-O or EXTEND. */
    default AccessMethod make(Opening opening) {
        return open(opening.as(OpenMode.OUTPUT));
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
}
