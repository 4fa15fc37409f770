package univac.jcl;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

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
        String account,
        OptionalInt minutes,
        OptionalInt pages,
        List<Card> listing,
        List<Action> actions,
        List<ControlError> errors) {
    public Job {
        listing = List.copyOf(listing);
        actions = List.copyOf(actions);
        errors = List.copyOf(errors);
    }

    Job withErrors(List<ControlError> more) {
        List<ControlError> all = Stream.concat(errors.stream(), more.stream()).toList();
        return new Job(name, account, minutes, pages, listing, actions, all);
    }
}
