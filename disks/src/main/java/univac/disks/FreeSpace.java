package univac.disks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The tracks of a pack that no label claims. */
final class FreeSpace {
    private final BitSet free = new BitSet();

    FreeSpace(int tracks, List<Extent> used) {
        free.set(0, tracks);
        used.forEach(extent -> free.clear(extent.first(), extent.end()));
    }

    int tracks() {
        return free.cardinality();
    }

    boolean has(Extent extent) {
        return free.nextClearBit(extent.first()) >= extent.end();
    }

    void take(Extent extent) {
        free.clear(extent.first(), extent.end());
    }

    /** The first run that is long enough, and starts on a multiple of the boundary. */
    Optional<Extent> contiguous(int tracks, int boundary) {
        for (Extent gap : gaps()) {
            int first = (gap.first() + boundary - 1) / boundary * boundary;
            if (first + tracks <= gap.end()) {
                return Optional.of(new Extent(first, tracks));
            }
        }
        return Optional.empty();
    }

    /** The first free tracks, wherever they lie: as many as are wanted, or all that there are. */
    List<Extent> scattered(int tracks) {
        List<Extent> extents = new ArrayList<>();
        int wanted = tracks;
        for (Extent gap : gaps()) {
            if (wanted > 0) {
                extents.add(new Extent(gap.first(), Math.min(wanted, gap.tracks())));
                wanted -= gap.tracks();
            }
        }
        return extents;
    }

    private List<Extent> gaps() {
        List<Extent> gaps = new ArrayList<>();
        int first = free.nextSetBit(0);
        while (first >= 0) {
            int end = free.nextClearBit(first);
            gaps.add(new Extent(first, end - first));
            first = free.nextSetBit(end);
        }
        return gaps;
    }
}
