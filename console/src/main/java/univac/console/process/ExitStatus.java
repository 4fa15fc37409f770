package univac.console.process;

/** What a command tells the shell. */
public final class ExitStatus {
    public static final int SUCCEEDED = 0;
    public static final int FAILED = 1;
    public static final int COULD_NOT_START = 2;

    private ExitStatus() {}

    public static int of(boolean succeeded) {
        return succeeded ? SUCCEEDED : FAILED;
    }
}
