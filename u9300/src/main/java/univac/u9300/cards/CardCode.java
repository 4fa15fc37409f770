package univac.u9300.cards;

/** The two ways in which the reader and the punch turn holes into bytes. */
public enum CardCode {
    /** One byte for a column: the OR of its rows' bits. Every byte can be punched and read back. */
    COMPRESSED(1),
    /** Two bytes of six bits for a column: rows 12 to 3, and then rows 4 to 9. */
    IMAGE(2);

    /** The compressed bits of rows 12, 11, 0 and 1 to 9. */
    private static final int[] ROW_BITS = {0x01, 0x02, 0x04, 0x30, 0x50, 0x10, 0x20, 0x40, 0x70, 0x60, 0x08, 0x80};

    /** These bits together choose one of rows 1 to 7. */
    private static final int DIGIT_BITS = 0x70;

    private static final int TOP_ROW = 0x800;
    private static final int HALF_ROWS = 6;
    private static final int HALF = 0x3F;

    private final int bytesAColumn;

    CardCode(int bytesAColumn) {
        this.bytesAColumn = bytesAColumn;
    }

    public int bytesAColumn() {
        return bytesAColumn;
    }

    /** What is read from a card's first columns. */
    public byte[] bytes(PunchedCard card, int columns) {
        byte[] bytes = new byte[columns * bytesAColumn];
        for (int column = 0; column < columns; column++) {
            int holes = card.column(column);
            if (this == COMPRESSED) {
                bytes[column] = compress(holes);
            } else {
                bytes[2 * column] = (byte) (holes >> HALF_ROWS);
                bytes[2 * column + 1] = (byte) (holes & HALF);
            }
        }
        return bytes;
    }

    /** What is punched for these bytes, a column at a time. */
    public int[] holes(byte[] bytes) {
        int[] holes = new int[bytes.length / bytesAColumn];
        for (int column = 0; column < holes.length; column++) {
            holes[column] = this == COMPRESSED
                    ? expand(bytes[column])
                    : (bytes[2 * column] & HALF) << HALF_ROWS | (bytes[2 * column + 1] & HALF);
        }
        return holes;
    }

    private static byte compress(int holes) {
        int code = 0;
        for (int row = 0; row < ROW_BITS.length; row++) {
            code |= (holes & TOP_ROW >> row) == 0 ? 0 : ROW_BITS[row];
        }
        return (byte) code;
    }

    private static int expand(byte code) {
        int holes = 0;
        for (int row = 0; row < ROW_BITS.length; row++) {
            int bits = ROW_BITS[row];
            int field = (bits & DIGIT_BITS) == 0 ? bits : DIGIT_BITS;
            holes |= (code & field) == bits ? TOP_ROW >> row : 0;
        }
        return holes;
    }
}
