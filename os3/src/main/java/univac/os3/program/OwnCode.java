package univac.os3.program;

import org.apiguardian.api.API;

/** A user's program in storage, whose routines the system calls. */
public interface OwnCode extends Caller {
    /** The address at which its load module starts. */
    int origin();

    /** The address at which the storage that it may use ends. */
    int end();

    /**
     * Runs a routine with the registers as they stand, and serves its supervisor calls, until it makes one at an address
     * from {@code returnsFrom} up to {@code returnsTo}. Gives that address.
     */
    int call(int entry, int returnsFrom, int returnsTo);

    /** The condition code that the last routine left. */
    int conditionCode();

    /** Has the supervisor drop the records and messages that the program writes, or stop doing so. */
    @API(status = API.Status.INTERNAL)
    default void withholdOutput(boolean withheld) {
        throw new UnsupportedOperationException("this program's output cannot be withheld");
    }

    /** Whether its load module has a control section or an entry point of exactly this name. */
    @API(status = API.Status.INTERNAL)
    default boolean defines(String name) {
        return false;
    }
}
