package univac.os3.supervisor;

import java.util.Optional;

/** Whoever sits at the console. */
public interface Operator {
    void read(String message);

    /** The answer to the question that was just typed out, if there is anyone to give one. */
    Optional<String> reply();

    /** Whether the operator wants the running job cancelled. It is asked many times a second. */
    boolean hasCancelled();
}
