package univac.sortmerge.sort3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import univac.codes.Ebcdic;
import univac.disks.RecordLayout;
import univac.os3.program.AssignedFile;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.engine.SortPlan;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.InPlace;
import univac.sortmerge.step.KeyedInput;
import univac.sortmerge.step.NumberedInputs;
import univac.sortmerge.step.Operator;
import univac.sortmerge.step.RecordReader;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.RecordWriter;
import univac.sortmerge.step.Word;
import univac.sortmerge.step.WorkSpace;

/** One step of {@code // EXEC SORT3}. */
public final class Sort3 {
    private static final int MOST_INPUTS = 8;
    private static final int MOST_WORK_DISCS = 6;
    private static final int USUAL_BLOCKING = 8;
    private static final int USUAL_BLOCK = 1024;

    /** What is printed and shown up to each print option. Errors and questions always reach the console. */
    private static final int DIAGNOSTICS = 0;

    private static final int STATUS = 1;
    private static final int ACTIONS = 2;

    private record Input(AssignedFile file, Blocking blocking) {}

    private final Step step;
    private final int quiet;
    private final Faults faults;
    private final List<Input> inputs = new ArrayList<>();
    private int setsRead = 1;
    private long read;

    private Sort3(Step step, List<SourceCard> cards) {
        this.step = step;
        quiet = cards.stream()
                .filter(card -> Ebcdic.capitals(card.text()).startsWith("H", 5))
                .findFirst()
                .map(card -> NumberUtils.toInt(StringUtils.substring(card.text(), 26, 27)))
                .filter(option -> option <= ACTIONS + 1)
                .orElse(0);
        faults = new Faults(step, line -> {
            step.console(line);
            print(DIAGNOSTICS, line);
        });
    }

    public static Severity run(Step step) {
        List<SourceCard> cards = step.data().isEmpty() ? List.of() : step.data().get(0);
        Sort3 sort = new Sort3(step, cards);
        sort.faults.limitCards(cards.size());
        cards.forEach(card -> sort.print(DIAGNOSTICS, card.text()));
        sort.run(new Specifications(cards, sort.faults, step.now().toLocalDate()));
        return sort.faults.severity();
    }

    private void run(Specifications cards) {
        Header header = cards.header();
        findInputs(header);
        if (!inputs.isEmpty()) {
            cards.checkPositions(inputs.get(0).blocking().recordSize());
        }
        Optional<AssignedFile> output = step.file("OUTPUT");
        if (output.isEmpty()) {
            faults.error("THE JOB HAS NO // LFD OUTPUT");
        }
        WorkSpace work = new WorkSpace(step, faults);
        work.useDiscs(MOST_WORK_DISCS, List.of());
        work.check(0);
        faults.refuseIfAny();
        cards.outOfOrder().ifPresent(this::askAbout);
        RecordSet summed = summaryFormat(cards.sets());

        int keyLength = header.controlLength();
        SortOrder order = SortOrder.of(List.of(new KeyField(0, keyLength, KeyFormat.CH, header.descending())));
        try (Sort sort = new Sort(new SortPlan(order, null, header.verifies()))) {
            inputs.forEach(input -> release(input, cards.sets(), sort));
            Records sorted = header.kind() == Header.Kind.SUMMARY
                    ? new Summary(sort.sorted(), keyLength, summed)
                    : sort.sorted();
            Records records = sorted.map(each -> Arrays.copyOfRange(each, keyLength, each.length));
            InPlace.protect(step, output.orElseThrow(), inputs.stream().map(Input::file));
            long written =
                    RecordWriter.write(step, records, output.orElseThrow(), blocking(header, output.orElseThrow()));
            tell(STATUS, Faults.counts("SORTED", written, read - written));
        }
    }

    private void release(Input input, List<RecordSet> sets, Sort sort) {
        Records records = input.file().device() == AssignedFile.Device.READER
                        && step.data().size() > 1
                ? embeddedCards()
                : RecordReader.of(step, input.file(), input.blocking());
        while (records.next()) {
            read++;
            byte[] record = RecordType.F.fit(records.record(), input.blocking().recordSize());
            for (RecordSet set : sets) {
                if (set.matches(record)) {
                    if (set.includes()) {
                        sort.release(
                                set.workRecord(record, records instanceof RecordReader file ? file.address() : read));
                    }
                    break;
                }
            }
        }
    }

    /** A card file is the next set of data after the specifications. */
    private Records embeddedCards() {
        Iterator<SourceCard> cards =
                setsRead < step.data().size() ? step.data().get(setsRead++).iterator() : Collections.emptyIterator();
        return Records.of(() -> cards.hasNext() ? Ebcdic.encode(cards.next().text()) : null);
    }

    private void findInputs(Header header) {
        List<AssignedFile> files = NumberedInputs.of(step, MOST_INPUTS, faults);
        if (files.isEmpty()) {
            faults.error("THE JOB HAS NO // LFD INPUT OR INPUT1");
        }
        for (AssignedFile file : files) {
            AssignedFile.Device device = file.device();
            if (device == AssignedFile.Device.PRINTER || device == AssignedFile.Device.PUNCH) {
                faults.error(file.lfd() + " CANNOT BE READ FROM A " + device);
            } else if (device != files.get(0).device()) {
                faults.error("THE INPUTS MUST ALL BE ON ONE KIND OF DEVICE, AND " + file.lfd() + " DIFFERS");
            } else if (header.kind() == Header.Kind.ADDRESSES
                    && (device != AssignedFile.Device.DISC || files.size() > 1)) {
                faults.error("SORTA TAKES ONE INPUT FILE, ON DISC");
            } else if (KeyedInput.isIsam(file)) {
                faults.error(KeyedInput.refusal(file));
            } else {
                addInput(file);
            }
        }
    }

    private void addInput(AssignedFile file) {
        RecordLayout layout = file.layout().orElse(null);
        if (layout == null) {
            faults.error(
                    file.device() == AssignedFile.Device.DISC
                            ? Blocking.absence(file)
                            : "THE RECORD SIZE OF " + file.lfd() + " IS NOT KNOWN; GIVE IT WITH // DD RCSZ=n");
            return;
        }
        Blocking blocking = Blocking.of(layout).withBlockSize(RecordLayout.LONGEST_BLOCK);
        if (!inputs.isEmpty() && inputs.get(0).blocking().recordSize() != blocking.recordSize()) {
            faults.error("THE INPUTS MUST HAVE ONE RECORD SIZE, AND " + file.lfd() + " HAS " + blocking.recordSize());
        }
        inputs.add(new Input(file, blocking));
    }

    /** A DD statement takes the place of this when the file is opened. */
    private static Blocking blocking(Header header, AssignedFile output) {
        int length = header.outputLength();
        int room = Math.min(USUAL_BLOCK, Blocking.longestBlock(output));
        return Blocking.fixed(length, length * Math.max(1, Math.min(USUAL_BLOCKING, room / length)));
    }

    /** The first record type with summary fields gives their places for all. */
    private RecordSet summaryFormat(List<RecordSet> all) {
        RecordSet format =
                all.stream().filter(set -> !set.totals().isEmpty()).findFirst().orElse(all.get(0));
        for (RecordSet set : all) {
            if (!set.totals().isEmpty() && !set.totals().equals(format.totals())) {
                faults.warn();
                tell(
                        DIAGNOSTICS,
                        SortMessage.SUMMARY_FIELDS_DIFFER.line(set.place().place()));
            }
        }
        return format;
    }

    private void askAbout(Word number) {
        String question = SortMessage.CARDS_OUT_OF_SEQUENCE.line(number.place());
        faults.warn();
        print(ACTIONS, question);
        if (Operator.choose(step, question, "GO", "CANCEL").equals("CANCEL")) {
            throw Faults.failure("THE OPERATOR HAS CANCELLED THE SORT");
        }
    }

    private void tell(int kind, String line) {
        print(kind, line);
        if (quiet <= kind) {
            step.console(line);
        } else {
            step.log(line);
        }
    }

    private void print(int kind, String line) {
        if (quiet <= kind) {
            step.printer().line(line);
        }
    }
}
