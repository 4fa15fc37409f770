package univac.utilities.copy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.text.Plural;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.utilities.print.BlockFormat;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.Report;
import univac.utilities.step.UtilityMessage;

/** DATA, which copies, prints and compares files, and may pick records and rearrange their fields. */
public final class DataUtility {
    private static final int CHARACTERS_A_LINE = 100;

    private final Step step;
    private final DataOptions options = new DataOptions();
    private long read;
    private long taken;
    private long cut;

    /** Gives null at the end. */
    private interface Records {
        byte @Nullable [] next();
    }

    public DataUtility(Step step) {
        this.step = step;
    }

    public Severity run() {
        Printer printer = Report.heading(step, "DATA UTILITY");
        CardChecks checks = new CardChecks(step, "DATA");
        checks.parameters(options::options);
        for (ControlCard statement :
                checks.statements(step.data().stream().findFirst().orElse(List.of()))) {
            printer.line(statement.listed());
            checks.statement(statement, () -> options.add(statement));
        }
        printer.line("");
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        DataFiles files = new DataFiles(step, options);
        files.check(checks);
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        RecordLayout from = files.inputLayout();
        RecordLayout to = files.outputLayout(from);
        Optional<FileInput> input = files.openInput(from);
        Iterator<SourceCard> deck = files.deck().iterator();
        Records source = input.isPresent()
                ? input.get()::read
                : () -> deck.hasNext() ? Ebcdic.encode(deck.next().text(), from.recordSize()) : null;
        Records records = () -> next(source, to);
        Severity severity = options.compares
                ? compare(records, files.openComparand(to))
                : copy(records, files.openOutput(input, to));
        input.ifPresent(FileInput::close);
        if (cut > 0) {
            Report.tell(step, UtilityMessage.RECORDS_CUT.line("DATA", Plural.count(cut, "RECORD"), to.recordSize()));
        }
        return cut > 0 ? Severity.WARNING : severity;
    }

    /** The next record that the statements pick, as it is to be written. */
    private byte @Nullable [] next(Records source, RecordLayout layout) {
        while (taken < options.mostRecords) {
            if (read % 256 == 0) {
                step.obeyCancel();
            }
            byte[] record = source.next();
            if (record == null) {
                break;
            }
            if (++read >= options.firstRecord && options.takes(record)) {
                taken++;
                return shaped(record, layout);
            }
        }
        return null;
    }

    /** Only B= may cut a record. Data management refuses one that is too long for any other reason. */
    private byte[] shaped(byte[] record, RecordLayout layout) {
        boolean fixed = layout.format() == RecordFormat.FIXED;
        int size = layout.recordSize();
        if (!options.moves.isEmpty()) {
            byte[] output = Ebcdic.encode("", fixed ? size : options.movedLength());
            options.moves.forEach(move -> move.apply(record, output));
            return output;
        }
        boolean cuts = record.length > size && options.output.record() > 0;
        if (cuts && IntStream.range(size, record.length).anyMatch(at -> record[at] != Ebcdic.BLANK)) {
            cut++;
        }
        return cuts || (fixed && record.length < size) ? FieldMove.field(record, 0, size) : record;
    }

    private Severity copy(Records records, Optional<FileOutput> output) {
        boolean prints = options.printsToo || output.isEmpty();
        for (byte[] record = records.next(); record != null; record = records.next()) {
            if (output.isPresent()) {
                output.get().write(record);
            }
            if (prints) {
                print(Long.toString(read), record);
            }
        }
        output.ifPresent(FileOutput::close);
        summary(String.format(
                Locale.ROOT,
                "%s READ, %d %s",
                Plural.count(read, "RECORD"),
                taken,
                output.isPresent() ? "WRITTEN" : "PRINTED"));
        return Severity.NONE;
    }

    private Severity compare(Records records, FileInput other) {
        long pairs = 0;
        long unlike = 0;
        byte[] one = records.next();
        byte[] two = other.read();
        while (one != null || (two != null && pairs < options.mostRecords)) {
            pairs++;
            if (!Arrays.equals(one, two)) {
                unlike++;
                step.printer().line(String.format(Locale.ROOT, "RECORD %d %s", pairs, verdict(one, two)));
                Optional.ofNullable(one).ifPresent(record -> print("INPUT1", record));
                Optional.ofNullable(two).ifPresent(record -> print("INPUT2", record));
            } else if (options.printsToo && one != null) {
                print(Long.toString(read), one);
            }
            one = one == null ? null : records.next();
            two = two == null ? null : other.read();
        }
        other.close();
        summary(String.format(Locale.ROOT, "%s COMPARED, %d UNLIKE", Plural.count(pairs, "RECORD"), unlike));
        if (unlike > 0) {
            Report.flagDifferences(step);
        }
        return unlike > 0 ? Severity.WARNING : Severity.NONE;
    }

    private static String verdict(byte @Nullable [] one, byte @Nullable [] two) {
        if (one == null || two == null) {
            return "IS NOT IN " + (one == null ? "INPUT1" : "INPUT2");
        }
        return "DIFFERS FROM BYTE " + (Arrays.mismatch(one, two) + 1);
    }

    private void print(String label, byte[] record) {
        Printer printer = step.printer();
        if (options.inHexadecimal) {
            printer.line("%8s".formatted(label));
            (options.inCharacters ? BlockFormat.B : BlockFormat.X).print(printer, record);
        } else {
            String text = StringUtils.stripEnd(Report.characters(record), " ");
            for (int at = 0; at == 0 || at < text.length(); at += CHARACTERS_A_LINE) {
                printer.line("%8s  %s".formatted(at == 0 ? label : "", StringUtils.mid(text, at, CHARACTERS_A_LINE)));
            }
        }
        for (int line = 1; line < options.spacing; line++) {
            printer.line("");
        }
    }

    private void summary(String counts) {
        step.printer().line("");
        Report.tell(step, UtilityMessage.DONE.line("DATA", counts));
    }
}
