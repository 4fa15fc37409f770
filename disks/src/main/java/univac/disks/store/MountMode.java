package univac.disks.store;

/** What becomes of that which is written to an image. */
public enum MountMode {
    /** Nothing can be written. */
    READ_ONLY,

    /** Writes go to a temporary file, and the image's own file never changes. */
    SHADOW,

    /** Writes change the file, and an undo record is kept. */
    UNDOABLE,

    /** The same, but the record only guards against a crash, and is deleted when the writing is over. */
    NO_UNDO,

    /** Each write goes to the file at once, with no record. It is for an image that nobody will want after a crash. */
    DIRECT;

    /** Whether an undo record guards the writes. */
    public boolean isRecorded() {
        return this == UNDOABLE || this == NO_UNDO;
    }

    /** Whether the image's own file may change. */
    public boolean changesFile() {
        return this != READ_ONLY && this != SHADOW;
    }
}
