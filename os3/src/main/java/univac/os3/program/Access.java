package univac.os3.program;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import univac.disks.RecordLayout;

/**
 * How a system program opens a sequential file.
 *
 * @param layout that of a new file, or of an old one whose labels give none. A block size of 0 leaves it to the system.
 */
public record Access(RecordLayout layout, Set<Option> options) {
    public enum Option {
        /** A new tape file gets no labels, unless its reel has a volume label. */
        NO_LABELS,
        /** The file is the one after that which was last closed on its reel without rewinding. */
        NO_REWIND,
        /** The records are read from the last to the first. */
        BACKWARD,
        /** The records are written after those that are there. */
        EXTEND,
        /** A new tape file gets no labels. If it starts a reel, it erases that reel's volume label. */
        UNLABELLED,
        /** Each reel that a new file without labels starts gets a tape mark before the data. */
        LEADING_MARK,
        /** The blocks of a file with ASCII labels are read as they stand, and not turned into EBCDIC. */
        UNTRANSLATED
    }

    public Access {
        options = Set.copyOf(options);
    }

    public static Access of(RecordLayout layout, Option... options) {
        return new Access(layout, new HashSet<>(Arrays.asList(options)));
    }

    public boolean has(Option option) {
        return options.contains(option);
    }
}
