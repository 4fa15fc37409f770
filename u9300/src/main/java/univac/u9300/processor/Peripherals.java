package univac.u9300.processor;

/** The units, as the processor sees them. Times are microseconds of the machine's clock. */
public interface Peripherals {
    /** The condition codes of XIOF and TIO. */
    int FREE = 0;

    int STATUS_WAITING = 1;
    int BUSY = 2;
    int ABSENT = 3;

    /** What TIO finds. */
    record Answer(int conditionCode, int status) {}

    /** Does XIOF, and gives the condition code. */
    int execute(int device, int function, long now);

    /** Does TIO. */
    Answer test(int device);

    /** When the next order will end, or {@link Long#MAX_VALUE} if none is under way. */
    long nextEvent();

    /** Ends the orders that are due by now. */
    void advance(long now);

    /** If a unit wants an interrupt, stores its status and its address, frees it, and says so. */
    boolean takeInterrupt();

    /** Whether the printer is reading the print line. */
    boolean isPrinting();
}
