package univac.disks;

/** How records lie in a block. */
public enum RecordFormat {
    FIXED('F'),
    /** The block and each record start with four bytes, the first two being the length with those four. */
    VARIABLE('V'),
    /** A block is a record. */
    UNDEFINED('U');

    private final char letter;

    RecordFormat(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    /** The bytes that stand before a block's records, and before each record's data. */
    public int prefix() {
        return this == VARIABLE ? 4 : 0;
    }
}
