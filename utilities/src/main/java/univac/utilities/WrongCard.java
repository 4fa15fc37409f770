package univac.utilities;

/** A parameter or a statement cannot be obeyed. The message is the cause. */
final class WrongCard extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCard(String cause) {
        super(cause, null, false, false);
    }

    static void unless(boolean right, String cause) {
        if (!right) {
            throw new WrongCard(cause);
        }
    }
}
