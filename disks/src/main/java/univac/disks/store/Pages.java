package univac.disks.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The units in which a host stores a file, and the fingerprint of a file's content. Old bytes are saved by the page,
 * and checked by the sector.
 *
 * <p>A fingerprint is the sum of a number for each page, which depends on its place and its CRC-32C and is 0 for a
 * page of zeros. So a write changes it by an amount that the written pages alone decide.
 */
final class Pages {
    static final int SECTOR = 512;
    static final int PAGE = 4096;
    static final int SECTORS_IN_PAGE = PAGE / SECTOR;

    /** The pages that are read at once. */
    static final int RUN = 64;

    private static final byte[] ZEROS = new byte[RUN * PAGE];

    private Pages() {}

    static int pageOf(long position) {
        return Math.toIntExact(position / PAGE);
    }

    static long startOf(int page) {
        return (long) page * PAGE;
    }

    /** The pages that hold so many bytes. */
    static int count(long size) {
        return pageOf(size + PAGE - 1);
    }

    /** How many of the bytes that a read asks for lie within a size. */
    static int available(long size, long position, int length) {
        return (int) Math.max(0, Math.min(length, size - position));
    }

    static boolean isZeros(byte[] bytes, int offset, int length) {
        return nextNonZero(bytes, offset, offset + length) == offset + length;
    }

    /** Looks through at most a run. Gives the end if there are only zeros. */
    static int nextNonZero(byte[] bytes, int from, int end) {
        int found = Arrays.mismatch(bytes, from, end, ZEROS, 0, end - from);
        return found < 0 ? end : from + found;
    }

    /** The check sum of the sector at an offset. Zeros fill it out if the array ends first. */
    static int checksum(byte[] bytes, int offset) {
        int length = Math.min(SECTOR, bytes.length - offset);
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        if (length < SECTOR) {
            crc.update(ZEROS, 0, SECTOR - length);
        }
        return (int) crc.getValue();
    }

    static long fingerprint(ByteStore store) throws IOException {
        byte[] run = new byte[RUN * PAGE];
        int pages = count(store.size());
        long sum = 0;
        for (int first = 0; first < pages; first += RUN) {
            int length = Math.min(RUN, pages - first) * PAGE;
            store.readPadded(startOf(first), run, 0, length);
            sum += fingerprint(first, run, length);
        }
        return sum;
    }

    /** What whole pages, from this one on, add to a fingerprint. */
    static long fingerprint(int firstPage, byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        long sum = 0;
        for (int at = nextNonZero(bytes, 0, length) / PAGE * PAGE; at < length; at += PAGE) {
            if (bytes[at] != 0 || !isZeros(bytes, at, PAGE)) {
                crc.reset();
                crc.update(bytes, at, PAGE);
                sum += scrambled((firstPage + 1L + at / PAGE) << Integer.SIZE | crc.getValue());
            }
        }
        return sum;
    }

    /** Spreads every bit over the whole number, so that changes in two pages do not cancel. */
    private static long scrambled(long value) {
        long mixed = value;
        for (int round = 0; round < 3; round++) {
            mixed = (mixed ^ mixed >>> Integer.SIZE) * 0x9E37_79B9_7F4A_7C15L;
        }
        return mixed;
    }
}
