package univac.disks;

import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the VTOC says of a file.
 *
 * @param increment the cylinders to add when it is full; 0 if it may not grow
 * @param contents null while the space is only reserved
 */
public record FileLabel(
        String name,
        FileType type,
        @Nullable LocalDate created,
        @Nullable LocalDate expires,
        int increment,
        @Nullable Contents contents,
        List<Extent> extents,
        Part part) {
    public static final int NAME_LENGTH = 44;

    /**
     * What a file held when it was last closed. One write of the label replaces it whole, so this is the point at
     * which a file's changes take effect.
     *
     * @param anchor where its access method finds its way in, or {@link #UNKNOWN}
     * @param records how many records or modules there are, or {@link #UNKNOWN}
     */
    public record Contents(Organization organization, RecordLayout layout, int anchor, int records) {
        public static final int UNKNOWN = -1;
    }

    /**
     * A pack's share of a file. The first pack's label has the contents of the whole file, and the others' only extents.
     *
     * @param sequence the pack's place in the file, from 1
     * @param continued whether another pack follows
     * @param edition is the same on all the packs, and changes when the file is started afresh
     */
    @API(status = API.Status.INTERNAL)
    public record Part(int sequence, boolean continued, int edition) {
        public static final Part WHOLE = new Part(1, false, 0);

        public boolean isOneOfSeveral() {
            return sequence > 1 || continued;
        }
    }

    public FileLabel {
        extents = List.copyOf(extents);
    }

    /** The label of a file that lies on one pack. */
    public FileLabel(
            String name,
            FileType type,
            @Nullable LocalDate created,
            @Nullable LocalDate expires,
            int increment,
            @Nullable Contents contents,
            List<Extent> extents) {
        this(name, type, created, expires, increment, contents, extents, Part.WHOLE);
    }

    @API(status = API.Status.INTERNAL)
    public FileLabel as(Part newPart) {
        return new FileLabel(name, type, created, expires, increment, contents, extents, newPart);
    }

    public int tracks() {
        return extents.stream().mapToInt(Extent::tracks).sum();
    }

    /** The place on the pack of one of the file's tracks. */
    public int track(int relative) {
        int rest = relative;
        for (Extent extent : extents) {
            if (rest < extent.tracks()) {
                return extent.first() + rest;
            }
            rest -= extent.tracks();
        }
        throw new MediaException("track " + relative + " of " + name + " lies outside its extents");
    }

    public FileLabel with(@Nullable Contents newContents) {
        return new FileLabel(name, type, created, expires, increment, newContents, extents, part);
    }

    public FileLabel dated(@Nullable LocalDate newCreated, @Nullable LocalDate newExpires) {
        return new FileLabel(name, type, newCreated, newExpires, increment, contents, extents, part);
    }

    FileLabel in(List<Extent> newExtents) {
        return new FileLabel(name, type, created, expires, increment, contents, newExtents, part);
    }
}
