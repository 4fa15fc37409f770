package univac.utilities.copy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import univac.disks.CardDeck;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.Sectors;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.utilities.step.CardChecks;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;

/** The files of DATA: checks that they suit its statements, settles their layouts, and opens them. */
final class DataFiles {
    private static final String NAME = "DATA";
    private static final RecordLayout CARDS = RecordLayout.blocked(RecordFormat.FIXED, CardDeck.COLUMNS, 1);

    private final Step step;
    private final DataOptions options;

    /** The second set of data, which stands for a card reader. */
    private final Optional<List<SourceCard>> deck;

    private final Optional<AssignedFile> input;

    /** OUTPUT1, or INPUT2 in a comparison; nothing if the records are only printed. */
    private final Optional<AssignedFile> second;

    DataFiles(Step step, DataOptions options) {
        this.step = step;
        this.options = options;
        deck = step.data().stream().skip(1).findFirst();
        input = deck.isPresent() ? Optional.empty() : Optional.of(file("INPUT1", 0));
        second = options.devices.endsWith("P")
                ? Optional.empty()
                : Optional.of(file(options.compares ? "INPUT2" : "OUTPUT1", 1));
    }

    /** Finds what is wrong before any file is written. */
    void check(CardChecks checks) {
        checks.require(step.data().size() <= 2, "IT TAKES ONE SET OF STATEMENTS, AND ONE OF CARDS TO COPY");
        checks.require(
                deck.isEmpty() || options.devices.startsWith("C"),
                "A SECOND SET OF DATA IS THE INPUT, AND NEEDS UCC, UCT, UCD OR UCP");
        checks.require(!options.compares || second.isPresent(), "K2 CANNOT COMPARE A FILE WITH THE PRINTER");
        RecordLayout from = inputLayout();
        RecordLayout to = outputLayout(from);
        int asked = options.input.record();
        checks.require(
                asked == 0 || from.format() != RecordFormat.FIXED || asked == from.recordSize(),
                String.format(
                        Locale.ROOT,
                        "A= GIVES RECORDS OF %d BYTES, AND THOSE OF INPUT1 HAVE %d",
                        asked,
                        from.recordSize()));
        checks.require(
                options.reach() <= from.recordSize(),
                String.format(
                        Locale.ROOT,
                        "A FIELD ENDS AT BYTE %d, BEYOND THE INPUT RECORD OF %d",
                        options.reach(),
                        from.recordSize()));
        checks.require(
                options.movedLength() <= Math.min(to.recordSize(), RecordLayout.LONGEST_BLOCK),
                String.format(Locale.ROOT, "FS FILLS %d BYTES, BEYOND THE OUTPUT RECORD", options.movedLength()));
        checks.require(
                to.format() != RecordFormat.FIXED || to.blockSize() % to.recordSize() == 0,
                String.format(
                        Locale.ROOT,
                        "A BLOCK OF %d BYTES IS NOT A WHOLE NUMBER OF RECORDS OF %d",
                        to.blockSize(),
                        to.recordSize()));
        checks.require(
                to.format() != RecordFormat.FIXED || to.recordSize() < RecordLayout.LONGEST_BLOCK,
                "FF NEEDS THE RECORD SIZE, IN A= OR B=");
        checks.require(
                !copiesKeyed() || options.keepsLayout(),
                "AN INDEXED OR RELATIVE FILE IS COPIED AS IT IS; WITH B=, FS OR A FORMAT, ADD OS FOR A SEQUENTIAL COPY");
    }

    /** The layout that the labels give, or else that of the statement. Without either, each block is a record. */
    RecordLayout inputLayout() {
        if (input.isEmpty() || input.get().device() == Device.READER) {
            return options.input.record() == 0
                    ? CARDS
                    : RecordLayout.blocked(RecordFormat.FIXED, Math.min(CardDeck.COLUMNS, options.input.record()), 1);
        }
        return input.get().layout().orElseGet(() -> described(options.input));
    }

    RecordLayout outputLayout(RecordLayout from) {
        RecordFormat format = options.format.orElse(from.format());
        if (options.output.record() > 0) {
            return new RecordLayout(
                    from.format() == RecordFormat.UNDEFINED ? options.format.orElse(RecordFormat.FIXED) : format,
                    options.output.record(),
                    options.output.block());
        }
        int room = second.filter(file -> file.device() == Device.DISC)
                .map(file -> file.sectorDisc().isPresent()
                        ? Sectors.SIZE
                        : file.pack().type().trackCapacity())
                .orElse(RecordLayout.LONGEST_BLOCK);
        int size = options.moves.isEmpty() ? from.recordSize() : options.movedLength();
        if (from.format() == RecordFormat.UNDEFINED && format != RecordFormat.FIXED) {
            size = Math.min(size, room - 2 * format.prefix());
        }
        boolean sameBlocks = format == from.format()
                && size == from.recordSize()
                && from.blockSize() <= room
                && (format != RecordFormat.FIXED || from.blockSize() % size == 0)
                && input.filter(file ->
                                file.device() != Device.READER && file.organization() == Organization.SEQUENTIAL)
                        .isPresent();
        return new RecordLayout(format, size, sameBlocks ? from.blockSize() : 0);
    }

    /** Nothing if the records are the cards of the second set of data. */
    Optional<FileInput> openInput(RecordLayout layout) {
        return input.map(file -> file.read(Access.of(layout)));
    }

    List<SourceCard> deck() {
        return deck.orElse(List.of());
    }

    Optional<FileOutput> openOutput(Optional<FileInput> from, RecordLayout layout) {
        Access access = options.outputLabels ? Access.of(layout) : Access.of(layout, Access.Option.NO_LABELS);
        return second.map(file -> copiesKeyed() ? file.writeLike(from.orElseThrow()) : file.write(access));
    }

    FileInput openComparand(RecordLayout expected) {
        AssignedFile file = second.orElseThrow();
        return file.read(Access.of(file.layout().orElse(expected)));
    }

    private boolean copiesKeyed() {
        return !options.compares
                && !options.sequentialOutput
                && input.filter(file -> file.organization() != Organization.SEQUENTIAL)
                        .isPresent()
                && second.filter(file -> file.device() == Device.DISC).isPresent();
    }

    private RecordLayout described(DataOptions.Sizes sizes) {
        return sizes.record() == 0
                ? RecordLayout.blocked(RecordFormat.UNDEFINED, RecordLayout.LONGEST_BLOCK, 1)
                : new RecordLayout(options.format.orElse(RecordFormat.FIXED), sizes.record(), sizes.block());
    }

    /** @param place of its letter among the statement's two */
    private AssignedFile file(String lfd, int place) {
        if (options.devices.isEmpty()) {
            return step.file(lfd).orElseThrow(() -> new StepFailure(UtilityMessage.NO_FILE, NAME, lfd));
        }
        Device device = switch (options.devices.charAt(place)) {
            case 'T' -> Device.TAPE;
            case 'D' -> Device.DISC;
            default -> lfd.startsWith("INPUT") ? Device.READER : Device.PUNCH;
        };
        return RequiredFiles.file(step, lfd, device, NAME);
    }
}
