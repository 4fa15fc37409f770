package univac.codes;

import java.util.Arrays;
import java.util.OptionalInt;

/** The punches of a card column for each EBCDIC code: twelve bits, with row 12 the highest, then 11, 0 and 1 to 9. */
public final class Hollerith {
    private static final int ROW_12 = 0x800;
    private static final int ROW_11 = 0x400;
    private static final int ROW_0 = 0x200;
    private static final int[] ZONE = {ROW_12, ROW_11, ROW_0, 0};
    private static final int[] WIDE_ZONE = {ROW_12 | ROW_0, ROW_12 | ROW_11, ROW_11 | ROW_0, ROW_12 | ROW_11 | ROW_0};
    private static final int[] CODES = codes();

    private Hollerith() {}

    public static int punches(byte code) {
        return switch (code & 0xFF) {
            case 0x40 -> 0;
            case 0x50 -> ROW_12;
            case 0x60 -> ROW_11;
            case 0x61 -> ROW_0 | row(1);
            case 0x6A -> ROW_12 | ROW_11;
            case 0x70 -> ROW_12 | ROW_11 | ROW_0;
            case 0xC0 -> ROW_12 | ROW_0;
            case 0xD0 -> ROW_11 | ROW_0;
            case 0xE0 -> ROW_0 | row(2) | row(8);
            case 0xE1 -> ROW_11 | ROW_0 | row(1) | row(9);
            case 0xF0 -> ROW_0;
            default -> byRule(code & 0xFF);
        };
    }

    /** The EBCDIC code of a column, if its punches have one. */
    public static OptionalInt code(int punches) {
        return CODES[punches] < 0 ? OptionalInt.empty() : OptionalInt.of(CODES[punches]);
    }

    private static int byRule(int code) {
        int quarter = code >> 6;
        int zone = ZONE[code >> 4 & 3];
        int wide = WIDE_ZONE[code >> 4 & 3];
        int digit = code & 0xF;
        if (digit == 0) {
            return wide | row(1) | row(8) | (quarter == 0 ? row(9) : 0);
        }
        if (digit > 9) {
            return (quarter < 2 ? zone : wide) | row(digit - 8) | row(8) | (quarter % 3 == 0 ? row(9) : 0);
        }
        if (digit == 9 && quarter < 2) {
            return zone | row(1) | row(8) | (quarter == 0 ? row(9) : 0);
        }
        return (quarter % 3 == 0 ? zone : wide) | row(digit) | (quarter < 2 ? row(9) : 0);
    }

    private static int row(int digit) {
        return ROW_0 >> digit;
    }

    private static int[] codes() {
        int[] codes = new int[1 << 12];
        Arrays.fill(codes, -1);
        for (int code = 0; code < 256; code++) {
            codes[punches((byte) code)] = code;
        }
        return codes;
    }
}
