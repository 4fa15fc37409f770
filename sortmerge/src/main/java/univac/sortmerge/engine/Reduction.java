package univac.sortmerge.engine;

import java.util.List;

/** What becomes of two records with equal keys. */
@FunctionalInterface
public interface Reduction {
    /** Keeps the first record of each key. */
    Reduction DELETE = (earlier, later) -> List.of(earlier);

    /** Gives the one record that stands for both, or both. They may have been changed, but not in their keys. */
    List<byte[]> reduce(byte[] earlier, byte[] later);
}
