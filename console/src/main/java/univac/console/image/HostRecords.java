package univac.console.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.codes.Ebcdic;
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
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();

    private final Path file;
    private final boolean binary;

    public HostRecords(Path file, boolean binary) {
        this.file = file;
        this.binary = binary;
    }

    /**
     * The file's records, which are all checked now and made afresh for each iteration. Throws {@link MediaException}
     * rather than cut or change any.
     */
    public Collection<byte[]> read(RecordFormat wanted, int size, Consumer<String> warnings) throws IOException {
        ByteBuffer bytes = HostFile.read(file);
        if (!binary) {
            return lines(bytes, wanted, size, warnings);
        }
        return wanted == RecordFormat.VARIABLE ? variable(bytes, size) : fixed(bytes, size);
    }

    private Collection<byte[]> lines(ByteBuffer bytes, RecordFormat wanted, int size, Consumer<String> warnings) {
        String name = file.toString();
        CardFormat form = CardFormat.of(name, bytes);
        if (form == CardFormat.EBCDIC && (size != CardDeck.COLUMNS || wanted != RecordFormat.FIXED)) {
            throw new MediaException(
                    file + ": this is EBCDIC already, not text; --binary puts its records as they are");
        }
        Keypunch trial = new Keypunch(bytes, form, size);
        int count = (int) cards(trial).count();
        CardDeck notes = trial.deck(name, List.of());
        notes.warningLines().forEach(warnings);
        if (!notes.faults().isEmpty()) {
            throw notes.refusal(
                    name,
                    fault -> "%s: line %d, column %d: %s".formatted(file, fault.card(), fault.column(), fault.cause()));
        }
        return new Records(
                count,
                () -> cards(new Keypunch(bytes, form, size))
                        .map(line ->
                                Ebcdic.encode(line, wanted == RecordFormat.FIXED ? size : Math.max(1, line.length()))));
    }

    private static Stream<String> cards(Keypunch punch) {
        return Stream.iterate(punch.next(), Optional::isPresent, last -> punch.next())
                .map(Optional::orElseThrow);
    }

    private Collection<byte[]> fixed(ByteBuffer bytes, int size) {
        if (bytes.limit() % size != 0) {
            throw new MediaException(
                    "%s: its %d bytes are not a whole number of %d-byte records".formatted(file, bytes.limit(), size));
        }
        int count = bytes.limit() / size;
        return new Records(
                count, () -> IntStream.range(0, count).mapToObj(number -> HostFile.part(bytes, number * size, size)));
    }

    private Collection<byte[]> variable(ByteBuffer bytes, int size) {
        Supplier<IntStream> offsets =
                () -> IntStream.iterate(0, at -> at < bytes.limit(), at -> at + length(bytes, at, size));
        return new Records(
                (int) offsets.get().count(),
                () -> offsets.get().mapToObj(at -> HostFile.part(bytes, at + PREFIX, bytes.getChar(at) - PREFIX)));
    }

    private int length(ByteBuffer bytes, int at, int size) {
        int length = at + PREFIX <= bytes.limit() ? bytes.getChar(at) : 0;
        if (length < PREFIX || length > PREFIX + size || at + length > bytes.limit()) {
            throw new MediaException("%s: offset %d: this is not the length field of a whole record of up to %d bytes"
                    .formatted(file, at, size));
        }
        return length;
    }

    private static final class Records extends AbstractCollection<byte[]> {
        private final int count;
        private final Supplier<Stream<byte[]>> reading;

        Records(int count, Supplier<Stream<byte[]>> reading) {
            this.count = count;
            this.reading = reading;
        }

        @Override
        public Iterator<byte[]> iterator() {
            return reading.get().iterator();
        }

        @Override
        public int size() {
            return count;
        }
    }
}
