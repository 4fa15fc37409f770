package univac.os3.supervisor;

import java.time.LocalDateTime;
import univac.cpu.Engine;
import univac.cpu.Model;

/**
 * What is fixed when the machine is switched on.
 *
 * @param slots how many jobs may be active at once
 * @param attended whether jobs wait for the operator's replies, mounts and GO. If not, {@link Operator#reply} answers
 *     the questions, and a job whose volume is missing is cancelled.
 */
public record Setup(Model model, Engine engine, Limits limits, int slots, boolean attended, LocalDateTime start) {
    public static final int MOST_SLOTS = 7;

    public Setup {
        if (slots < 1 || slots > MOST_SLOTS) {
            throw new IllegalArgumentException(slots + " job slots");
        }
    }
}
