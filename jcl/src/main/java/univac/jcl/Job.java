package univac.jcl;

import java.util.List;
import java.util.OptionalInt;

/**
 * The plan of a job. One that has errors must not be run.
 *
 * @param name letters, digits and {@code $#@_-} only, even when the JOB statement is wrong
 * @param minutes the limit on processor time, when the JOB statement gives one
 * @param pages the limit on printed pages, likewise
 * @param listing the control cards, without embedded data
 */
public record Job(
        String name,
        Priority priority,
        String account,
        OptionalInt minutes,
        OptionalInt pages,
        List<Card> listing,
        List<Action> actions,
        List<ControlError> errors) {
    /** From the highest. */
    public enum Priority {
        PREEMPTIVE,
        HIGH,
        NORMAL;

        /** The priority with this initial, and NORMAL for anything else. */
        public static Priority of(String letter) {
            return switch (letter) {
                case "P" -> PREEMPTIVE;
                case "H" -> HIGH;
                default -> NORMAL;
            };
        }
    }

    /** A job that cannot even be planned. The message starts with its number. */
    public static Job refused(String name, Priority priority, String message) {
        OptionalInt usual = OptionalInt.empty();
        List<ControlError> errors = List.of(ControlError.placeless(message));
        return new Job(name, priority, "", usual, usual, List.of(), List.of(), errors);
    }

    public Job {
        listing = List.copyOf(listing);
        actions = List.copyOf(actions);
        errors = List.copyOf(errors);
    }
}
