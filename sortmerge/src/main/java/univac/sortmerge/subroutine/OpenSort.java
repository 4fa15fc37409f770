package univac.sortmerge.subroutine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.os3.program.OwnCode;
import univac.os3.program.Step;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.engine.SortPlan;
import univac.sortmerge.step.Checkpoint;
import univac.sortmerge.step.Estimate;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.UserSequence;
import univac.sortmerge.step.WorkSpace;

/** A sort or merge that a program has opened. */
final class OpenSort implements AutoCloseable {
    private static final int MOST_MERGE_INPUTS = 16;
    private static final int ADDRESS = 0xFF_FFFF;

    private enum Phase {
        INPUT,
        OUTPUT,
        ENDED
    }

    /** A merge's input file. The program puts each of its records here, just before the merge asks for it. */
    private final class Input extends Records {
        private final int identifier;
        private int address;

        Input(int identifier, int address) {
            this.identifier = identifier;
            this.address = address;
        }

        @Override
        public boolean next() {
            if (address == 0) {
                return false;
            }
            byte[] record = fetch(address);
            return point(record, 0, record.length);
        }
    }

    private final Step step;
    private final OwnCode program;
    private final ParameterTable table;
    private final RecordType type;
    private final int size;
    private final int area;
    private final List<KeyField> fields;
    private final @Nullable Tags tags;
    private final boolean addressesOnly;
    private final boolean printsAll;
    private final @Nullable UserSequence sequence;
    private final WorkSpace work;
    private final Checkpoint checkpoint;
    private final Sort sort;
    private final @Nullable MergeReduction mergeReduction;
    private final List<Input> inputs = new ArrayList<>();
    private Phase phase = Phase.INPUT;
    private @Nullable Records output;
    private @Nullable Input winner;
    private boolean winnerDeleted;
    private long returned;

    OpenSort(Step step, OwnCode program, ParameterTable table) {
        this.step = step;
        this.program = program;
        this.table = table;
        for (Entry needed : List.of(Entry.IN, Entry.FIN, Entry.RCSZ, Entry.STOR)) {
            table.require(table.has(needed), needed + " IS MISSING");
        }
        table.require(isMerge() || table.has(Entry.OUT), "OUT IS MISSING");
        table.require(table.has(Entry.FIELD) || table.has(Entry.RSOC), "FIELD OR RSOC IS MISSING");
        type = table.has(Entry.BIN) ? RecordType.V : RecordType.F;
        size = table.value(Entry.RCSZ);
        table.require(size > type.header(), "RCSZ CANNOT BE " + size);
        fields = table.has(Entry.RSOC) ? List.of() : table.fields();
        String addresses = table.choice(Entry.ADDROUT, "", "A", "D");
        addressesOnly = addresses.equals("A");
        tags = addresses.isEmpty() ? null : new Tags(fields, Tags.ADDRESS);
        printsAll = table.choice(Entry.PRINT, "ALL", "ALL", "CRITICAL", "NONE").equals("ALL");
        sequence = table.has(Entry.USEQ)
                ? new UserSequence(program, table.value(Entry.USEQ), table.value(Entry.USEQ, 1))
                : null;
        checkRecords();
        area = findArea();

        Faults faults = new Faults(step);
        work = new WorkSpace(step, faults);
        if (!isMerge()) {
            table.describe(work);
            work.readParameters(table.choice(Entry.CSPRAM, "NO", "", "OPTION", "YES", "NO"), false);
            work.check(type == RecordType.F ? 0 : KeyField.reach(fields));
            faults.refuseIfAny();
        }
        SortPlan plan = plan();
        checkpoint = work.checkpoint(plan.order().signature() + type + size, List.of());
        Reduction reduction = plan.reduction();
        mergeReduction = isMerge() && reduction != null ? new MergeReduction(plan.order(), reduction) : null;
        sort = new Sort(isMerge() ? new SortPlan(plan.order(), null, true) : plan);
    }

    ParameterTable table() {
        return table;
    }

    /** Shows the estimate if one is asked for, and gives whether the step is to go on. */
    boolean estimate() {
        String calculation = table.choice(Entry.CALC, "", "NO", "YES");
        if (!calculation.isEmpty()) {
            int records = table.has(Entry.SIZE) ? table.value(Entry.SIZE) : Estimate.USUAL_SIZE;
            step.console(Estimate.of(records, size, work.discType()));
        }
        return !calculation.equals("NO");
    }

    /** Gives whether the sort has taken up its records from a checkpoint, and so needs no input. */
    boolean resume() {
        boolean resumed = checkpoint.restore(sort);
        if (resumed) {
            beginOutput();
        }
        return resumed;
    }

    void release(int address) {
        requireState(!isMerge() && phase == Phase.INPUT, "MR$REL");
        byte[] record =
                tags == null ? fetch(address) : tags.of(program.fetch(address, Tags.ADDRESS + KeyField.reach(fields)));
        checkpoint.release(sort, record, 0, record.length);
    }

    void endInput() {
        requireState(!isMerge() && phase == Phase.INPUT, "MR$SRT");
        checkpoint.complete();
        beginOutput();
    }

    /** Puts the next record in STOR and gives its address, or 0 at the end. */
    int giveBack() {
        requireState(!isMerge() && phase != Phase.INPUT, "MR$RET");
        if (!advance()) {
            return 0;
        }
        byte[] record = Objects.requireNonNull(output).record();
        program.store(area, addressesOnly ? Arrays.copyOf(record, Tags.ADDRESS) : record);
        return area;
    }

    void addInput(int identifier, int address) {
        requireState(isMerge() && phase == Phase.INPUT, "MG$REL");
        table.require(inputs.size() < MOST_MERGE_INPUTS, "A MERGE TAKES AT MOST 16 FILES");
        inputs.add(new Input(identifier, address & ADDRESS));
    }

    /** Takes the next record of the last winner's file, and gives the address of the new winner, or 0 at the end. */
    int merge(int address) {
        requireState(isMerge(), "MG$RET");
        if (phase == Phase.INPUT) {
            table.require(!inputs.isEmpty(), "MG$RET CAME BEFORE ANY MG$REL");
            phase = Phase.OUTPUT;
            output = sort.merged(inputs, (input, number) -> {
                throw Faults.failure(
                        "RECORD " + number + " OF THE MERGE'S FILE " + (input + 1) + " IS OUT OF SEQUENCE");
            });
        } else if (winner != null) {
            winner.address = address & ADDRESS;
        }
        winner = advance() ? inputs.get(sort.winningInput()) : null;
        winnerDeleted = false;
        if (winner == null) {
            return 0;
        }
        return mergeReduction == null ? winner.address : reduced(mergeReduction, winner);
    }

    /** Whether DROC has deleted the last winner, which the program is given only so that it reads that file's next. */
    boolean isWinnerDeleted() {
        return winnerDeleted;
    }

    /** What the program calls the file of the last winner. */
    int winningFile() {
        return Objects.requireNonNull(winner).identifier;
    }

    @Override
    public void close() {
        sort.close();
    }

    /** Gives the address of what DROC leaves of a winner. One that it has changed is put in STOR. */
    private int reduced(MergeReduction reduction, Input won) {
        Map<Integer, byte[]> waiting = new LinkedHashMap<>();
        for (int file = 0; file < inputs.size(); file++) {
            if (file != sort.winningInput() && inputs.get(file).address != 0) {
                waiting.put(file, inputs.get(file).record());
            }
        }
        byte[] left = reduction.reduce(sort.winningInput(), won.record(), waiting);
        winnerDeleted = left == null;
        if (left == null || Arrays.equals(left, won.record())) {
            return won.address;
        }
        program.store(area, left);
        return area;
    }

    private boolean isMerge() {
        return table.has(Entry.MERGE);
    }

    private void beginOutput() {
        phase = Phase.OUTPUT;
        work.changeReels();
        Records sorted = sort.sorted();
        output = sequence == null ? sorted : sequence.restored(sorted, sortedFields());
    }

    private boolean advance() {
        if (phase == Phase.OUTPUT && !Objects.requireNonNull(output).next()) {
            phase = Phase.ENDED;
            if (printsAll) {
                long dropped = mergeReduction == null ? 0 : mergeReduction.deleted();
                step.log(Faults.counts(isMerge() ? "MERGED" : "SORTED", returned - dropped, sort.deleted() + dropped));
            }
        }
        returned++;
        return phase == Phase.OUTPUT;
    }

    private byte[] fetch(int address) {
        return Linkage.fetch(program, address, type, size);
    }

    private List<KeyField> sortedFields() {
        return tags == null ? fields : tags.fields();
    }

    private void checkRecords() {
        if (tags == null) {
            table.require(
                    KeyField.reach(fields) <= size,
                    "THE KEYS NEED " + KeyField.reach(fields) + " BYTES, AND RCSZ IS " + size);
        } else {
            table.require(tags.length() <= Tags.LONGEST, "THE ADDRESS AND THE KEYS COME TO MORE THAN 256 BYTES");
            table.require(size == tags.length(), "THE RCSZ OF THIS TAG SORT MUST BE " + tags.length());
            table.require(!hasOwnCode() && !isMerge(), "A TAG SORT CANNOT HAVE RSOC, DROC OR MERGE");
        }
        table.require(
                sequence != null
                        || fields.stream().noneMatch(field -> field.format().needsTable()),
                "A USQ OR MC KEY NEEDS USEQ");
        table.require(!isMerge() || !table.has(Entry.RESUME), "A MERGE CANNOT BE RESUMED");
    }

    /** The far end of STOR is used, since the linkage editor may have put library modules where it starts. */
    private int findArea() {
        int start = table.value(Entry.STOR);
        int bytes = table.value(Entry.STOR, 1) > 0 ? table.value(Entry.STOR, 1) : program.end() - start;
        int needed = hasOwnCode() ? size + Long.BYTES + Linkage.size(size) : size;
        table.require(bytes >= needed, "STOR HAS " + bytes + " BYTES, AND THIS SORT NEEDS " + needed);
        return Math.max(start, (start + bytes - needed) & -Long.BYTES);
    }

    /** DROC=DELETE has no address. */
    private boolean hasOwnCode() {
        return table.has(Entry.RSOC) || table.value(Entry.DROC) != 0;
    }

    private SortPlan plan() {
        SortOrder order = sequence == null ? SortOrder.of(sortedFields()) : sequence.order(sortedFields());
        Reduction reduction = table.has(Entry.DROC) ? Reduction.DELETE : null;
        if (hasOwnCode()) {
            Linkage linkage = new Linkage(program, Linkage.aligned(area + size), size);
            order = table.has(Entry.RSOC) ? linkage.order(table.value(Entry.RSOC)) : order;
            reduction =
                    table.value(Entry.DROC) == 0 ? reduction : linkage.reduction(table.value(Entry.DROC), type, size);
        }
        return new SortPlan(order, reduction, work.keepsChecksums());
    }

    private void requireState(boolean condition, String macro) {
        if (!condition) {
            String state = isMerge() == macro.startsWith("MG")
                    ? (phase == Phase.INPUT ? "BEFORE" : "AFTER") + " THE END OF THE INPUT"
                    : "IN A " + (isMerge() ? "MERGE" : "SORT");
            table.require(false, macro + " CANNOT BE USED " + state);
        }
    }
}
