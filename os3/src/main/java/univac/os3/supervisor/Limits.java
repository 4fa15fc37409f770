package univac.os3.supervisor;

/**
 * What one job may use before it is taken for a runaway.
 *
 * @param minutes of emulated processor time
 * @param pages of print, punched cards and log together
 */
public record Limits(int minutes, int pages) {
    /** Twelve emulated hours, which take the host about half a minute. */
    public static final Limits USUAL = new Limits(720, 30_000);
}
