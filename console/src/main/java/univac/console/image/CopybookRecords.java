package univac.console.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.console.copybook.Cells;
import univac.console.copybook.CopybookException;
import univac.console.copybook.RecordEncoder;
import univac.console.copybook.RowLayout;
import univac.console.copybook.form.Form;
import univac.console.output.Meter;
import univac.disks.FaultList;
import univac.disks.HostFile;
import univac.disks.HostText;
import univac.disks.MediaException;
import univac.disks.RecordFormat;

/** The records that a copybook makes of a host file's rows. */
final class CopybookRecords {
    private final Path file;
    private final ByteBuffer bytes;
    private final Form form;
    private final RowLayout layout;
    private final Optional<Character> decimal;

    CopybookRecords(Path file, Form form, RowLayout layout, Optional<Character> decimal) throws IOException {
        this.file = file;
        this.form = form;
        this.layout = layout;
        this.decimal = decimal;
        bytes = HostFile.read(file);
    }

    /** Checks every row now, and throws with the faults of all. Fixed records are padded to their size. */
    Collection<byte[]> read(RecordFormat format, int size, Meter meter) {
        FaultList faults = new FaultList();
        if (HostText.decoded(bytes).encoding().name().equals("windows-1252")) {
            meter.println("u9400: warning: " + file + ": this is not UTF-8, so its letters are taken for Windows-1252");
        }
        meter.begin("checking", "rows", 0);
        try {
            records(faults::add).forEach(record -> meter.pass(record.length));
        } catch (CopybookException unreadable) {
            faults.add(String.valueOf(unreadable.getMessage()));
        }
        if (!faults.lines().isEmpty()) {
            throw new MediaException(faults.lines().stream()
                    .map(fault -> Volume.plain(file + ": " + fault))
                    .collect(Collectors.joining("\n")));
        }
        Consumer<String> changed = fault -> {
            throw new MediaException(file + ": it was changed while it was being read, so nothing is put");
        };
        return new Records(
                (int) meter.count(),
                () -> records(changed).map(record -> format == RecordFormat.FIXED ? padded(record, size) : record));
    }

    /** Where the row is that made the record with this number, from 1. */
    String place(int number) {
        return rows(fault -> {}).skip(number - 1L).findFirst().map(Cells::place).orElse("");
    }

    private Stream<byte[]> records(Consumer<String> faults) {
        RecordEncoder encoder = new RecordEncoder(layout, faults);
        return rows(faults).map(encoder::encode).filter(Optional::isPresent).map(Optional::orElseThrow);
    }

    private Stream<Cells> rows(Consumer<String> faults) {
        return Records.from(form.reader(layout, bytes, decimal, faults)::next);
    }

    private byte[] padded(byte[] record, int size) {
        byte[] whole = Arrays.copyOf(record, size);
        Arrays.fill(whole, record.length, size, layout.page().blank());
        return whole;
    }
}
