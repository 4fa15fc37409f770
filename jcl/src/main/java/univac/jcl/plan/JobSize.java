package univac.jcl.plan;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import univac.jcl.Errors;
import univac.jcl.Place;

/** Counts what a job's plan is made from, so that no job can fill the host's memory. */
final class JobSize {
    enum Limit {
        STATEMENTS(
                1_000_000, "THE JOB HAS MORE THAN %d STATEMENTS, WITH THOSE THAT JPROCS AND OPTION REPEAT STAND FOR"),
        OPERANDS(2_000_000, "THE JOB'S STATEMENTS HAVE MORE THAN %d OPERANDS"),
        GENERATED(100_000, "JPROCS MAKE MORE THAN %d STATEMENTS AND CARDS"),
        SUBSTITUTED(50_000_000, "SYMBOLS PUT MORE THAN %d CHARACTERS INTO THE JOB");

        private final int most;
        private final String cause;

        Limit(int most, String cause) {
            this.most = most;
            this.cause = cause;
        }
    }

    private final Map<Limit, Long> counts = new EnumMap<>(Limit.class);
    private final Errors errors;

    JobSize(Errors errors) {
        this.errors = errors;
    }

    void add(Limit limit, long amount, Place place) {
        check(limit, counts.merge(limit, amount, Long::sum), place);
    }

    /** For a count that is kept elsewhere. */
    void check(Limit limit, long count, Place place) {
        if (count > limit.most) {
            errors.giveUp(place, String.format(Locale.ROOT, limit.cause, limit.most));
        }
    }
}
