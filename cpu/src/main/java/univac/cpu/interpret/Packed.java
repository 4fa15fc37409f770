package univac.cpu.interpret;

import univac.cpu.ProgramException;
import univac.cpu.State;
import univac.cpu.Storage;
import univac.cpu.Trap;

/**
 * Packed decimal fields, by absolute address. A field's value is two longs, so that nothing is allocated: the low part
 * is the 15 digits of its last eight bytes, and the high part the 16 digits before them.
 */
final class Packed {
    /** What a unit of the high part is worth. */
    static final long HIGH_UNIT = 1_000_000_000_000_000L;

    private static final long[] POWERS_OF_TEN = new long[17];
    private static final char[] FOUR_DIGITS = new char[10_000];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
        for (int i = 1; i < FOUR_DIGITS.length; i++) {
            FOUR_DIGITS[i] = (char) (FOUR_DIGITS[i / 10] << 4 | i % 10);
        }
    }

    private Packed() {}

    /** 1 or -1. */
    static int sign(Storage storage, int address, int length) {
        int code = storage.bytes[address + length - 1] & 15;
        if (code < 10) {
            throw new Trap(ProgramException.DATA);
        }
        return isMinus(code) ? -1 : 1;
    }

    static boolean isMinus(int signCode) {
        return signCode == 0xB || signCode == 0xD;
    }

    static long low(Storage storage, int address, int length) {
        int bytes = Math.min(length, Long.BYTES);
        return checked(storage.getField(address + length - bytes, bytes) >>> 4);
    }

    static long high(Storage storage, int address, int length) {
        return length <= Long.BYTES ? 0 : checked(storage.getField(address, length - Long.BYTES));
    }

    /** Whether a field of this length has room for the magnitude. */
    static boolean fits(long high, long low, int length) {
        return length <= Long.BYTES
                ? high == 0 && low < POWERS_OF_TEN[2 * length - 1]
                : high < POWERS_OF_TEN[2 * (length - Long.BYTES)];
    }

    /** Stores as many digits of the magnitude as there is room for, with the sign code of the current mode. */
    static void store(State state, int address, int length, long high, long low, boolean minus) {
        int signCode = (state.ascii ? 0xA : 0xC) + (minus ? 1 : 0);
        int bytes = Math.min(length, Long.BYTES);
        state.storage.setField(address + length - bytes, bytes, toDigits(low) << 4 | signCode);
        if (length > bytes) {
            state.storage.setField(address, length - bytes, toDigits(high % POWERS_OF_TEN[16]));
        }
    }

    private static long checked(long digits) {
        if (badDigits(digits) != 0) {
            throw new Trap(ProgramException.DATA);
        }
        return toBinary(digits);
    }

    /** A bit for each of sixteen digits that is more than nine. */
    static long badDigits(long digits) {
        return digits & (digits << 1 | digits << 2) & 0x8888888888888888L;
    }

    /** Joins sixteen digits by pairs, then fours, then eights. */
    static long toBinary(long digits) {
        long pairs = digits - (16 - 10) * (digits >>> 4 & 0x0F0F0F0F0F0F0F0FL);
        long fours = pairs - (256 - 100) * (pairs >>> 8 & 0x00FF00FF00FF00FFL);
        long eights = fours - (65_536 - 10_000) * (fours >>> 16 & 0x0000FFFF0000FFFFL);
        return (eights >>> 32) * 100_000_000 + (int) eights;
    }

    static long toDigits(long value) {
        return value < 100_000_000
                ? eightDigits((int) value)
                : eightDigits((int) (value / 100_000_000)) << 32 | eightDigits((int) (value % 100_000_000));
    }

    private static long eightDigits(int value) {
        return (long) FOUR_DIGITS[value / 10_000] << 16 | FOUR_DIGITS[value % 10_000];
    }
}
