package univac.sortmerge.exec8;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.engine.Records;
import univac.sortmerge.engine.Sort;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.engine.SortPlan;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.InPlace;
import univac.sortmerge.step.NumberedInputs;
import univac.sortmerge.step.RecordType;

/** One step of {@code // EXEC SORT1100}. */
public final class Sort1100 {
    private static final int MOST_MERGE_INPUTS = 26;
    private static final int PRINT_POSITIONS = 132;

    private final Step step;
    private final Faults faults;
    private final Deque<SourceCard> cards = new ArrayDeque<>();
    private final Parameters parameters;
    private final List<AssignedFile> inputs = new ArrayList<>();
    private final int keyLength;
    private byte[] lastKey = ArrayUtils.EMPTY_BYTE_ARRAY;
    private long ascendingRuns = 1;

    private Sort1100(Step step) {
        this.step = step;
        faults = new Faults(step);
        step.data().forEach(cards::addAll);
        parameters = new Parameters(step, faults, cards);
        inputs.addAll(NumberedInputs.of(step, MOST_MERGE_INPUTS, faults));
        if (isMerge() && (inputs.size() < 2 || step.file("INPUT").isPresent())) {
            faults.error("A SORT READS INPUT, AND A MERGE TWO OR MORE FILES FROM INPUT1 TO INPUT26");
        }
        if (!inputs.isEmpty() && !cards.isEmpty()) {
            faults.error("RECORDS FOLLOW THE @EOF CARD, AND " + inputs.get(0).lfd() + " IS ASSIGNED TOO");
        }
        parameters.check(
                isMerge() ? inputs.get(0).layout().map(RecordLayout::recordSize).orElse(0) : 0);
        faults.refuseIfAny();
        keyLength = parameters.keys().stream().mapToInt(Key::encodedLength).sum();
    }

    public static Severity run(Step step) {
        new Sort1100(step).run();
        return Severity.NONE;
    }

    private boolean isMerge() {
        return inputs.stream().anyMatch(input -> !input.lfd().equals("INPUT"));
    }

    private void run() {
        try (Sort sort = new Sort(new SortPlan(SortOrder.leading(keyLength)))) {
            long written = write(isMerge() ? merge(sort) : sort(sort));
            Consumer<String> tell = parameters.isQuiet() ? step::log : step::console;
            tell.accept("IC = " + sort.released());
            tell.accept("OC = " + written);
            if (!isMerge()) {
                long tenths = 10 * sort.released() / ascendingRuns;
                tell.accept("BIAS IS " + (ascendingRuns == 1 ? "SEQ" : tenths / 10 + "." + tenths % 10));
            }
        }
    }

    private Records sort(Sort sort) {
        Records records = inputs.isEmpty()
                ? keyed(
                        "THE CARDS",
                        () -> cards.isEmpty()
                                ? null
                                : trimmed(Ebcdic.encode(cards.removeFirst().text())))
                : keyed(inputs.get(0));
        while (records.next()) {
            byte[] key = Arrays.copyOf(records.record(), keyLength);
            ascendingRuns += Arrays.compareUnsigned(lastKey, key) > 0 ? 1 : 0;
            lastKey = key;
            sort.release(records.record());
        }
        return sort.sorted();
    }

    private Records merge(Sort sort) {
        return sort.merged(inputs.stream().map(this::keyed).toList(), (input, number) -> {
            throw Faults.failure(Parameters.code("S0") + "RECORD " + number + " OF "
                    + inputs.get(input).lfd() + " IS OUT OF ORDER");
        });
    }

    private Records keyed(AssignedFile file) {
        FileInput input = file.read(Access.of(file.layout().orElseGet(this::layout)));
        boolean padded = input.layout().format() == RecordFormat.FIXED;
        return keyed(file.lfd(), () -> {
            step.obeyCancel();
            byte[] record = input.read();
            if (record == null) {
                input.close();
            }
            return record != null && padded ? trimmed(record) : record;
        });
    }

    /** Each record after its key. */
    private Records keyed(String source, Supplier<byte @Nullable []> records) {
        return new Records() {
            private long number;

            @Override
            public boolean next() {
                byte[] record = records.get();
                if (record == null) {
                    return false;
                }
                number++;
                byte[] work = workRecord(record, () -> "RECORD " + number + " OF " + source);
                return point(work, 0, work.length);
            }
        };
    }

    private byte[] workRecord(byte[] given, Supplier<String> place) {
        int size = parameters.size();
        if (given.length > size || (given.length == 0 && parameters.isVariable())) {
            throw Faults.failure(Parameters.code("B7") + place.get() + " HAS " + given.length
                    + " CHARACTERS, AND MUST HAVE FROM 1 TO " + size);
        }
        byte[] record = parameters.isVariable() ? given : RecordType.F.fit(given, size);
        byte[] codes = new byte[size];
        Arrays.fill(codes, (byte) Fieldata.code(' '));
        for (int at = 0; at < given.length; at++) {
            codes[at] = (byte) Fieldata.code(given[at]);
            if (codes[at] < 0) {
                throw Faults.failure(String.format(
                        Locale.ROOT,
                        "CHARACTER %d OF %s IS X'%02X', WHICH HAS NO FIELDATA CODE",
                        at + 1,
                        place.get(),
                        given[at]));
            }
        }
        ByteBuffer work = ByteBuffer.allocate(keyLength + record.length);
        for (Key key : parameters.keys()) {
            key.encode(codes, parameters.ranks(), work);
            key.alter(record);
        }
        return work.put(record).array();
    }

    private long write(Records sorted) {
        boolean more = sorted.next();
        step.file("OUTPUT").ifPresent(file -> InPlace.protect(step, file, inputs.stream()));
        FileOutput output =
                step.file("OUTPUT").map(file -> file.write(Access.of(layout()))).orElse(null);
        long written = 0;
        for (; more; more = sorted.next()) {
            step.obeyCancel();
            byte[] record = Arrays.copyOfRange(sorted.record(), keyLength, sorted.length());
            if (output == null) {
                print(Ebcdic.decode(trimmed(record)));
            } else {
                output.write(record);
            }
            written++;
        }
        if (output != null) {
            output.close();
        }
        return written;
    }

    /** A long record takes several lines. */
    private void print(String record) {
        for (int at = 0; at == 0 || at < record.length(); at += PRINT_POSITIONS) {
            step.printer().line(StringUtils.mid(record, at, PRINT_POSITIONS));
        }
    }

    private RecordLayout layout() {
        return new RecordLayout(
                parameters.isVariable() ? RecordFormat.VARIABLE : RecordFormat.FIXED, parameters.size(), 0);
    }

    /** A card or a fixed record has blanks after the characters that count. */
    private static byte[] trimmed(byte[] record) {
        int length = record.length;
        while (length > 0 && record[length - 1] == Ebcdic.BLANK) {
            length--;
        }
        return Arrays.copyOf(record, length);
    }
}
