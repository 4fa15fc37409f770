package univac.disks.records;

/** How a block shows where its records start and end. */
public enum Framing {
    /** All have one size. */
    FIXED,
    /** The block is the record. */
    UNDEFINED,
    /** IBM's V: the block and each record start with a binary length field of four bytes. */
    VARIABLE,
    /** IBM's VS: as V, but a record may be cut into segments, and the third byte of each field tells which this is. */
    SPANNED,
    /** ANSI's D: each record starts with its length in four digits. */
    DECIMAL,
    /** ANSI's S: each segment starts with a digit that tells which it is, and then its length in four. */
    DECIMAL_SPANNED;

    public boolean varies() {
        return this != FIXED && this != UNDEFINED;
    }
}
