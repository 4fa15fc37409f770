package univac.disks;

import java.util.Arrays;
import java.util.Optional;

/** The count-key-data discs: their geometry, their capacity, and how Hercules stores the matching IBM discs. */
public enum DiscType {
    D8411("8411", 10, 200, 203, 0x11, 4096, new Gaps(3625, 81, 20, 20, 537)),
    D8414("8414", 20, 200, 203, 0x14, 7680, new Gaps(7294, 146, 45, 45, 534)),
    D8430("8430", 19, 404, 411, 0x30, 13312, new Gaps(13165, 191, 191, 56, 512));

    /**
     * What a record takes beyond its key and data, as the format 4 label gives it.
     *
     * @param noKey the saving when a record has no key
     * @param tolerance in 512ths, the stretch allowed for every record but the last
     */
    record Gaps(int track, int overhead, int lastOverhead, int noKey, int tolerance) {}

    private final String title;
    private final int heads;
    private final int dataCylinders;
    private final int cylinders;
    private final int herculesCode;
    private final int slotSize;

    private final Gaps gaps;

    DiscType(String title, int heads, int dataCylinders, int cylinders, int herculesCode, int slotSize, Gaps gaps) {
        this.title = title;
        this.heads = heads;
        this.dataCylinders = dataCylinders;
        this.cylinders = cylinders;
        this.herculesCode = herculesCode;
        this.slotSize = slotSize;
        this.gaps = gaps;
    }

    public static Optional<DiscType> titled(String title) {
        return Arrays.stream(values()).filter(type -> type.title.equals(title)).findFirst();
    }

    public String title() {
        return title;
    }

    public int heads() {
        return heads;
    }

    /** Cylinders without the spares. */
    public int dataCylinders() {
        return dataCylinders;
    }

    /** The part of a track that a record takes when another follows it. */
    public int room(int keyLength, int dataLength) {
        return gaps.overhead()
                - (keyLength == 0 ? gaps.noKey() : 0)
                + (keyLength + dataLength) * gaps.tolerance() / 512;
    }

    /** Whether a record fits on a track after others that take this much {@link #room}. */
    public boolean fits(int taken, int keyLength, int dataLength) {
        return taken + gaps.lastOverhead() - (keyLength == 0 ? gaps.noKey() : 0) + keyLength + dataLength
                <= gaps.track();
    }

    public int recordsPerTrack(int keyLength, int dataLength) {
        int count = 0;
        while (fits(count * room(keyLength, dataLength), keyLength, dataLength)) {
            count++;
        }
        return count;
    }

    /** The longest record without a key. */
    public int trackCapacity() {
        return gaps.track() - gaps.lastOverhead() + gaps.noKey();
    }

    /** Names a track, counted from the start of the pack, for a message. */
    public String place(int track) {
        return "cylinder " + track / heads + ", head " + track % heads;
    }

    int cylinders() {
        return cylinders;
    }

    int herculesCode() {
        return herculesCode;
    }

    int slotSize() {
        return slotSize;
    }

    Gaps gaps() {
        return gaps;
    }
}
