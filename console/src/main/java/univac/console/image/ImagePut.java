package univac.console.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import univac.codes.page.CodePage;
import univac.console.copybook.Copybook;
import univac.console.copybook.RowLayout;
import univac.console.copybook.form.Form;
import univac.console.output.Meter;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.CardDeck;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.FileDescription;

/** Adds a file to an image, whole or not at all. */
@Command(
        name = "put",
        description = "Adds a file to an image.",
        footer = {
            "%nExamples: u9400 image put pay.aws TIMECARDS cards.txt --record 80 --block 800",
            "          u9400 image put pay.ckd STOCK stock.csv --copybook stock.cpy"
        })
final class ImagePut extends ImageCopy {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    /** Spreadsheets save CSV with tabs under these names. */
    private static final List<String> ALSO_CSV = List.of("tsv", "txt");

    @Option(names = "--record", paramLabel = "N", description = "The bytes in a record (default 80, or the book's).")
    private @Nullable Integer record;

    @Option(
            names = "--block",
            paramLabel = "N",
            description = "The bytes in a block. A number below the record's size counts records.")
    private @Nullable Integer block;

    @Option(names = "--variable", description = "Records vary in length, up to --record.")
    private boolean variable;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a CSV in which a number such as 1,234 could mean two things.")
    private @Nullable String decimal;

    @Mixin
    private KeyOptions keys = new KeyOptions();

    @Option(names = "--replace", description = "Writes over a file of this name.")
    private boolean replace;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The creation date (default today).")
    private @Nullable LocalDate date;

    @Option(names = "--expires", paramLabel = "YYYY-MM-DD", description = "Protects the file until this date.")
    private @Nullable LocalDate expires;

    /** The place gives where the host file has the record with a number, from 1. */
    private record Source(FileDescription file, Collection<byte[]> records, IntFunction<String> place) {}

    @Override
    int perform() throws IOException {
        check(List.of());
        require(
                decimal == null || (copybook != null && form(ALSO_CSV) == Form.CSV),
                "--decimal is for CSV, with --copybook");
        require(block == null || !keys.isKeyed(), "--block is for a sequential file");
        Copybook book = copybook == null ? null : Copybook.read(copybook);
        long size = host.toFile().length();
        try (Volume volume = Volume.open(image, false, date == null ? ImageCommand.today() : date);
                Meter meter = new Meter(spec.commandLine().getErr())) {
            CodePage page = page().orElse(volume.page());
            Source source = book == null ? lines(page, meter) : rows(RowLayout.of(book, layouts, page), meter);
            Addition addition = new Addition(
                    name,
                    keys.describe(source.file(), book, page),
                    source.records(),
                    replace,
                    date,
                    expires,
                    keys.numbering(book, page));
            volume.watch(meter);
            add(volume, addition, source, size, meter);
        } catch (InternalError mappedFileGone) {
            requireUncut(size);
            throw mappedFileGone;
        }
        return ExitStatus.SUCCEEDED;
    }

    private Source lines(CodePage page, Meter meter) throws IOException {
        RecordFormat format = variable || lengths().isPresent() ? RecordFormat.VARIABLE : RecordFormat.FIXED;
        FileDescription file = sequential(format, record == null ? CardDeck.COLUMNS : record);
        Collection<byte[]> records = new HostRecords(
                        input(), binary, page, lengths().orElse(LengthFields.USUAL), meter)
                .read(format, file.greatestLength(), meter::println);
        return new Source(file, records, number -> (binary ? "record " : "line ") + number);
    }

    /** A book with DEPENDING ON makes variable records, as a program would, unless a fixed size is given. */
    private Source rows(RowLayout layout, Meter meter) throws IOException {
        RecordFormat format =
                variable || (layout.varies() && record == null) ? RecordFormat.VARIABLE : RecordFormat.FIXED;
        int size = record == null ? layout.recordSize() : record;
        require(
                record == null || (variable ? size >= layout.chosenSize() : layout.fits(size)),
                "%s describes records of %d bytes, and --record gives %d"
                        .formatted(layout.book(), layout.chosenSize(), size));
        require(
                size <= RecordLayout.LONGEST_BLOCK,
                "%s describes records of %d bytes, and a file's have at most %d"
                        .formatted(layout.book(), size, RecordLayout.LONGEST_BLOCK));
        FileDescription file = sequential(format, size);
        layout.notes().forEach(note -> meter.println("u9400: warning: " + note));
        CopybookRecords rows = new CopybookRecords(input(), form(ALSO_CSV), layout, decimalMark());
        return new Source(file, rows.read(format, size, meter), rows::place);
    }

    private Optional<Character> decimalMark() {
        return Optional.ofNullable(decimal).map(word -> switch (word.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new CommandFailure("--decimal must be point or comma");
        });
    }

    private Path input() {
        return host.toString().equals("-") ? STANDARD_INPUT : host;
    }

    private void add(Volume volume, Addition addition, Source source, long hostSize, Meter meter) {
        try {
            boolean undoable = volume.writeWhole("image put " + name, () -> {
                volume.put(addition);
                requireUncut(hostSize);
            });
            if (!undoable) {
                meter.println("u9400: " + image + ": no undo record is kept, because its folder cannot be written");
            }
        } catch (RefusedRecord refused) {
            throw new CommandFailure(
                    "%s: %s: %s".formatted(host, source.place().apply(refused.number()), refused.getMessage()));
        }
    }

    /** A large host file is read as it is needed, so another program can still cut it short. */
    private void requireUncut(long size) {
        if (Files.isRegularFile(host) && host.toFile().length() < size) {
            throw new CommandFailure(host + ": it was cut short while it was being read, so nothing is put");
        }
    }

    private FileDescription sequential(RecordFormat format, int size) {
        return FileDescription.sequential(format, size("--record", size), blocking(format, size));
    }

    private int blocking(RecordFormat format, int size) {
        if (block == null) {
            return 0;
        }
        if (size("--block", block) < size) {
            return block;
        }
        int records = (block - format.prefix()) / (size + format.prefix());
        if (format == RecordFormat.VARIABLE) {
            require(
                    records > 0,
                    "--block must be at least %d: a record, its length field and the block's"
                            .formatted(size + 2 * format.prefix()));
        } else {
            require(block % size == 0, "--block must be a multiple of the record's size, " + size);
        }
        return records;
    }
}
