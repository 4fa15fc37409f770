package univac.asm.link;

import org.jspecify.annotations.Nullable;

/** A part of a load module that is loaded as one. Phase 0 is the root, which stays in storage. */
final class Phase {
    private final int number;
    private final int region;
    private final @Nullable Phase parent;
    private int start;
    private long end;

    /** @param parent the phase at whose end it starts; null for the root, and for one at the start of a later region */
    Phase(int number, int region, @Nullable Phase parent) {
        this.number = number;
        this.region = region;
        this.parent = parent;
    }

    int number() {
        return number;
    }

    int region() {
        return region;
    }

    @Nullable
    Phase parent() {
        return parent;
    }

    /** That of the root for a phase that has no parent. */
    int parentNumber() {
        return parent == null ? 0 : parent.number;
    }

    int start() {
        return start;
    }

    long end() {
        return end;
    }

    /** Its parent must have been placed and filled. */
    void place(long regionStart) {
        end = parent == null ? regionStart : parent.end;
        start = reserve(0);
    }

    /** Adds so many bytes on a doubleword boundary, and gives their offset in the load module. */
    int reserve(int size) {
        long offset = (end + Long.BYTES - 1) & -Long.BYTES;
        end = offset + size;
        return (int) offset;
    }

    /** Whether the other is this phase, or one on its way to the root. */
    boolean restsOn(Phase other) {
        return number == other.number || (parent != null && parent.restsOn(other));
    }

    /** Whether loading one of the two may overlay the other. */
    boolean excludes(Phase other) {
        return region == other.region && !restsOn(other) && !other.restsOn(this);
    }
}
