package univac.asm.assemble;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;

/** How much one assembly may use. Macros can multiply a few cards without end, so all that costs time or memory is counted. */
public final class AssemblyLimits {
    public enum Limit {
        CARDS(300_000, "its source, with what that copies and calls from libraries, has more than %d cards"),
        STATEMENTS(1_000_000, "its macros or loops seem to have no end: they have taken more than %d statements"),
        LINES(200_000, "it is too long, or its macros or loops seem to have no end: it has more than %d lines"),
        CHARACTERS(50_000_000, "its macros, loops and duplications have it read more than %d characters"),
        TERMS(1_000_000, "its operands have more than %d commas, parentheses and operators"),
        SYMBOLS(250_000, "it has more than %d symbols"),
        BYTES(
                4 * Sections.ADDRESS_SPACE,
                "its constants have more than %d bytes, with those in dummy sections and those that ORG goes back over"),
        ADDRESSES(1_000_000, "it has more than %d address constants to be relocated"),
        ERRORS(10_000, "it has more than %d errors");

        private final int most;
        private final String cause;

        Limit(int most, String cause) {
            this.most = most;
            this.cause = cause;
        }
    }

    /** Ends the assembly. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        private Exceeded(Diagnostic diagnostic) {
            super(diagnostic.cause(), null, false, false);
            this.diagnostic = diagnostic;
        }

        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private final Map<Limit, Long> spent = new EnumMap<>(Limit.class);
    private @Nullable Place place;

    /** Names the card that the work from now on is for. */
    public void workAt(Place next) {
        place = next;
    }

    public void spend(Limit limit, long amount) {
        if (amount > 0 && spent.merge(limit, amount, Long::sum) > limit.most) {
            throw new Exceeded(new Diagnostic(
                    true,
                    place,
                    "The assembly is stopped, as " + String.format(Locale.ROOT, limit.cause, limit.most) + "."));
        }
    }
}
