package univac.os3.volume;

/** Counts the pages that the keyed files and libraries of a run keep in storage. */
public final class PagePool {
    /** So many files may have their full share at once. */
    private static final int SHARES = 3;

    /** What a file may keep whatever the others have: enough for a path through each of a few trees. */
    private static final int LEAST = 12;

    private final int share;
    private int kept;

    /** @param share the most pages for one file */
    public PagePool(int share) {
        this.share = share;
    }

    public void count(int more) {
        kept += more;
    }

    /** Whether a file that has so many pages must give one up. */
    public boolean isOverdrawn(int pages) {
        return pages > share || (kept > SHARES * share && pages > LEAST);
    }
}
