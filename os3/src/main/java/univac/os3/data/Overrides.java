package univac.os3.data;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.TapeLabels;
import univac.jcl.DataDefinition;
import univac.jcl.DataDefinition.Format;
import univac.jcl.DeviceSet;
import univac.os3.data.FileDescription.RecordKey;

/** What a set's DD, LBL and LFD say of a file, which counts for more than what its program says. */
@API(status = API.Status.INTERNAL)
public record Overrides(
        DataDefinition definition,
        boolean accepting,
        Optional<LocalDate> created,
        OptionalInt generation,
        OptionalInt version) {
    static final Overrides NONE =
            new Overrides(DataDefinition.NONE, false, Optional.empty(), OptionalInt.empty(), OptionalInt.empty());

    static Overrides of(DeviceSet set) {
        DeviceSet.FileLabel label = set.label();
        return new Overrides(
                set.definition(), set.file().accepting(), label.created(), label.generation(), label.version());
    }

    /** The OPEN as its unit is to see it. The program keeps its own view, so that no record overruns its area. */
    Opening apply(Opening opening, Unit unit) {
        if (equals(NONE)) {
            return opening;
        }
        FileDescription file = opening.file();
        Optional<RecordLayout> labelled =
                accepting && opening.mode() != OpenMode.OUTPUT ? unit.layout() : Optional.empty();
        RecordFormat format = format(labelled.map(RecordLayout::format).orElse(file.format()));
        int length = length(format, labelled.map(RecordLayout::recordSize).orElse(file.greatestLength()));
        boolean reshaped = format != file.format() || length != file.greatestLength();
        FileDescription changed = file.toBuilder()
                .format(format)
                .leastLength(Math.min(file.leastLength(), length))
                .greatestLength(length)
                .blocking(isUnblocked() ? 1 : file.blocking())
                .labelsOmitted(definition.labelled().map(standard -> !standard).orElse(file.labelsOmitted()))
                .keys(keys(file.keys(), length))
                .blockSize(blockSize(format, length, reshaped ? 0 : file.blockSize()))
                .build();
        return new Opening(
                changed,
                opening.mode(),
                opening.noRewind(),
                opening.reversed(),
                opening.today(),
                this,
                opening.options());
    }

    /** The records of a file whose labels say nothing of them. */
    Optional<RecordLayout> layout() {
        if (definition.recordSize().isEmpty()) {
            return Optional.empty();
        }
        RecordFormat format = format(RecordFormat.FIXED);
        int length = length(format, 0);
        return Optional.of(
                new RecordLayout(format, length, Math.max(blockSize(format, length, 0), length + 2 * format.prefix())));
    }

    public TapeLabels stamped(TapeLabels header, LocalDate date) {
        return header.identified(date, generation.orElse(header.generation()), version.orElse(header.version()));
    }

    /** Compares LBL's date, generation and version with the label, to catch an old reel that has the right name. */
    public void check(TapeLabels header, String title) {
        if (created.isPresent() && !created.get().equals(header.created())) {
            throw mismatch(title, "creation date", header.created() == null ? "none" : header.created(), created.get());
        }
        if (generation.orElse(header.generation()) != header.generation()) {
            throw mismatch(title, "generation", header.generation(), generation.getAsInt());
        }
        if (version.orElse(header.version()) != header.version()) {
            throw mismatch(title, "version", header.version(), version.getAsInt());
        }
    }

    private static FileException mismatch(String title, String field, Object found, Object wanted) {
        return new FileException(
                FileStatus.CONFLICT, "the %s of %s is %s, and LBL asks for %s".formatted(field, title, found, wanted));
    }

    private RecordFormat format(RecordFormat usual) {
        return definition
                .format()
                .map(given -> switch (given) {
                    case FIXBLK, FIXUNB -> RecordFormat.FIXED;
                    case VARBLK, VARUNB -> RecordFormat.VARIABLE;
                    case UNDEF -> RecordFormat.UNDEFINED;
                })
                .orElse(usual);
    }

    private boolean isUnblocked() {
        return definition
                .format()
                .filter(given -> given == Format.FIXUNB || given == Format.VARUNB)
                .isPresent();
    }

    /** RCSZ counts a variable record's length field. */
    private int length(RecordFormat format, int usual) {
        return definition.recordSize().isEmpty()
                ? usual
                : Math.max(1, definition.recordSize().getAsInt() - format.prefix());
    }

    private int blockSize(RecordFormat format, int length, int usual) {
        if (definition.blockSize().isEmpty() || isUnblocked()) {
            return isUnblocked() ? 0 : usual;
        }
        int size = definition.blockSize().getAsInt();
        if (size < length + 2 * format.prefix()) {
            throw new FileException(
                    FileStatus.CONFLICT,
                    String.format(Locale.ROOT, "DD's block of %d bytes cannot hold a record of %d", size, length));
        }
        return format == RecordFormat.FIXED ? size - size % length : size;
    }

    private List<RecordKey> keys(List<RecordKey> usual, int length) {
        List<RecordKey> keys = IntStream.range(0, usual.size())
                .mapToObj(i -> new RecordKey(
                        definition.keyOffsets().getOrDefault(i + 1, usual.get(i).offset()),
                        definition.keyLengths().getOrDefault(i + 1, usual.get(i).length()),
                        usual.get(i).duplicates()))
                .toList();
        for (RecordKey key : keys) {
            if (key.end() > length) {
                throw new FileException(
                        FileStatus.CONFLICT,
                        String.format(
                                Locale.ROOT,
                                "with DD, the key at %s lies outside the record of %d",
                                key.describe(),
                                length));
            }
        }
        return keys;
    }
}
