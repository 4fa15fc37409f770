package univac.console.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import univac.codes.text.Plural;
import univac.console.copybook.RecordDecoder;
import univac.console.copybook.RowLayout;
import univac.console.copybook.form.Form;
import univac.console.copybook.form.RowWriter;
import univac.console.image.HostOutput.Unfit;
import univac.disks.FaultList;
import univac.disks.RecordFormat;
import univac.disks.output.OutputFile;

/** Records on their way to a host file as rows of a copybook's fields. */
final class CopybookOutput implements RecordSink {
    private final OutputFile file;
    private final RowLayout layout;
    private final StoredFile stored;
    private final boolean salvaging;
    private final RecordDecoder decoder;
    private final RowWriter writer;
    private final FaultList faults = new FaultList(Volume.MOST_REPORTED);
    private long count;
    private long leftOut;

    /** Salvaging makes a row even of a record whose size the book does not give. */
    CopybookOutput(OutputFile file, Form form, RowLayout layout, StoredFile stored, boolean salvaging) {
        this.file = file;
        this.layout = layout;
        this.stored = stored;
        this.salvaging = salvaging;
        if (stored.format() == RecordFormat.FIXED && !layout.fits(stored.recordSize())) {
            throw new Unfit("%s describes records of %d bytes, and those of %s have %d%s"
                    .formatted(
                            layout.book(),
                            layout.chosenSize(),
                            stored.name(),
                            stored.recordSize(),
                            layout.chosenSize() < stored.recordSize()
                                    ? "; if the rest is not wanted, end the book with a FILLER of "
                                            + (stored.recordSize() - layout.chosenSize())
                                    : ""));
        }
        decoder = new RecordDecoder(layout);
        writer = form.writer(layout, file.stream());
    }

    @Override
    public void add(byte[] bytes, int offset, int length) {
        count++;
        if (!decoder.decode(bytes, offset, length)) {
            leftOut++;
            return;
        }
        if (length != layout.fullSize(decoder.row())) {
            checkSize(length);
        }
        if (!decoder.faults().isEmpty()) {
            decoder.faults().forEach(fault -> faults.add(() -> "record " + count + ", " + fault));
        }
        try {
            writer.write(decoder.row());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public void keep() throws IOException {
        writer.finish();
        file.keep();
    }

    @Override
    public List<String> faults() {
        return faults.lines();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(layout.notes());
        if (leftOut > 0) {
            warnings.add("no --layout takes %d of the %s, so they are left out"
                    .formatted(leftOut, Plural.count(count, "record")));
        }
        return warnings;
    }

    /** A record may be padded to the size of one of the book's. A variable one may have lost its trailing blanks. */
    private void checkSize(int length) {
        OptionalInt size = decoder.size();
        if (size.isEmpty() || length == size.getAsInt()) {
            return;
        }
        boolean padded = length > size.getAsInt() && layout.recordSizes().contains(length);
        boolean trimmed = length < size.getAsInt()
                && stored.format() != RecordFormat.FIXED
                && (decoder.fillsRedefinition() || (!decoder.lacksNumber() && layout.fits(stored.recordSize())));
        if (padded || trimmed) {
            return;
        }
        String fault =
                "record %d has %d bytes, and %s gives it %d".formatted(count, length, layout.book(), size.getAsInt());
        if (!salvaging) {
            throw new Unfit(fault + "\n--salvage makes rows of such records all the same");
        }
        faults.add(() -> fault);
    }
}
