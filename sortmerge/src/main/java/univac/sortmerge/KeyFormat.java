package univac.sortmerge;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** How a key field holds its value. Numbers collate exactly by value, at any length, and no field is invalid. */
enum KeyFormat {
    CHARACTER,
    /** The sign is the zone of the last digit. */
    ZONED,
    /** The sign is the zone of the first digit. */
    ZONED_LEADING_SIGN,
    LEADING_SEPARATE_SIGN,
    TRAILING_SEPARATE_SIGN,
    PACKED,
    SIGNED_BINARY,
    UNSIGNED_BINARY,
    /** Hexadecimal floating point, normalized or not. */
    FLOATING;

    private static final byte MINUS = 0x60;

    /** Added to an exponent, so that normalizing the longest fraction leaves it positive. */
    private static final int EXPONENT_BIAS = 1 << 20;

    private static final int EXPONENT_BYTES = 3;

    /** The length of what {@link #encode} makes of a field. */
    int encodedLength(int length) {
        return switch (this) {
            case CHARACTER, SIGNED_BINARY, UNSIGNED_BINARY, PACKED -> length;
            case ZONED, ZONED_LEADING_SIGN -> length / 2 + 1;
            case LEADING_SEPARATE_SIGN, TRAILING_SEPARATE_SIGN -> (length + 1) / 2;
            case FLOATING -> length + EXPONENT_BYTES;
        };
    }

    /** Puts in the key, at {@code to}, bytes whose unsigned order is the order of the field's values. */
    void encode(byte[] record, int from, int length, byte[] key, int to) {
        int last = from + length - 1;
        int end = to + encodedLength(length);
        switch (this) {
            case CHARACTER, UNSIGNED_BINARY -> System.arraycopy(record, from, key, to, length);
            case SIGNED_BINARY -> {
                System.arraycopy(record, from, key, to, length);
                key[to] ^= Byte.MIN_VALUE;
            }
            case ZONED, ZONED_LEADING_SIGN -> {
                pack(record, from, length, key, to);
                sign(isMinus(record[this == ZONED ? last : from] >> 4), key, to, end);
            }
            case LEADING_SEPARATE_SIGN, TRAILING_SEPARATE_SIGN -> {
                boolean leading = this == LEADING_SEPARATE_SIGN;
                pack(record, leading ? from + 1 : from, length - 1, key, to);
                sign(record[leading ? from : last] == MINUS, key, to, end);
            }
            case PACKED -> {
                for (int index = 0; index < length; index++) {
                    int before = index == 0 ? 0 : record[from + index - 1];
                    key[to + index] = (byte) (before << 4 | (record[from + index] & 0xF0) >> 4);
                }
                sign(isMinus(record[last]), key, to, end);
            }
            case FLOATING -> {
                normalize(record, from, length, key, to);
                sign(record[from] < 0, key, to, end);
            }
        }
    }

    static void complement(byte[] key, int from, int end) {
        for (int at = from; at < end; at++) {
            key[at] = (byte) ~key[at];
        }
    }

    private static boolean isMinus(int signCode) {
        return (signCode & 0x0F) == 0x0B || (signCode & 0x0F) == 0x0D;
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
