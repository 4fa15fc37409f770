package univac.disks;

/**
 * The attributes of a file's records that its labels keep.
 *
 * @param recordSize the data of the longest record, without the length field of a variable one
 * @param blockSize the longest block, with all its length fields
 */
public record RecordLayout(RecordFormat format, int recordSize, int blockSize) {
    /** The most that a label's halfword and a command word's count can hold. */
    public static final int LONGEST_BLOCK = 0xFFFF;

    /** Blocks with room for this many of the longest record. */
    public static RecordLayout blocked(RecordFormat format, int recordSize, int records) {
        int count = format == RecordFormat.UNDEFINED ? 1 : records;
        return new RecordLayout(format, recordSize, format.prefix() + count * (format.prefix() + recordSize));
    }

    /** The record size as labels give it, with the length field. */
    public int labelRecordSize() {
        return recordSize + format.prefix();
    }

    /** The format as labels spell it, such as FB. */
    public String formatTitle() {
        return format.letter() + (isBlocked() ? "B" : "");
    }

    boolean isBlocked() {
        return format != RecordFormat.UNDEFINED && blockSize > labelRecordSize() + format.prefix();
    }

    /** The layout that a label's fields describe. They may leave the record size zero. */
    static RecordLayout fromLabel(RecordFormat format, int labelRecordSize, int blockSize) {
        int size = labelRecordSize > format.prefix() && format != RecordFormat.UNDEFINED
                ? labelRecordSize
                : blockSize - format.prefix();
        return new RecordLayout(format, size - format.prefix(), Math.max(blockSize, size + format.prefix()));
    }
}
