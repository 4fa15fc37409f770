package univac.u9300.units;

import java.util.Optional;
import univac.u9300.processor.Peripherals;

/** Something that answers XIOF and TIO. Times are microseconds of the machine's clock. */
interface Unit {
    long NEVER = Long.MAX_VALUE;
    long MINUTE = 60_000_000;

    /** What an interrupt stores. */
    record Interruption(int device, int status) {}

    boolean answersTo(int device);

    /** Gives XIOF's condition code. */
    int execute(int device, int function, long now);

    Peripherals.Answer test(int device);

    /** When its next order ends. */
    long nextEvent();

    /** Ends the orders that are due by now. */
    void advance(long now);

    /** Gives up the status that is waiting to interrupt, if there is any. */
    Optional<Interruption> takeInterrupt();

    /** The CLEAR key: it drops its order and its status. */
    void clear();
}
