package univac.cpu.translate.region;

import java.util.Arrays;

/** A small set of ranges of storage. */
public final class Spans {
    /** The start of each range, then its end. */
    private int[] bounds = new int[16];

    private int used;

    void add(int address, int length) {
        if (used > 0 && bounds[used - 1] == address) {
            bounds[used - 1] += length;
            return;
        }
        if (used == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * used);
        }
        bounds[used++] = address;
        bounds[used++] = address + length;
    }

    public boolean overlaps(int address, int length) {
        for (int i = 0; i < used; i += 2) {
            if (bounds[i] < address + length && address < bounds[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
