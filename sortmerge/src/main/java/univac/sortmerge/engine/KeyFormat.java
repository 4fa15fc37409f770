package univac.sortmerge.engine;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * How a key field holds its value, in the order of the codes in a sort parameter table. Numbers collate exactly by value,
 * at any length, and no field is invalid.
 */
public enum KeyFormat {
    /** Characters. */
    CH,
    /** Unsigned binary. */
    BI,
    /** Two's complement. */
    FI,
    /** Packed decimal. */
    PD,
    /** Zoned decimal. */
    ZD,
    /** Hexadecimal floating point, normalized or not. */
    FL,
    /** Characters that are compared through a user's table. */
    MC,
    /** EBCDIC characters in ASCII order. */
    AC,
    /** A separate sign, and then digits. */
    CSL,
    /** Digits, and then a separate sign. */
    CST,
    /** The sign is the zone of the first digit. */
    CLO,
    /** The sign is the zone of the last digit. */
    CTO,
    /** As CSL, in ASCII. */
    ASL,
    /** As CST, in ASCII. */
    AST,
    /** Characters that go through a user's table, and come back through a second. */
    USQ;

    private static final byte EBCDIC_MINUS = 0x60;

    /** Added to an exponent, so that normalizing the longest fraction leaves it positive. */
    private static final int EXPONENT_BIAS = 1 << 20;

    private static final int EXPONENT_BYTES = 3;

    private static final byte[] ASCII_RANKS = asciiRanks();

    public int leastLength() {
        return this == CSL || this == CST || this == ASL || this == AST ? 2 : 1;
    }

    public int greatestLength() {
        return this == PD || this == ZD ? 32 : 256;
    }

    public boolean needsTable() {
        return this == MC || this == USQ;
    }

    /** The length of what {@link #encode} makes of a field. */
    int encodedLength(int length) {
        return switch (this) {
            case CH, BI, FI, PD, MC, AC, USQ -> length;
            case ZD, CLO, CTO -> length / 2 + 1;
            case CSL, CST, ASL, AST -> (length + 1) / 2;
            case FL -> length + EXPONENT_BYTES;
        };
    }

    /** Puts in the key, at {@code to}, bytes whose unsigned order is that of the values. A user's table comes after. */
    void encode(byte[] record, int from, int length, byte[] key, int to) {
        int last = from + length - 1;
        int end = to + encodedLength(length);
        switch (this) {
            case CH, BI, MC, USQ -> System.arraycopy(record, from, key, to, length);
            case AC -> {
                System.arraycopy(record, from, key, to, length);
                translate(key, to, end, ASCII_RANKS);
            }
            case FI -> {
                System.arraycopy(record, from, key, to, length);
                key[to] ^= Byte.MIN_VALUE;
            }
            case ZD, CLO, CTO -> {
                pack(record, from, length, key, to);
                sign(isMinus(record[this == CLO ? from : last] >> 4), key, to, end);
            }
            case CSL, CST, ASL, AST -> {
                boolean leading = this == CSL || this == ASL;
                byte minus = this == CSL || this == CST ? EBCDIC_MINUS : (byte) '-';
                pack(record, leading ? from + 1 : from, length - 1, key, to);
                sign(record[leading ? from : last] == minus, key, to, end);
            }
            case PD -> {
                for (int index = 0; index < length; index++) {
                    int before = index == 0 ? 0 : record[from + index - 1];
                    key[to + index] = (byte) (before << 4 | (record[from + index] & 0xF0) >> 4);
                }
                sign(isMinus(record[last]), key, to, end);
            }
            case FL -> {
                normalize(record, from, length, key, to);
                sign(record[from] < 0, key, to, end);
            }
        }
    }

    /** Whether the low four bits are a minus sign. */
    public static boolean isMinus(int signCode) {
        return (signCode & 0x0F) == 0x0B || (signCode & 0x0F) == 0x0D;
    }

    public static void complement(byte[] key, int from, int end) {
        for (int at = from; at < end; at++) {
            key[at] = (byte) ~key[at];
        }
    }

    public static void translate(byte[] key, int from, int end, byte[] table) {
        for (int at = from; at < end; at++) {
            key[at] = table[key[at] & 0xFF];
        }
    }

    /** OS/3's graphics are those of code page 500, which differs from our table in seven places. */
    private static byte[] asciiRanks() {
        byte[] ranks = new byte[256];
        for (int code = 0; code < ranks.length; code++) {
            ranks[code] =
                    (byte) StringUtils.replaceChars(String.valueOf(Ebcdic.decode((byte) code)), "¢|!¬^[]", "[!]^¢¬|")
                            .charAt(0);
        }
        return ranks;
    }

    /** Gives a sign to a magnitude whose first bit is spare. Minus zero is zero. */
    private static void sign(boolean minus, byte[] key, int from, int end) {
        int bits = 0;
        for (int at = from; minus && at < end; at++) {
            bits |= key[at];
        }
        key[from] |= Byte.MIN_VALUE;
        if (bits != 0) {
            complement(key, from, end);
        }
    }

    /** Packs zoned digits, after a spare half byte. */
    private static void pack(byte[] record, int from, int digits, byte[] key, int to) {
        for (int digit = 0; digit <= digits; digit += 2) {
            int high = digit == 0 ? 0 : record[from + digit - 1];
            int low = digit == digits ? 0 : record[from + digit];
            key[to + digit / 2] = (byte) (high << 4 | (low & 0x0F));
        }
    }

    /** A spare byte, the exponent, and the fraction without its leading zeros. All are zero if the fraction is. */
    private static void normalize(byte[] record, int from, int length, byte[] key, int to) {
        Arrays.fill(key, to, to + length + EXPONENT_BYTES, (byte) 0);
        int digits = 2 * (length - 1);
        int zeros = 0;
        while (zeros < digits && hexDigit(record, from + 1, zeros) == 0) {
            zeros++;
        }
        if (zeros == digits) {
            return;
        }
        ByteBuffer.wrap(key).putInt(to, EXPONENT_BIAS + (record[from] & 0x7F) - zeros);
        for (int digit = 0; digit < digits - zeros; digit++) {
            int value = hexDigit(record, from + 1, zeros + digit);
            key[to + 1 + EXPONENT_BYTES + digit / 2] |= (byte) (digit % 2 == 0 ? value << 4 : value);
        }
    }

    private static int hexDigit(byte[] bytes, int from, int digit) {
        return bytes[from + digit / 2] >> (digit % 2 == 0 ? 4 : 0) & 0x0F;
    }
}
