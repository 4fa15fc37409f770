package univac.cpu.translate.region;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import univac.cpu.Addressing;

/** An address at which a block of instructions starts, and what the interpreter has seen there. */
public final class Site {
    private static final int MOST_SUCCESSORS = 64;

    public final int address;

    /** The registers at the first visit. */
    public final int[] registers = new int[16];

    /** A bit for each register that has held the same address at every visit. */
    public int steady;

    long visits;

    /** Visits since it was last part of a region. */
    public int heat;

    /** Whether the program has come here other than from the instruction before. */
    public boolean jumpedTo;

    /** The block from which the program came here last. */
    @Nullable
    Site cameFrom;

    /** Whether it has come from more than one, or from somewhere unknown. */
    public boolean joins;

    /** The count of instructions when the heat began to rise. */
    public long warmingSince;

    public int translations;
    public Region.@Nullable Entry entry;

    private Site[] successors = {};
    private long[] passages = {};

    Site(int address) {
        this.address = address;
    }

    public void visit(int[] current) {
        if (visits++ == 0) {
            System.arraycopy(current, 0, registers, 0, registers.length);
            steady = 0xFFFF;
        }
        for (int rest = steady; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            if (((registers[register] ^ current[register]) & Addressing.ADDRESS_MASK) != 0) {
                steady &= ~(1 << register);
            }
        }
    }

    /** Notes that the program went from this block to another, so many times. */
    public void pass(Site next, int times) {
        next.joins |= next.cameFrom != null && next.cameFrom != this;
        next.cameFrom = this;
        int known = successors.length;
        for (int i = 0; i < known; i++) {
            if (successors[i] == next) {
                passages[i] += times;
                return;
            }
        }
        if (known < MOST_SUCCESSORS) {
            successors = Arrays.copyOf(successors, known + 1);
            passages = Arrays.copyOf(passages, known + 1);
            successors[known] = next;
            passages[known] = times;
        }
    }

    long departures() {
        long sum = 0;
        for (long times : passages) {
            sum += times;
        }
        return sum;
    }

    int successorCount() {
        return successors.length;
    }

    Site successor(int index) {
        return successors[index];
    }

    long passages(int index) {
        return passages[index];
    }
}
