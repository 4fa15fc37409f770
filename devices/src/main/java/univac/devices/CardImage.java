package univac.devices;

import univac.codes.Hollerith;

/** Image mode: two bytes for each column, with rows 12 to 3 in the low six bits of one and 4 to 9 in the other. */
final class CardImage {
    private static final int ROWS = 6;
    private static final int HALF = (1 << ROWS) - 1;

    private CardImage() {}

    static byte[] of(byte[] codes) {
        byte[] image = new byte[2 * codes.length];
        for (int column = 0; column < codes.length; column++) {
            int punches = Hollerith.punches(codes[column]);
            image[2 * column] = (byte) (punches >> ROWS);
            image[2 * column + 1] = (byte) (punches & HALF);
        }
        return image;
    }

    /** Cards are kept as EBCDIC, so a column that has no code cannot be punched. */
    static byte[] codes(byte[] image) {
        byte[] codes = new byte[image.length / 2];
        for (int at = 0; at < codes.length; at++) {
            int column = at + 1;
            codes[at] = (byte) Hollerith.code((image[2 * at] & HALF) << ROWS | (image[2 * at + 1] & HALF))
                    .orElseThrow(() -> new UnitCheck(
                            Sense.DATA_CHECK, "the punches of column " + column + " have no EBCDIC code"));
        }
        return codes;
    }
}
