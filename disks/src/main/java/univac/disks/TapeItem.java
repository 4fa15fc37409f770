package univac.disks;

/** What passes a tape head in one read. */
public sealed interface TapeItem {
    /** A block is bad if whoever made the image could not read it from the real tape without error. */
    record Block(byte[] data, boolean bad) implements TapeItem {
        public Block(byte[] data) {
            this(data, false);
        }
    }

    enum Mark implements TapeItem {
        TAPE_MARK,
        /** Nothing more is recorded: blank tape going forward, the load point going back. */
        END
    }
}
