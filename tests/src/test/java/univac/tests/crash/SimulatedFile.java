package univac.tests.crash;

import java.util.Arrays;
import java.util.Random;

/** The content of a file on the simulated host. */
final class SimulatedFile {
    static final int SECTOR = 512;

    private byte[] bytes;
    private int size;

    SimulatedFile(byte[] content) {
        bytes = content.clone();
        size = content.length;
    }

    int size() {
        return size;
    }

    byte[] content() {
        return Arrays.copyOf(bytes, size);
    }

    int read(long position, byte[] target, int offset, int length) {
        int count = (int) Math.max(0, Math.min(length, size - position));
        if (count > 0) {
            System.arraycopy(bytes, (int) position, target, offset, count);
        }
        return count;
    }

    void write(int position, byte[] source, int offset, int length) {
        growTo(position + length);
        System.arraycopy(source, offset, bytes, position, length);
    }

    void growTo(int end) {
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, end + end / 2);
        }
        size = Math.max(size, end);
    }

    void truncate(int end) {
        if (end < size) {
            Arrays.fill(bytes, end, size, (byte) 0);
            size = end;
        }
    }

    /** Fills the sector at a position with noise, even where nobody was writing it. */
    void tear(int position, Random random) {
        int start = position - position % SECTOR;
        for (int at = start; at < Math.min(size, start + SECTOR); at++) {
            bytes[at] = (byte) random.nextInt();
        }
    }
}
