package univac.os3.supervisor;

/**
 * What one job may use before it is taken for a runaway.
 *
 * @param minutes of emulated processor time
 * @param pages of print, punched cards and log together
 */
public record Limits(int minutes, int pages) {
    /** Twelve hours of the real machine are about half a minute of the host. */
    public static final Limits USUAL = new Limits(720, 30_000);
}
