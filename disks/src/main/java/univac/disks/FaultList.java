package univac.disks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What is wrong with an image. It may have millions of faults, so the first few are kept and the rest only counted. */
public final class FaultList {
    private static final int MOST_KEPT = 20;

    private final Set<String> kept = new LinkedHashSet<>();
    private final int most;
    private long more;

    public FaultList() {
        this(MOST_KEPT);
    }

    /** Makes a list that keeps so many faults. */
    public FaultList(int most) {
        this.most = most;
    }

    /** Adds a fault, unless the list has it already. */
    public void add(String fault) {
        if (!kept.contains(fault)) {
            add(() -> fault);
        }
    }

    /** For a fault that can be very common, which is put into words only if it is kept. */
    public void add(Supplier<String> fault) {
        if (isFull()) {
            more++;
        } else {
            kept.add(fault.get());
        }
    }

    public boolean isFull() {
        return kept.size() == most;
    }

    /** Those that were kept, and then the number of the rest. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(kept);
        if (more > 0) {
            lines.add("and " + more + " more");
        }
        return lines;
    }
}
