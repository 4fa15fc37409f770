package univac.utilities.step;

import java.util.Objects;

/** A parameter or a statement cannot be obeyed. The message is the cause. */
public final class WrongCard extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WrongCard(String cause) {
        super(cause, null, false, false);
    }

    public static void unless(boolean right, String cause) {
        if (!right) {
            throw new WrongCard(cause);
        }
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
