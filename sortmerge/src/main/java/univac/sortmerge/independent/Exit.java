package univac.sortmerge.independent;

import java.util.List;
import java.util.stream.Stream;

/** The points at which the sort calls own code. Those of a phase are in the order of its branch table. */
enum Exit {
    /** Input labels. */
    E11(1),
    /** Each input record of a sort. */
    E15(1),
    /** A sort's read errors. */
    E18(1),
    /** Output labels. */
    E31(3),
    /** Each input record of a merge. */
    E32(3),
    /** Each output record of a sort. */
    E35(3),
    /** A merge's read errors. */
    E38(3),
    /** Write errors on disc. */
    E39(3),
    /** Compares two records. */
    E65(6),
    /** Reduces two records with equal keys. */
    E75(7),
    /** The addresses of two translation tables. */
    E84(8);

    private static final int BRANCH = 4;

    private final int phase;

    Exit(int phase) {
        this.phase = phase;
    }

    static List<Exit> of(int phase) {
        return Stream.of(values()).filter(exit -> exit.phase == phase).toList();
    }

    /** Where it is entered in its module. */
    int offset() {
        return BRANCH * of(phase).indexOf(this);
    }

    boolean suits(boolean merge) {
        return merge ? this != E15 && this != E18 && this != E35 : this != E32 && this != E38;
    }
}
