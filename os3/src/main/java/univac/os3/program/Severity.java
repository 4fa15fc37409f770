package univac.os3.program;

/** The worst that a system program found. Serious and fatal errors set UPSI bits, and make the exit status 1. */
public enum Severity {
    NONE,
    WARNING,
    SERIOUS,
    FATAL;

    public Severity worse(Severity other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean isError() {
        return compareTo(SERIOUS) >= 0;
    }
}
