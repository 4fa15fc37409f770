package univac.console.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.RecordFormat;

/**
 * Records as a host file holds them. In text or a deck, each is a line or a card. As binary they lie end to end, and
 * a variable one starts with its length field.
 */
public final class HostRecords {
    private static final int PREFIX = RecordFormat.VARIABLE.prefix();
    private static final int MOST_FAULTS = 20;

    private final Path file;
    private final boolean binary;

    public HostRecords(Path file, boolean binary) {
        this.file = file;
        this.binary = binary;
    }

    /** The file's records. Throws {@link MediaException} rather than cut or change any. */
    public List<byte[]> read(RecordFormat wanted, int size, Consumer<String> warnings) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (!binary) {
            return lines(bytes, wanted, size, warnings);
        }
        return wanted == RecordFormat.VARIABLE ? variable(bytes, size) : fixed(bytes, size);
    }

    private List<byte[]> lines(byte[] bytes, RecordFormat wanted, int size, Consumer<String> warnings) {
        String name = file.toString();
        CardFormat form = CardFormat.of(name, bytes);
        if (form == CardFormat.EBCDIC) {
            throw new MediaException(
                    file + ": this is EBCDIC already, not text; --binary puts its records as they are");
        }
        CardDeck text = form == CardFormat.TEXT ? CardDeck.parse(name, bytes, size) : CardDeck.of(name, bytes);
        for (int card = 0; card < text.cards().size(); card++) {
            if (form != CardFormat.TEXT && text.cards().get(card).length() > size) {
                throw new MediaException("%s: card %d is punched beyond column %d".formatted(file, card + 1, size));
            }
        }
        text.warningLines().forEach(warnings);
        if (!text.faults().isEmpty()) {
            Stream<String> shown = text.faults().stream()
                    .limit(MOST_FAULTS)
                    .map(fault ->
                            "%s: line %d, column %d: %s".formatted(file, fault.card(), fault.column(), fault.cause()));
            int more = text.faults().size() - MOST_FAULTS;
            throw new MediaException(
                    shown.collect(Collectors.joining("\n")) + (more > 0 ? "\nand " + more + " more" : ""));
        }
        return text.cards().stream()
                .map(line -> Ebcdic.encode(line, wanted == RecordFormat.FIXED ? size : Math.max(1, line.length())))
                .toList();
    }

    private List<byte[]> fixed(byte[] bytes, int size) {
        if (bytes.length % size != 0) {
            throw new MediaException(
                    "%s: its %d bytes are not a whole number of %d-byte records".formatted(file, bytes.length, size));
        }
        return IntStream.range(0, bytes.length / size)
                .mapToObj(number -> Arrays.copyOfRange(bytes, number * size, (number + 1) * size))
                .toList();
    }

    private List<byte[]> variable(byte[] bytes, int size) {
        List<byte[]> records = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int length = at + PREFIX <= bytes.length ? ByteBuffer.wrap(bytes).getChar(at) : 0;
            if (length < PREFIX || length > PREFIX + size || at + length > bytes.length) {
                throw new MediaException(
                        "%s: offset %d: this is not the length field of a whole record of up to %d bytes"
                                .formatted(file, at, size));
            }
            records.add(Arrays.copyOfRange(bytes, at + PREFIX, at + length));
            at += length;
        }
        return records;
    }
}
