package univac.sortmerge.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One sort or merge of records of any lengths. All are released to it, and then it is read in order. */
public final class Sort implements AutoCloseable {
    /** Small enough that a batch is sorted within the host's cache. */
    private static final int USUAL_BUDGET = 8 << 20;

    /** Told that a merge's input, counted from 0, has a record out of order. If it returns, the record is dropped. */
    @FunctionalInterface
    public interface Disorder {
        void found(int input, long recordNumber);
    }

    /** What a sort needs once it has outgrown one batch. */
    private record Overflow(WorkFile file, Background background) {}

    private final SortPlan plan;
    private final SortOrder order;
    private final int budget;
    private final Path workFolder;
    private Batch batch;
    private Batch otherBatch;
    private @Nullable Overflow overflow;
    private @Nullable Merge merge;
    private long released;
    private long deleted;

    public Sort(SortPlan plan) {
        this(plan, USUAL_BUDGET, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Records beyond a budget of so many bytes go to a work file in the folder. */
    Sort(SortPlan plan, int budget, Path workFolder) {
        this.plan = plan;
        this.budget = Math.min(budget, Batch.GREATEST_BUDGET);
        this.workFolder = workFolder;
        order = plan.order();
        batch = new Batch(order, this.budget);
        otherBatch = new Batch(order, this.budget);
    }

    /** The records that have been given to it. */
    public long released() {
        return released;
    }

    /** The records that it has dropped so far. */
    public long deleted() {
        return deleted;
    }

    public void release(byte[] record) {
        release(record, 0, record.length);
    }

    public void release(byte[] bytes, int from, int length) {
        while (!batch.add(bytes, from, length)) {
            spill();
        }
        released++;
    }

    /** Ends the input. */
    public Records sorted() {
        Records last = batch.sorted();
        if (overflow == null) {
            return reduced(last);
        }
        overflow.background().finish();
        List<Records> runs = overflow.file().runs();
        runs.add(last);
        Records all = new Merge(order, runs);
        return reduced(order.isOwnCode() ? all : new ReadAhead(all, order.keyLength(), overflow.background()));
    }

    /** Merges inputs that are each in order already, in place of any that were released. */
    public Records merged(List<? extends Records> inputs, Disorder disorder) {
        List<Records> runs = new ArrayList<>();
        for (Records input : inputs) {
            runs.add(new Checked(input, runs.size(), disorder));
        }
        merge = new Merge(order, runs);
        return reduced(merge);
    }

    /** The input, counted from 0, that gave the present record of a merge with no reduction. */
    public int winningInput() {
        return Objects.requireNonNull(merge).winner();
    }

    @Override
    public void close() {
        if (overflow != null) {
            overflow.background().close();
            overflow.file().close();
        }
    }

    private void spill() {
        if (overflow == null) {
            overflow = new Overflow(new WorkFile(workFolder, plan, WorkFile.LARGEST), new Background());
        }
        WorkFile file = overflow.file();
        Batch full = batch;
        if (order.isOwnCode()) {
            file.write(full.sorted());
        } else {
            overflow.background().start(() -> file.write(full.sorted()));
            batch = otherBatch;
            otherBatch = full;
        }
        batch.clear();
    }

    private Records reduced(Records run) {
        return plan.reduction() == null ? run : new Reduced(run, plan.reduction());
    }

    /** A merge's input, with its keys made and its order checked. */
    private final class Checked extends Records {
        private final Records input;
        private final int number;
        private final Disorder disorder;
        private Page present = new Page(order.keyLength(), 0);
        private Page coming = new Page(order.keyLength(), 0);
        private long count;

        Checked(Records input, int number, Disorder disorder) {
            this.input = input;
            this.number = number;
            this.disorder = disorder;
        }

        @Override
        public boolean next() {
            while (input.next()) {
                released++;
                coming.reset(0);
                coming.select(coming.add(order, input.bytes(), input.start(), input.length()));
                if (count++ == 0 || order.compare(present, coming) <= 0) {
                    Page passed = present;
                    present = coming;
                    coming = passed;
                    return point(present);
                }
                disorder.found(number, count);
                deleted++;
            }
            return false;
        }
    }

    /** A run in which each record has been set against the next with its key. */
    private final class Reduced extends Records {
        private final Records run;
        private final Reduction reduction;
        private final Page keyOfWaiting = new Page(order.keyLength(), 0);
        private byte @Nullable [] waiting;
        private boolean started;

        Reduced(Records run, Reduction reduction) {
            this.run = run;
            this.reduction = reduction;
        }

        @Override
        public boolean next() {
            if (!started) {
                started = true;
                hold(run.read());
            }
            byte[] kept = waiting;
            waiting = null;
            while (kept != null && waiting == null && run.next()) {
                List<byte[]> left = order.compare(keyOfWaiting, run) == 0
                        ? reduction.reduce(kept, run.record())
                        : List.of(kept, run.record());
                kept = left.get(0);
                if (left.size() == 1) {
                    deleted++;
                } else {
                    hold(left.get(1));
                }
            }
            return kept != null && point(kept, 0, kept.length);
        }

        private void hold(byte @Nullable [] record) {
            waiting = record;
            if (record != null) {
                keyOfWaiting.hold(run);
            }
        }
    }
}
