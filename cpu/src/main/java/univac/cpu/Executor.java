package univac.cpu;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Does the instructions of a {@link Processor}. There is one kind for each {@link Engine}. */
@API(status = API.Status.INTERNAL)
public interface Executor {
    /** The service through which a processor finds its engine. */
    interface Factory {
        Engine engine();

        Executor create(State state);
    }

    /**
     * Does at most so many instructions, and gives the reason if one of them stopped it. It may return sooner with no
     * reason, and does so after each privileged instruction, since that may have let an interrupt in.
     */
    @Nullable
    Stop run(long limit);

    /** The same, with a look at the breakpoints before and after each instruction. */
    @Nullable
    Stop run(long limit, Breakpoints breakpoints);

    /** Forgets what it has learnt of the program that has run so far. */
    default void forget() {}

    default long translatedInstructions() {
        return 0;
    }
}
