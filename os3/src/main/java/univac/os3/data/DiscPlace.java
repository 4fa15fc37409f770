package univac.os3.data;

/** The end of a sequential disc file: its last track, counted within the file, and the blocks on that track. */
record DiscPlace(int track, int blocks) {
    static DiscPlace of(int anchor) {
        return new DiscPlace(anchor >>> 8, anchor & 0xFF);
    }

    int anchor() {
        return track << 8 | blocks;
    }
}
