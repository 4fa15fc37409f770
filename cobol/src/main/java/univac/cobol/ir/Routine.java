package univac.cobol.ir;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routines of the run-time library. Each is described at its entry point in the library's source. */
public enum Routine {
    MOVE("MOVE"),
    MOVE_RIGHT("MOVER"),
    COMPARE("COMP"),
    SCAN("SCAN"),
    FIND("FIND"),
    COUNT("COUNT"),
    TRANSLATE("TRANS"),
    TO_BINARY("TOBIN"),
    TO_DECIMAL("TODEC"),
    REMAINDER("REM"),
    WIDEN("WLOAD"),
    NARROW("WSTOR"),
    WIDE_ADD("WADD"),
    WIDE_SUBTRACT("WSUB"),
    WIDE_MULTIPLY("WMUL"),
    WIDE_DIVIDE("WDIV", "DIVISION BY ZERO"),
    WIDE_WHOLE("WINT"),
    WIDE_ROUND("WFIX"),
    POWER("POWER", "THE POWER IS UNDEFINED OR TOO LARGE"),
    SQUARE_ROOT("SQRT", "THE ARGUMENT IS OUTSIDE THE FUNCTION'S DOMAIN"),
    LOGARITHM("LOG", "THE ARGUMENT OF A LOGARITHM IS NOT POSITIVE"),
    SINE("SIN"),
    ARCTANGENT("ATAN"),
    FROM_FLOAT("FLOAD"),
    TO_FLOAT("FSTOR", "THE NUMBER IS TOO LARGE FOR FLOATING POINT"),
    NUMBER_VALUE("NUMV"),
    SCAN_BACK("BACK"),
    MATCH("MATCH"),
    OBTAIN("GETMN"),
    RELEASE("FREMN");

    private final String entry;
    private final @Nullable String failure;

    Routine(String entry) {
        this(entry, null);
    }

    Routine(String entry, @Nullable String failure) {
        this.entry = entry;
        this.failure = failure;
    }

    /** The entry name, after the prefix that tells the model. */
    public String entry() {
        return entry;
    }

    /** What a result other than zero in R0 means, for a routine that can fail. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
