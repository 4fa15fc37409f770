package univac.console.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import univac.codes.page.CodePage;
import univac.console.copybook.Copybook;
import univac.console.copybook.RowLayout;
import univac.console.copybook.form.Form;
import univac.console.output.Meter;
import univac.console.process.CommandOutput;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.RecordFormat;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/** Copies a file out of an image: as text, as raw records, or as rows of a copybook's fields. */
@Command(
        name = "get",
        description = "Copies a file's records out of an image.",
        footer = {
            "%nExamples: u9400 image get pay.ckd MASTER master.txt",
            "          u9400 image get old.het 1 stock.xlsx --copybook stock.cpy"
        })
final class ImageGet extends ImageCopy {
    @Option(
            names = "--record",
            paramLabel = "N",
            description =
                    "The bytes in a record, for a tape file whose labels do not say. Without it, each block is a record.")
    private @Nullable Integer record;

    @Option(names = "--variable", description = "The records have length fields, on a tape whose labels do not say.")
    private boolean variable;

    @Option(names = "--next", paramLabel = "FILE", description = "The next reel or pack of the file. Repeats.")
    private List<Path> nextReels = new ArrayList<>();

    @Option(names = "--salvage", description = "Goes on past damage, and reports each piece of it.")
    private boolean salvage;

    @Override
    int perform() throws IOException {
        check(nextReels);
        require(
                record == null || !variable,
                "--record gives the size of fixed records, so it cannot go with --variable");
        Copybook book = copybook == null ? null : Copybook.read(copybook);
        FileRequest request = new FileRequest(
                name,
                record == null ? OptionalInt.empty() : OptionalInt.of(size("--record", record)),
                variable,
                book == null ? OptionalInt.empty() : OptionalInt.of(book.recordSize()),
                nextReels);
        try (Volume volume = open();
                OutputFile output = CommandOutput.open(spec, host, kind())) {
            if (salvage) {
                volume.salvage();
            }
            StoredFile file = volume.find(request);
            RecordSink sink = sink(file, book, output);
            long count = copy(volume, file, sink);
            warn(volume.warnings());
            warn(sink.warnings());
            List<String> faults = new ArrayList<>(volume.damagePassed());
            faults.addAll(sink.faults());
            if (salvage && !faults.isEmpty()) {
                faults.add(host + ": records salvaged: " + count);
            }
            return report(faults);
        }
    }

    private long copy(Volume volume, StoredFile file, RecordSink sink) throws IOException {
        try (Meter meter = new Meter(spec.commandLine().getErr())) {
            meter.begin("copying", "records", file.bytes());
            try {
                file.reading().accept((bytes, offset, length) -> {
                    sink.add(bytes, offset, length);
                    meter.pass(length);
                });
            } catch (HostOutput.Unfit unfit) {
                throw unfit;
            } catch (MediaException damage) {
                volume.passOver(String.valueOf(damage.getMessage()));
            }
            sink.keep();
            return meter.count();
        }
    }

    private RecordSink sink(StoredFile file, @Nullable Copybook book, OutputFile output) {
        CodePage page = page().orElse(file.page());
        if (book != null) {
            return new CopybookOutput(output, form(List.of()), RowLayout.of(book, layouts, page), file, salvage);
        }
        require(
                lengths().isEmpty() || file.format() != RecordFormat.FIXED,
                "--lengths is for variable records, and those of " + file.name() + " are fixed");
        // Blocks that are taken for records get length fields only if they are asked for.
        RecordFormat format = lengths().isPresent() ? RecordFormat.VARIABLE : file.format();
        HostOutput records = new HostOutput(output, cardFormat());
        records.begin(new HostOutput.Style(format, page, lengths().orElse(LengthFields.USUAL), salvage));
        return records;
    }

    private FileKind kind() {
        if (copybook == null) {
            return HostOutput.kindOf(cardFormat());
        }
        return form(List.of()) == Form.XLSX ? FileKind.WORKBOOK : FileKind.TEXT;
    }

    private CardFormat cardFormat() {
        return binary ? CardFormat.EBCDIC : CardFormat.ofName(host.toString()).orElse(CardFormat.TEXT);
    }
}
