package univac.u9300.message;

/** A job cannot be stacked. The message has a line for each cause. */
public final class JobRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JobRefusal(String message) {
        super(message);
    }
}
