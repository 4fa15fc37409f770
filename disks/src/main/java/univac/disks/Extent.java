package univac.disks;

/** A run of tracks, counted from the start of the pack. */
public record Extent(int first, int tracks) {
    /** The track after the last. */
    public int end() {
        return first + tracks;
    }

    boolean overlaps(Extent other) {
        return first < other.end() && other.first < end();
    }
}
