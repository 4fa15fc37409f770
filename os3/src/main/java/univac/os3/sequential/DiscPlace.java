package univac.os3.sequential;

/** The end of a sequential disc file: its last track, counted within the file, and the blocks on that track. */
public record DiscPlace(int track, int blocks) {
    static DiscPlace of(int anchor) {
        return new DiscPlace(anchor >>> 8, anchor & 0xFF);
    }

    public int anchor() {
        return track << 8 | blocks;
    }
}
