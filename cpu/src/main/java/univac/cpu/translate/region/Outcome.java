package univac.cpu.translate.region;

import univac.cpu.Addressing;

/**
 * How a region was left, packed in a long so that going on to the next touches little memory. From the left: what is
 * left of the budget, the number of the exit, its cause, the length of the last instruction done, and the next address.
 */
public final class Outcome {
    /** The base registers were not those that the code was made for, and nothing has been done. */
    public static final long REFUSED = -1;

    /** The program goes on in a block that is not in the region. */
    public static final int LEAVING = 0;

    /** A loop has used up the budget, or the next block was made for other base registers. */
    public static final int PAUSING = 1;

    /** The instruction has met something unusual and has changed nothing. The interpreter must do it. */
    public static final int DECLINING = 2;

    /** The interpreter did the last instruction for the region, and met an exception or dropped a region. */
    public static final int DISTURBED = 3;

    public static final int BUDGET_SHIFT = 44;

    private static final int EXIT_SHIFT = 29;
    private static final int CAUSE_SHIFT = 27;
    private static final int LENGTH_SHIFT = 24;

    private Outcome() {}

    /** All but the budget, which the code adds. Instructions that it has not yet been charged for are taken off. */
    public static long of(int uncounted, int exit, int cause, int length) {
        return (long) -uncounted << BUDGET_SHIFT
                | (long) exit << EXIT_SHIFT
                | (long) cause << CAUSE_SHIFT
                | (long) length << LENGTH_SHIFT;
    }

    public static int budget(long outcome) {
        return (int) (outcome >> BUDGET_SHIFT);
    }

    public static int exit(long outcome) {
        return (int) (outcome >> EXIT_SHIFT) & 0x7FFF;
    }

    public static int cause(long outcome) {
        return (int) (outcome >> CAUSE_SHIFT) & 3;
    }

    public static int length(long outcome) {
        return (int) (outcome >> LENGTH_SHIFT) & 7;
    }

    public static int address(long outcome) {
        return (int) outcome & Addressing.ADDRESS_MASK;
    }
}
