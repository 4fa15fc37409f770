package univac.os3.program;

/** Cancels the job. The message is for the console and the job log: its code, then the subject and the cause. */
public class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StepFailure(String message) {
        super(message);
    }
}
