package univac.os3.supervisor;

/**
 * What one job may use before it is taken for a runaway.
 *
 * @param minutes of emulated processor time
 * @param pages of print, punched cards and log together
 */
public record Limits(int minutes, int pages) {
    /** A week of the real machine is a few minutes of the host. */
    public static final Limits USUAL = new Limits(7 * 24 * 60, 30_000);
}
