package univac.sortmerge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stable sort of records of any lengths: all are released to it, and then it is read as a run. */
final class Sorter implements Run, AutoCloseable {
    private static final int USUAL_BUDGET = 64 << 20;

    /** A growing batch is copied, and the machine needs its share too. */
    private static final int SHARE_OF_HEAP = 8;

    private final SortOrder order;
    private final int budget;
    private final Path workFolder;
    private final Batch batch;
    private @Nullable WorkFile work;
    private @Nullable Run sorted;

    Sorter(SortOrder order) {
        this(
                order,
                (int) Math.min(USUAL_BUDGET, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP),
                Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Records beyond a budget of so many bytes go to a work file in the folder. */
    Sorter(SortOrder order, int budget, Path workFolder) {
        this.order = order;
        this.budget = budget;
        this.workFolder = workFolder;
        batch = new Batch(order, budget);
    }

    /** Records are taken until the first has been asked for. */
    boolean takesRecords() {
        return sorted == null;
    }

    void release(byte[] record) {
        if (!takesRecords()) {
            throw new IllegalStateException("the sort's input has ended");
        }
        while (!batch.add(record)) {
            if (work == null) {
                work = new WorkFile(workFolder);
            }
            work.write(batch.sorted());
            batch.clear();
        }
    }

    @Override
    public byte @Nullable [] next() {
        if (sorted == null) {
            sorted = work == null ? batch.sorted() : merge(work);
        }
        return sorted.next();
    }

    @Override
    public void close() {
        if (work != null) {
            work.close();
        }
    }

    private Run merge(WorkFile earlier) {
        List<Run> runs = new ArrayList<>(earlier.runs(budget / 4));
        runs.add(batch.sorted());
        return new Merge(order, runs);
    }
}
