package univac.sortmerge.disc8410;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.disks.Organization;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Sequel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.module.LoadModule;
import univac.os3.program.SectorDisc;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.engine.SortPlan;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;

/** One step of {@code // EXEC SORT8410}. Eight discs hold 13 MB, so its records are kept in storage between phases. */
public final class Sort8410 {
    private static final String REFUSED = "1099 ";

    /** A merge's inputs may have any number of discs, so it alone needs a limit. Eight full ones are always within it. */
    private static final int MERGE_STORAGE = 256 << 20;

    private static final int RECORD_OVERHEAD = 32;

    private record OutputDisc(int unit, SectorDisc disc) {}

    private final Step step;
    private final Statements cards;
    private final Faults faults;
    private final @Nullable OwnRoutines own;
    private final Units units;
    private final Statements.In in;
    private final @Nullable Tags tags;
    private final List<InputFile> inputs = new ArrayList<>();
    private long deleted;

    private Sort8410(Step step, Statements cards, Faults faults, @Nullable OwnRoutines own) {
        this.step = step;
        this.cards = cards;
        this.faults = faults;
        this.own = own;
        units = new Units(step);
        in = cards.inputs.get(0);
        tags = cards.isTagSort() ? new Tags(cards.fields, Rules.ADDRESS) : null;
    }

    public static Severity run(Step step) {
        Faults faults = new Faults(step);
        Statements cards = new Statements(step, faults);
        faults.refuseIfAny(REFUSED);
        Rules.check(cards, faults);
        Relocator relocator = new Relocator(step, cards, faults);
        faults.refuseIfAny(REFUSED);
        if (cards.routines.isEmpty()) {
            new Sort8410(step, cards, faults, null).run();
        } else {
            LoadModule module = relocator.link();
            step.withOwnCode(
                    module,
                    program -> new Sort8410(step, cards, faults, new OwnRoutines(program, module, cards)).run());
        }
        return faults.severity();
    }

    private void run() {
        WorkDiscs work = cards.isMerge()
                ? null
                : new WorkDiscs(
                        cards,
                        units,
                        tags == null ? in.type() : RecordType.F,
                        tags == null ? in.size() : tags.length());
        if (!cards.has(Routine.IPRO)
                && (!cards.has("RSTRT") || cards.tagOutput().equals("R"))) {
            cards.inputs.forEach(input -> inputs.add(new InputFile(cards, input, units, own)));
        } else {
            // The input discs stay on their units, though they are not read.
            in.units().stream()
                    .distinct()
                    .filter(unit -> units.waiting(unit).isPresent())
                    .forEach(unit -> units.mountNext(unit, ""));
        }
        List<byte[]> records = new ArrayList<>();
        try (Sort sort = new Sort(plan())) {
            Records sorted = work == null ? merge(sort) : sort(sort, work);
            while (sorted.next()) {
                step.obeyCancel();
                byte[] record = finished(sorted.record());
                if (record != null) {
                    records.add(record);
                }
            }
            deleted += sort.deleted();
        }
        if (cards.has(Routine.OPRO)) {
            own().deliver(records);
        } else {
            write(records, work);
        }
        step.log(Faults.counts(cards.isMerge() ? "MERGED" : "SORTED", records.size(), deleted));
        units.inform(
                cards.phase() + "FFF",
                "END OF " + (cards.isMerge() ? "MERGE" : tags == null ? "RECORD SORT" : "TAG SORT"));
    }

    private SortPlan plan() {
        SortOrder order =
                cards.has(Routine.RSOC) ? own().order() : SortOrder.of(tags == null ? cards.fields : tags.fields());
        Reduction reduction = cards.has(Routine.DROC)
                ? own().reduction(in.type(), in.size())
                : cards.equalKeys().equals("D") ? Reduction.DELETE : null;
        return new SortPlan(order, reduction, true);
    }

    private Records merge(Sort sort) {
        long records = inputs.stream().mapToLong(InputFile::records).sum();
        long most = MERGE_STORAGE / (in.size() + RECORD_OVERHEAD);
        if (records > most) {
            throw Faults.failure(String.format(
                    Locale.ROOT,
                    "THE INPUTS HAVE %d RECORDS, AND A MERGE TAKES AT MOST %d OF THIS LENGTH",
                    records,
                    most));
        }
        return sort.merged(
                inputs,
                (input, number) -> units.ask(
                        Units.code("3F", inputs.get(input).unit()),
                        "RECORD " + number + " OF " + cards.inputs.get(input).name()
                                + " IS OUT OF SEQUENCE, AND IS TO BE DROPPED.",
                        "IGNORE"));
    }

    private Records sort(Sort sort, WorkDiscs work) {
        List<byte[]> records = new ArrayList<>();
        WorkDiscs.Cycle cycle;
        if (cards.has("RSTRT")) {
            cycle = work.checkpoint("1077");
            records.addAll(work.load(cycle));
        } else {
            cycle = readCycle(records, work.capacity(), cards.has("MCYCL") ? takenBefore(work) : 0);
            work.save(records, cycle);
        }
        if (cycle.more()) {
            faults.warn();
            units.inform(
                    cards.phase() + "315",
                    "THE WORK DISCS ARE FULL AFTER RECORD " + cycle.taken()
                            + "; SORT THE REST WITH MCYCL, AND THEN MERGE");
        }
        records.forEach(sort::release);
        return sort.sorted();
    }

    private static int takenBefore(WorkDiscs work) {
        WorkDiscs.Cycle before = work.checkpoint("1088");
        if (!before.more()) {
            throw Units.failure("1088", "THE LAST CYCLE LEFT NO RECORDS TO SORT");
        }
        return before.taken();
    }

    /** The input phase. It passes over the records of earlier cycles, and stops when the work discs are full. */
    private WorkDiscs.Cycle readCycle(List<byte[]> records, int capacity, int skipped) {
        Records input = inputs.isEmpty() ? Records.of(() -> own().supply(in.type(), in.size())) : inputs.get(0);
        int taken = 0;
        while (input.next()) {
            if (records.size() == capacity) {
                return new WorkDiscs.Cycle(capacity, taken, true);
            }
            if (taken++ < skipped) {
                continue;
            }
            byte[] record =
                    cards.has(Routine.ALYI) ? own().analyseInput(input.record(), in.type(), in.size()) : input.record();
            if (record == null) {
                deleted++;
            } else {
                records.add(tags == null ? record : tags.of(inputs.get(0).address(), record));
            }
        }
        if (taken == 0 && inputs.isEmpty()) {
            throw Units.failure(cards.phase() + "317", "IPRO GAVE NO RECORDS");
        }
        if (cards.has(Routine.ALYI)) {
            own().endInput();
        }
        return new WorkDiscs.Cycle(records.size(), taken, false);
    }

    /** A sorted record or tag as it is to be written, or null if it is dropped. */
    private byte @Nullable [] finished(byte[] sorted) {
        byte[] record = switch (cards.tagOutput()) {
            case "A" -> Arrays.copyOf(sorted, Rules.ADDRESS);
            case "R" -> inputs.get(0).fetch(sorted);
            default -> sorted;
        };
        byte[] kept = cards.has(Routine.ALYO)
                ? own().analyseOutput(record, Rules.outputType(cards), Rules.outputSize(cards))
                : record;
        deleted += kept == null ? 1 : 0;
        return kept;
    }

    /** Each output disc is a work disc until its records are all there, and only then gets the file's label. */
    private void write(List<byte[]> records, @Nullable WorkDiscs work) {
        Statements.Out out = cards.out().orElseThrow();
        Statements.Label label = cards.outputLabel().orElseThrow();
        int size = Rules.outputSize(cards);
        int perDisc = Units.WORK_SECTORS * out.perBlock();
        List<OutputDisc> discs = new ArrayList<>();
        while (discs.isEmpty() || discs.size() * perDisc < records.size()) {
            discs.add(
                    out.units().isEmpty()
                            ? chooseOutput(Objects.requireNonNull(work), discs)
                            : mountOutput(out.units().get(discs.size() % 2)));
        }
        for (int index = 0; index < discs.size(); index++) {
            SectorDisc disc = discs.get(index).disc();
            boolean last = index + 1 == discs.size();
            List<byte[]> part = records.subList(index * perDisc, Math.min(records.size(), (index + 1) * perDisc));
            units.write(disc, part, size, out.perBlock(), cards.writeCheck() > 0);
            disc.write(Sectors.FASTBAND, new byte[Sectors.SIZE]);
            SectorLabel file = SectorLabel.of(
                            label.name(),
                            label.identity(index),
                            SectorLabel.Shape.of(Organization.SEQUENTIAL, size, out.perBlock()))
                    .in(List.of(new SectorLabel.Run(Sectors.FIRST_DATA, Sectors.FASTBAND - 1)));
            new SectorVtoc(disc)
                    .replace(Units.WORK_FILE, file.holding(part.size()).with(last ? Sequel.NONE : Sequel.ANOTHER_DISC));
            if (!last || !cards.isMerge()) {
                boolean oneUnit =
                        cards.isMerge() && out.units().get(0).equals(out.units().get(1));
                units.inform(
                        oneUnit
                                ? "3A04"
                                : Units.code(
                                        cards.phase() + (last ? "F" : "E"),
                                        discs.get(index).unit()),
                        "END OF " + (last ? "" : "A VOLUME OF ") + label.name() + ", ON " + disc.serial());
            }
        }
    }

    private OutputDisc mountOutput(int unit) {
        return new OutputDisc(unit, units.mountWorkDisc(unit, cards.isMerge() ? "31" : cards.phase() + "C"));
    }

    /** A work disc that is waiting on any unit, or else the last of those that the sort has used. */
    private OutputDisc chooseOutput(WorkDiscs work, List<OutputDisc> chosen) {
        for (int unit = 0; unit <= Card.LAST_UNIT; unit++) {
            if (units.waiting(unit).filter(Units::isWorkDisc).isPresent()) {
                units.inform(Units.code(cards.phase() + "C", unit), "THE OUTPUT GOES TO THIS UNIT");
                return mountOutput(unit);
            }
        }
        if (chosen.stream().anyMatch(output -> output.disc().equals(work.last()))) {
            throw Units.failure(
                    Units.code(cards.phase() + "E", work.lastUnit()), "THE OUTPUT NEEDS ANOTHER SORTWORK DISC");
        }
        units.inform(Units.code(cards.phase() + "C", work.lastUnit()), "THE OUTPUT GOES TO THIS UNIT");
        return new OutputDisc(work.lastUnit(), work.last());
    }

    private OwnRoutines own() {
        return Objects.requireNonNull(own);
    }
}
