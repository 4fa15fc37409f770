package univac.cpu.interpret;

import java.util.Arrays;
import univac.cpu.Bytes;

/**
 * The loops of the instructions on strings, for both engines, at absolute addresses that have passed their checks. Each
 * takes eight bytes at a time wherever that cannot be told from going a byte at a time, left to right.
 */
public final class Strings {
    public static final long EACH_BYTE = 0x0101010101010101L;
    public static final long NUMERICS = 0x0F * EACH_BYTE;

    /** Beyond this length the JDK's own routines repay their cost, since they use the host's vector instructions. */
    private static final int LONGEST_LOOP = 64;

    private static final byte[] ZEROS = new byte[256];

    private Strings() {}

    /** Whether the first operand starts within the second, so that a result is fetched again as an operand. */
    private static boolean feeds(int target, int source, int length) {
        return target > source && target < source + length;
    }

    public static void move(byte[] bytes, int target, int source, int length) {
        if (feeds(target, source, length)) {
            repeat(bytes, target, source, length);
        } else if (length > 2 * Long.BYTES) {
            System.arraycopy(bytes, source, bytes, target, length);
        } else if (length >= Long.BYTES) {
            long last = Bytes.getDoubleword(bytes, source + length - Long.BYTES);
            Bytes.setDoubleword(bytes, target, Bytes.getDoubleword(bytes, source));
            Bytes.setDoubleword(bytes, target + length - Long.BYTES, last);
        } else if (length >= Integer.BYTES) {
            int last = Bytes.getWord(bytes, source + length - Integer.BYTES);
            Bytes.setWord(bytes, target, Bytes.getWord(bytes, source));
            Bytes.setWord(bytes, target + length - Integer.BYTES, last);
        } else {
            byte middle = bytes[source + (length >> 1)];
            byte last = bytes[source + length - 1];
            bytes[target] = bytes[source];
            bytes[target + (length >> 1)] = middle;
            bytes[target + length - 1] = last;
        }
    }

    /** A move into its own source repeats the first bytes, which is how programs clear a field or a table. */
    private static void repeat(byte[] bytes, int target, int source, int length) {
        int period = target - source;
        int done = 0;
        if (period > Long.BYTES) {
            for (; done <= length - Long.BYTES; done += Long.BYTES) {
                Bytes.setDoubleword(bytes, target + done, Bytes.getDoubleword(bytes, source + done));
            }
        } else if (length >= Long.BYTES) {
            long pattern = Bytes.getDoubleword(bytes, source) & -1L << (Long.SIZE - Byte.SIZE * period);
            for (int bits = Byte.SIZE * period; bits < Long.SIZE; bits *= 2) {
                pattern |= pattern >>> bits;
            }
            for (int step = Long.BYTES - Long.BYTES % period; done <= length - Long.BYTES; done += step) {
                Bytes.setDoubleword(bytes, target + done, pattern);
            }
            if (period == 1) {
                Bytes.setDoubleword(bytes, target + length - Long.BYTES, pattern);
                return;
            }
        }
        for (; done < length; done++) {
            bytes[target + done] = bytes[source + done];
        }
    }

    /**
     * NC, OC, XC, MVN and MVZ. A result bit is on where just the first operand has it and so does {@code first}, and
     * likewise for the second operand and for both. Gives 1 if any is on, and otherwise 0.
     */
    public static int combine(byte[] bytes, int target, int source, int length, long first, long second, long both) {
        if (target == source && both == 0) {
            System.arraycopy(ZEROS, 0, bytes, target, length);
            return 0;
        }
        long any = 0;
        int done = 0;
        if (!feeds(target, source, Long.BYTES)) {
            for (; done <= length - Long.BYTES; done += Long.BYTES) {
                long left = Bytes.getDoubleword(bytes, target + done);
                long result = combined(left, Bytes.getDoubleword(bytes, source + done), first, second, both);
                Bytes.setDoubleword(bytes, target + done, result);
                any |= result;
            }
        }
        for (; done < length; done++) {
            byte result = (byte) combined(bytes[target + done], bytes[source + done], first, second, both);
            bytes[target + done] = result;
            any |= result;
        }
        return any == 0 ? 0 : 1;
    }

    private static long combined(long left, long right, long first, long second, long both) {
        return (left & ~right & first) | (right & ~left & second) | (left & right & both);
    }

    /** A number with the sign of the first string less the second. */
    public static long compare(byte[] bytes, int left, int right, int length) {
        if (length > LONGEST_LOOP && Bytes.getDoubleword(bytes, left) == Bytes.getDoubleword(bytes, right)) {
            return Arrays.compareUnsigned(bytes, left, left + length, bytes, right, right + length);
        }
        int done = 0;
        for (; done <= length - Long.BYTES; done += Long.BYTES) {
            long first = Bytes.getDoubleword(bytes, left + done);
            long second = Bytes.getDoubleword(bytes, right + done);
            if (first != second) {
                return order(first, second, 0);
            }
        }
        for (; done < length; done++) {
            int difference = (bytes[left + done] & 0xFF) - (bytes[right + done] & 0xFF);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }

    /** The order of two strings, given their first eight bytes and the order of the rest. */
    public static long order(long first, long second, long rest) {
        if (first == second) {
            return rest;
        }
        return first + Long.MIN_VALUE < second + Long.MIN_VALUE ? -1 : 1;
    }

    /** TR with a table that is all there. */
    public static void translate(byte[] bytes, int target, int table, int length) {
        for (int at = target; at < target + length; at++) {
            bytes[at] = bytes[table + (bytes[at] & 0xFF)];
        }
    }

    /** The find of a TRT whose operands are all there: the offset and then the function byte, or zero for none. */
    public static int scan(byte[] bytes, int string, int table, int length) {
        for (int i = 0; i < length; i++) {
            int function = bytes[table + (bytes[string + i] & 0xFF)];
            if (function != 0) {
                return i << Byte.SIZE | (function & 0xFF);
            }
        }
        return 0;
    }
}
