package univac.cpu.translate;

/**
 * When translation pays.
 *
 * @param start instructions before any notice is taken, so that a short job costs nothing
 * @param heat visits that make a site hot
 * @param patience how often a region may guess wrong in one place before it is made again
 * @param longLoop instructions between two visits, beyond which a site is given compact code
 * @param mostRegions how many regions there may be before the cache starts afresh
 */
public record Thresholds(int start, int heat, int patience, int longLoop, int mostRegions) {
    public static final Thresholds USUAL = new Thresholds(10_000, 1000, 200, 4000, 4096);
}
