package univac.os3.data;

import org.apiguardian.api.API;

/**
 * The paper motion of a WRITE.
 *
 * @param amount lines to space, or a skip code
 */
public record Motion(Kind kind, int amount) {
    @API(status = API.Status.INTERNAL)
    public static final Motion NONE = new Motion(Kind.NOT_GIVEN, 0);

    public enum Kind {
        /** A printer spaces one line first. */
        NOT_GIVEN,
        SPACE_THEN_PRINT,
        PRINT_THEN_SPACE,
        SKIP_THEN_PRINT,
        PRINT_THEN_SKIP,
        CONTROL_CHARACTER,
        SPACE,
        SKIP
    }

    @API(status = API.Status.INTERNAL)
    public boolean hasRecord() {
        return kind != Kind.SPACE && kind != Kind.SKIP;
    }
}
