package univac.disks.records;

/**
 * All that is needed to find a file's records in its blocks.
 *
 * @param recordSize that of a fixed record, or the most that another has
 * @param prefix the bytes at the start of each block that are no part of any record
 * @param ansi whether a block may be padded with circumflexes, as on a reel with ASCII labels
 */
public record BlockFormat(Framing framing, int recordSize, int prefix, boolean ansi) {
    /** What fills an ANSI block after its last record. */
    static final byte PADDING = '^';
}
