package univac.os3.data;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.devices.CardPunch;
import univac.devices.CardReader;
import univac.devices.LinePrinter;
import univac.disks.FileType;

/** What an LFD name stands for. */
public sealed interface Assignment {
    /**
     * A file on a pack.
     *
     * @param space what to allocate if the pack has no such file; null if it must be there already
     * @param expires the date to put in the label when the file is written from its start
     * @param further the packs on which the file may go on, in order
     * @param shares how the space is made up, and where it lies
     */
    record Disc(
            String volume,
            String label,
            @Nullable Space space,
            @Nullable LocalDate expires,
            Disposition disposition,
            List<String> further,
            List<Share> shares)
            implements Assignment {
        private static final String SLOT_MARK = " OF SLOT ";
        private static final Pattern TEMPORARY = Pattern.compile("\\$(SCR\\d|JOB\\d|Y\\$RUN)");

        public Disc {
            further = List.copyOf(further);
            shares = List.copyOf(shares);
        }

        /** A file on one pack, whose space may lie anywhere. */
        public Disc(
                String volume,
                String label,
                @Nullable Space space,
                @Nullable LocalDate expires,
                Disposition disposition) {
            this(
                    volume,
                    label,
                    space,
                    expires,
                    disposition,
                    List.of(),
                    space == null ? List.of() : List.of(new Share(0, OptionalInt.empty(), space)));
        }

        /** A file that is there already. */
        @API(status = API.Status.INTERNAL)
        public static Disc on(List<String> packs, String label, Disposition disposition) {
            return new Disc(packs.get(0), label, null, null, disposition, packs.subList(1, packs.size()), List.of());
        }

        /** Its first pack, and the further ones. */
        @API(status = API.Status.INTERNAL)
        public List<String> volumes() {
            return Stream.concat(Stream.of(volume), further.stream()).toList();
        }

        /** One of the system's libraries, which starts with a cylinder. */
        public static Disc library(String volume, String label) {
            return new Disc(volume, label, Space.cylinders(FileType.ST, 1), null, Disposition.AS_OPENED);
        }

        /** The same temporary file for the job in a slot, under a label that the jobs in other slots do not use. */
        public Disc ofSlot(int slot) {
            return slot == 1
                    ? this
                    : new Disc(volume, label + SLOT_MARK + slot, space, expires, disposition, further, shares);
        }

        /** Whether it is a work file or a job's own library, which is scratched when the job ends. */
        @API(status = API.Status.INTERNAL)
        public boolean isTemporary() {
            return isTemporary(label);
        }

        @API(status = API.Status.INTERNAL)
        public static boolean isTemporary(String label) {
            return TEMPORARY.matcher(label).lookingAt();
        }

        /** A label as its job knows it. */
        @API(status = API.Status.INTERNAL)
        public static String withoutSlot(String label) {
            return StringUtils.substringBefore(label, SLOT_MARK);
        }
    }

    /**
     * A file on one reel or several.
     *
     * @param label null to read whatever file is there, and to write under the LFD name
     * @param sequence the file's place on its first reel, from 1; 0 to find it by its label
     * @param fromAnyReel whether the first reel named may be a later one of the file
     */
    record Tape(
            List<String> reels,
            @Nullable String label,
            int sequence,
            @Nullable LocalDate expires,
            Disposition disposition,
            boolean fromAnyReel)
            implements Assignment {
        public Tape {
            reels = List.copyOf(reels);
        }

        public Tape(
                List<String> reels,
                @Nullable String label,
                int sequence,
                @Nullable LocalDate expires,
                Disposition disposition) {
            this(reels, label, sequence, expires, disposition, false);
        }
    }

    /** A file ends at a card with only {@code /*}. With an empty hopper, it reads the step's embedded data. */
    record Reader(CardReader device) implements Assignment {}

    record Punch(CardPunch device) implements Assignment {}

    record Printer(LinePrinter device) implements Assignment {}

    /**
     * A part of a disc file's space.
     *
     * @param pack the place of its pack among the file's, from 0
     * @param cylinder where it must start
     */
    @API(status = API.Status.INTERNAL)
    record Share(int pack, OptionalInt cylinder, Space space) {}

    /** What LFD says about writing. */
    enum Disposition {
        AS_OPENED,
        /** The first writing starts the file or library afresh. */
        INIT,
        /** OPEN OUTPUT adds to the file's end. */
        EXTEND,
        READ_ONLY
    }

    /**
     * What EXT asks for.
     *
     * @param increment the cylinders to add each time that the file is full
     * @param blockSize the bytes in a block, when the unit is BLK
     */
    record Space(FileType type, boolean contiguous, int increment, Unit unit, int amount, int blockSize) {
        public enum Unit {
            CYL,
            TRK,
            BLK
        }

        /** Cylinders that need not lie together, growing by one. */
        public static Space cylinders(FileType type, int amount) {
            return new Space(type, false, 1, Unit.CYL, amount, 0);
        }
    }
}
