package univac.console.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.codes.page.CodePage;
import univac.console.output.Meter;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.HostFile;
import univac.disks.Keypunch;
import univac.disks.MediaException;
import univac.disks.RecordFormat;

/**
 * Records as a host file holds them. In text or a deck, each is a line or a card. As binary they lie end to end, and
 * a variable one starts with its length field.
 */
public final class HostRecords {
    private final Path file;
    private final boolean binary;
    private final CodePage page;
    private final LengthFields lengths;
    private final Meter meter;

    public HostRecords(Path file, boolean binary) {
        this(file, binary, CodePage.EBCDIC, LengthFields.USUAL, Meter.unseen());
    }

    HostRecords(Path file, boolean binary, CodePage page, LengthFields lengths, Meter meter) {
        this.file = file;
        this.binary = binary;
        this.page = page;
        this.lengths = lengths;
        this.meter = meter;
    }

    /**
     * The file's records, which are all checked now and made afresh for each iteration. Throws {@link MediaException}
     * rather than cut or change any.
     */
    public Collection<byte[]> read(RecordFormat wanted, int size, Consumer<String> warnings) throws IOException {
        ByteBuffer bytes = HostFile.read(file);
        meter.begin("checking", "records", 0);
        if (!binary) {
            return lines(bytes, wanted, size, warnings);
        }
        return wanted == RecordFormat.VARIABLE ? variable(bytes, size, warnings) : fixed(bytes, size);
    }

    private Collection<byte[]> lines(ByteBuffer bytes, RecordFormat wanted, int size, Consumer<String> warnings) {
        String name = file.toString();
        CardFormat form = CardFormat.of(name, bytes);
        if (form == CardFormat.EBCDIC && (size != CardDeck.COLUMNS || wanted != RecordFormat.FIXED)) {
            throw new MediaException(
                    file + ": this is EBCDIC already, not text; --binary puts its records as they are");
        }
        // Punched cards have codes already, which need translating only into ASCII.
        CodePage codes = form == CardFormat.TEXT ? page : page.isAscii() ? CodePage.LATIN_1 : CodePage.EBCDIC;
        Keypunch trial = new Keypunch(bytes, form, size).in(codes);
        Records.from(trial::next).forEach(line -> meter.pass(line.length()));
        CardDeck notes = trial.deck(name, List.of());
        notes.warningLines().forEach(warnings);
        if (!notes.faults().isEmpty()) {
            throw notes.refusal(
                    name,
                    fault -> "%s: line %d, column %d: %s".formatted(file, fault.card(), fault.column(), fault.cause()));
        }
        return new Records(
                (int) meter.count(),
                () -> Records.from(new Keypunch(bytes, form, size).in(codes)::next)
                        .map(line ->
                                codes.encode(line, wanted == RecordFormat.FIXED ? size : Math.max(1, line.length()))));
    }

    private Collection<byte[]> fixed(ByteBuffer bytes, int size) {
        if (bytes.limit() % size != 0) {
            throw new MediaException("%s: its %d bytes are not a whole number of %d-byte records%s"
                    .formatted(
                            file,
                            bytes.limit(),
                            size,
                            LengthFields.USUAL.fits(bytes) ? "; it has length fields, so give --variable" : ""));
        }
        int count = bytes.limit() / size;
        return new Records(
                count, () -> IntStream.range(0, count).mapToObj(number -> HostFile.part(bytes, number * size, size)));
    }

    private Collection<byte[]> variable(ByteBuffer bytes, int size, Consumer<String> warnings) {
        Supplier<Stream<byte[]>> reading = () -> {
            LengthFields.Cursor cursor = lengths.records(bytes, size);
            return Records.from(() -> cursor.hasNext() ? Optional.of(cursor.next()) : Optional.empty());
        };
        try {
            reading.get().forEach(record -> meter.pass(record.length));
        } catch (MediaException wrong) {
            throw new MediaException(file + ": " + wrong.getMessage() + cure(bytes), wrong);
        }
        if (lengths.equals(LengthFields.USUAL) && LengthFields.parse("blocks").fits(bytes)) {
            warnings.accept("u9400: warning: " + file
                    + ": each record seems to be a block of records; if so, --lengths blocks takes them apart");
        }
        return new Records((int) meter.count(), reading);
    }

    private String cure(ByteBuffer bytes) {
        Optional<String> other = LengthFields.fitting(bytes)
                .filter(words -> !LengthFields.parse(words).equals(lengths));
        if (lengths.fits(bytes) && other.filter("blocks"::equals).isEmpty()) {
            return "; --record allows longer ones";
        }
        return other.map(words -> "; the file would suit --lengths " + words).orElse("");
    }
}
