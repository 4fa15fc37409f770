package univac.os3.supervisor;

/** The supervisor will not do an operator's command. The message says why, and nothing has changed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
