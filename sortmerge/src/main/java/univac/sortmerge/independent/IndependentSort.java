package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.engine.SortPlan;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Checkpoint;
import univac.sortmerge.step.Estimate;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordReader;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.UserSequence;

/** One step of {@code // EXEC SORT}. */
public final class IndependentSort {
    private final Step step;
    private final Specification cards;
    private final Layout layout;
    private final @Nullable OutputFile output;
    private final List<InputFile> opened = new ArrayList<>();
    private @Nullable Exits exits;
    private @Nullable RecordReader reading;

    private long deblanked;

    private IndependentSort(Step step, Faults faults) {
        this.step = step;
        cards = new Specification(step, faults);
        faults.refuseIfAny();
        layout = new Layout(step, cards, faults);
        output = cards.output.exit() || cards.estimate.equals("NO")
                ? null
                : layout.find("SORTOUT")
                        .map(file -> new OutputFile(step, cards, layout, file))
                        .orElse(null);
        faults.refuseIfAny();
    }

    public static Severity run(Step step) {
        Faults faults = new Faults(step);
        new IndependentSort(step, faults).run();
        return faults.severity();
    }

    private void run() {
        if (!cards.estimate.isEmpty()) {
            step.console(Estimate.of(cards.size, layout.sortedLength, cards.work.discType()));
        }
        if (cards.estimate.equals("NO")) {
            return;
        }
        if (cards.mods.isEmpty()) {
            perform();
        } else {
            step.withOwnCode(cards.mods.joined(Exits.room(cards.mods, layout)), program -> {
                exits = new Exits(program, cards.mods, layout);
                perform();
            });
        }
    }

    private void perform() {
        UserSequence sequence = has(Exit.E84) ? exits().sequence() : null;
        SortPlan plan = plan(sequence);
        try (Sort sort = new Sort(plan)) {
            Records records = cards.merge ? merge(sort) : sort(sort, plan.order());
            if (sequence != null) {
                records = sequence.restored(records, layout.sortedFields());
            }
            if (cards.addresses.equals("A")) {
                records = records.map(tag -> Arrays.copyOf(tag, Tags.ADDRESS));
            }
            if (has(Exit.E35)) {
                records = exits().output(records, layout.sortedType(), layout.outputLength, output == null);
            }
            long written = output == null ? drain(records, sort) : output.write(records, inputBlock(), exits);
            long deleted = deblanked + sort.deleted() + (exits == null ? 0 : exits.deleted());
            if (cards.printsAll) {
                step.console(Faults.counts(cards.merge ? "MERGED" : "SORTED", written, deleted));
            }
        }
    }

    /** Lets E35 take all the records. */
    private static long drain(Records records, Sort sort) {
        records.next();
        return sort.released() - sort.deleted();
    }

    private SortPlan plan(@Nullable UserSequence sequence) {
        List<KeyField> fields = layout.sortedFields();
        SortOrder order =
                has(Exit.E65) ? exits().order() : sequence == null ? SortOrder.of(fields) : sequence.order(fields);
        Reduction reduction = has(Exit.E75)
                ? exits().reduction(layout.sortedType(), layout.sortedLength)
                : cards.mods.deletes() ? Reduction.DELETE : null;
        return new SortPlan(order, reduction, cards.work.keepsChecksums());
    }

    private Records sort(Sort sort, SortOrder order) {
        List<String> volumes = new ArrayList<>(output == null ? List.of() : output.volumes());
        layout.inputs.forEach(input -> volumes.addAll(input.file().volumes()));
        Checkpoint checkpoint =
                cards.work.checkpoint(order.signature() + layout.sortedType() + layout.sortedLength, volumes);
        if (!checkpoint.restore(sort)) {
            Records records = prepared(inTurn());
            while (records.next()) {
                checkpoint.release(sort, records.bytes(), records.start(), records.length());
            }
            checkpoint.complete();
        }
        cards.work.changeReels();
        return sort.sorted();
    }

    private Records merge(Sort sort) {
        List<Records> inputs = new ArrayList<>();
        for (Layout.DataFile input : layout.inputs) {
            RecordReader reader = reader(input);
            Records records = deblanked(reader);
            if (has(Exit.E32)) {
                records = records.map(record -> exits().mergeInput(record, layout.type));
            }
            inputs.add(holdingKeys(records, reader::place));
        }
        Records merged = sort.merged(inputs, (input, number) -> {
            throw Faults.failure("RECORD " + number + " OF "
                    + layout.inputs.get(input).file().lfd() + " IS OUT OF SEQUENCE, SO THE OUTPUT IS NOT COMPLETE");
        });
        // The first record is read now, so that an input that cannot be opened leaves the output untouched.
        boolean any = merged.next();
        return new Records() {
            private boolean first = true;

            @Override
            public boolean next() {
                boolean found = first ? any : merged.next();
                first = false;
                return found && point(merged);
            }
        };
    }

    /** The records of the inputs, one file after another. */
    private Records inTurn() {
        Iterator<Layout.DataFile> files = layout.inputs.iterator();
        return new Records() {
            @Override
            public boolean next() {
                while (reading == null || !reading.next()) {
                    if (!files.hasNext()) {
                        return false;
                    }
                    reading = reader(files.next());
                }
                return point(reading);
            }
        };
    }

    /** The input as the sort is to have it. */
    private Records prepared(Records input) {
        Records records = cards.input.exit() ? input : deblanked(input);
        Tags tags = layout.tags;
        if (tags != null && cards.input.exit()) {
            return exits().input(records, RecordType.F, Tags.ADDRESS + layout.inputLength, true)
                    .map(tags::of);
        }
        int length = tags == null ? layout.sortedLength : layout.inputLength;
        if (has(Exit.E15)) {
            records = exits().input(records, layout.type, length, cards.input.exit());
            records = cards.input.exit() ? deblanked(records) : records;
        } else if (length != layout.inputLength) {
            records = records.map(record -> cards.fit(layout.type, record, length));
        }
        records = holdingKeys(records, () -> reading == null ? "A RECORD FROM EXIT E15" : reading.place());
        return tags == null
                ? records
                : records.map(record -> tags.of(Tags.address(reading == null ? 0 : reading.address()), record));
    }

    private Records deblanked(Records records) {
        Specification.Deblank deblank = cards.deblank;
        if (deblank == null) {
            return records;
        }
        return records.map(record -> {
            boolean marked =
                    deblank.position() <= record.length && record[deblank.position() - 1] == deblank.character();
            deblanked += marked ? 1 : 0;
            return marked ? null : record;
        });
    }

    /** Checks that each variable record is long enough for the keys that the cards give. */
    private Records holdingKeys(Records records, Supplier<String> place) {
        if (layout.type == RecordType.F || cards.fields.hasOpenLength() || has(Exit.E65)) {
            return records;
        }
        int reach = KeyField.reach(layout.fields);
        return new Records() {
            @Override
            public boolean next() {
                boolean found = records.next();
                if (found && records.length() < reach) {
                    throw Faults.failure(
                            place.get() + " HAS " + records.length() + " BYTES, AND THE KEYS END IN BYTE " + reach);
                }
                return found && point(records);
            }
        };
    }

    private RecordReader reader(Layout.DataFile input) {
        InputFile file = new InputFile(step, cards, input, has(Exit.E11) ? exits().labelRoutine(Exit.E11) : null);
        opened.add(file);
        return file.records(cards.input.blockSize(layout.inputs.indexOf(input)), this::badBlock);
    }

    /** The inputs' block size, as their cards or labels give it, or else as their first block has it. It is 0 if none do. */
    private int inputBlock() {
        int known = cards.input.blockSize(0);
        for (Layout.DataFile input : layout.inputs) {
            known = Math.max(known, input.blocking().blockSize());
        }
        return known > 0
                ? known
                : opened.stream()
                        .mapToInt(InputFile::firstLength)
                        .filter(length -> length > 0)
                        .findFirst()
                        .orElse(0);
    }

    private void badBlock(byte[] block, StepFailure failure) {
        Exit exit = cards.merge ? Exit.E38 : Exit.E18;
        if (has(exit)) {
            exits().error(exit, block);
        } else if (!cards.bypass) {
            throw failure;
        }
        if (cards.printsAll) {
            step.log(SortMessage.BLOCK_PASSED.line(failure.finding().text()));
        }
    }

    private boolean has(Exit exit) {
        return cards.mods.has(exit);
    }

    private Exits exits() {
        return Objects.requireNonNull(exits);
    }
}
