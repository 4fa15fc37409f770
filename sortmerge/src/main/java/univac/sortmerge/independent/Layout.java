package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.program.AssignedFile;
import univac.os3.program.Step;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.KeyedInput;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.Word;

/** The sort's files, and the lengths and keys of its records, from the statements and the labels together. */
final class Layout {
    private static final String INPUT_DIGITS = "123456789ABCDEFG";

    /** A file or a partition. The labels are S, N or U. */
    record DataFile(AssignedFile file, Blocking blocking, String labels) {}

    final List<DataFile> inputs = new ArrayList<>();
    final RecordType type;
    final int inputLength;

    /** The keys, where they lie in a record as it comes from the input. */
    final List<KeyField> fields;

    final @Nullable Tags tags;
    final int sortedLength;
    final int outputLength;

    private final Step step;
    private final Specification cards;
    private final Faults faults;

    Layout(Step step, Specification cards, Faults faults) {
        this.step = step;
        this.cards = cards;
        this.faults = faults;
        List<AssignedFile> files = cards.input.exit() || cards.work.isResumed() ? List.of() : findInputs();
        checkStatements(files);
        faults.refuseIfAny();
        Blocking first = files.isEmpty() ? null : labelled(files.get(0), 1);
        type = cards.type != null ? cards.type : first == null || cards.has("RECORD") ? RecordType.F : first.type();
        inputLength = stated(0, first == null ? 0 : first.recordSize());
        if (inputLength == 0) {
            faults.error("THE LENGTH OF THE RECORDS IS NOT KNOWN; GIVE IT ON A RECORD STATEMENT");
            faults.refuseIfAny();
        }
        files.forEach(this::addInput);
        fields = cards.fields.within(cards.isTagSort() ? inputLength : stated(1, inputLength));
        tags = cards.isTagSort() ? new Tags(fields, Tags.ADDRESS) : null;
        sortedLength = tags == null ? stated(1, inputLength) : tags.length();
        outputLength = stated(2, cards.addresses.equals("A") ? Tags.ADDRESS : sortedLength);
        checkLengths();
        checkExits();
        if (!cards.merge) {
            cards.work.check(type == RecordType.F ? 0 : KeyField.reach(fields));
        } else if (cards.work.isResumed()) {
            faults.error("A MERGE CANNOT BE RESUMED");
        }
    }

    /** The type of the records within the sort. */
    RecordType sortedType() {
        return tags == null ? type : RecordType.F;
    }

    /** The keys, where they lie in a record within the sort. */
    List<KeyField> sortedFields() {
        return tags == null ? fields : tags.fields();
    }

    /** The file with this name, which must be on tape or disc. */
    Optional<AssignedFile> find(String lfd) {
        Optional<AssignedFile> file = step.file(lfd);
        if (file.isEmpty()) {
            faults.error("THE JOB HAS NO // LFD " + lfd);
        } else if (!isDisc(file.get()) && file.get().device() != AssignedFile.Device.TAPE) {
            faults.error(
                    lfd + " MUST BE ON TAPE OR DISC, NOT ON A " + file.get().device());
            return Optional.empty();
        }
        return file;
    }

    /** Checks what the statements ask of the output, which is file 0, or of an input. */
    void checkMedium(AssignedFile file, int number) {
        Exit exit = number == 0 ? Exit.E31 : Exit.E11;
        if (isDisc(file)) {
            cards.mods.forbid(exit, "IS FOR THE LABELS OF TAPES, AND " + file.lfd() + " IS ON DISC");
            return;
        }
        cards.sort
                .place(cards.merge ? "MERGEP" : "SORTP")
                .require(cards.partition(number) == 1, file.lfd() + " IS ON TAPE, AND HAS NO PARTITIONS");
        cards.option
                .place("LABEL")
                .require(
                        !cards.labels(number).equals("N") || cards.mods.has(exit),
                        "THE NONSTANDARD LABELS OF " + file.lfd() + " NEED EXIT " + exit);
    }

    static boolean isDisc(AssignedFile file) {
        return file.device() == AssignedFile.Device.DISC;
    }

    private int stated(int index, int usual) {
        int length = FileOptions.at(cards.lengths, index);
        return length > 0 ? length : usual;
    }

    private List<AssignedFile> findInputs() {
        int count = cards.inputs;
        if (count == 0) {
            count = Specification.MOST_INPUTS;
            while (count > 2 && step.file(inputName(count - 1)).isEmpty()) {
                count--;
            }
        }
        if (count < Specification.MOST_INPUTS && step.file(inputName(count)).isPresent()) {
            step.console(SortMessage.INPUT_NOT_READ.line(inputName(count), count + 1));
        }
        List<AssignedFile> files = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            AssignedFile file = find(inputName(number - 1)).orElse(null);
            if (file != null) {
                checkMedium(file, number);
                if (cards.input.rewindIsStated()) {
                    file.forgetMotion();
                }
                files.add(isDisc(file) ? file.partition(cards.partition(number), false) : file);
            }
        }
        for (AssignedFile file : files) {
            if (file.device() != files.get(0).device()) {
                faults.error("THE INPUTS MUST BE ALL ON TAPE OR ALL ON DISC, AND " + file.lfd() + " DIFFERS");
            } else if (KeyedInput.isIsam(file)) {
                faults.error(KeyedInput.refusal(file));
            } else if (isDisc(file) && file.layout().isEmpty()) {
                faults.error(Blocking.absence(file));
            }
        }
        return files;
    }

    private static String inputName(int index) {
        return "SORTIN" + INPUT_DIGITS.charAt(index);
    }

    private void checkStatements(List<AssignedFile> files) {
        boolean tape = !files.isEmpty() && !isDisc(files.get(0));
        if (!cards.has("RECORD") && (tape || cards.has("INPFIL"))) {
            faults.error("A RECORD STATEMENT IS NEEDED " + (tape ? "FOR INPUT ON TAPE" : "WITH INPFIL"));
        }
        if (cards.isTagSort()) {
            cards.option
                    .place("ADDROUT")
                    .require(!cards.merge && !tape && files.size() <= 1, "A TAG SORT TAKES ONE INPUT FILE, ON DISC");
        }
        cards.option.place("CALCAREA").require(!cards.merge || cards.estimate.isEmpty(), "CALCAREA IS NOT FOR A MERGE");
    }

    /** The blocking that the labels of an input give, or null if they give none or the cards say not to read them. */
    private @Nullable Blocking labelled(AssignedFile file, int number) {
        boolean reads = isDisc(file) || (cards.labels(number).equals("S") && cards.input.rewindsFirst());
        RecordLayout layout = reads ? file.layout().orElse(null) : null;
        if (layout == null || layout.format() == RecordFormat.UNDEFINED) {
            return null;
        }
        return Blocking.of(
                file.organization() == Organization.SEQUENTIAL
                        ? layout
                        : RecordLayout.blocked(layout.format(), layout.recordSize(), 1));
    }

    private void addInput(AssignedFile file) {
        int number = inputs.size() + 1;
        Blocking label = labelled(file, number);
        int prefix = cards.input.prefix();
        // Data management calls the variable records of a reel with ASCII labels V, and the sort calls them D.
        boolean decimal = type == RecordType.D && !isDisc(file) && file.labels() == AssignedFile.Labels.ASCII;
        if (label != null && prefix == 0 && (label.type() != (decimal ? RecordType.V : type) || differs(label))) {
            faults.error(String.format(
                    Locale.ROOT,
                    "THE LABEL OF %s GIVES TYPE %s AND LENGTH %d, AND THE SORT HAS TYPE %s AND LENGTH %d",
                    file.lfd(),
                    label.type(),
                    label.recordSize(),
                    type,
                    inputLength));
        }
        int size = cards.input.blockSize(number - 1);
        Blocking blocking =
                new Blocking(type, inputLength, size == 0 && label != null ? label.blockSize() : size, prefix);
        cards.input
                .statement()
                .place("BLKSIZE")
                .require(
                        size == 0 || type != RecordType.F || size >= blocking.leastBlock(),
                        "A BLOCK OF " + size + " BYTES HAS NO ROOM FOR A RECORD OF " + inputLength);
        inputs.add(new DataFile(file, blocking, cards.labels(number)));
    }

    private boolean differs(Blocking label) {
        return type == RecordType.F && label.recordSize() != inputLength;
    }

    private void checkLengths() {
        Word place = cards.record.place(cards.record.has("RCSZ") ? "RCSZ" : "LENGTH");
        int least = Math.min(inputLength, Math.min(sortedLength, outputLength));
        place.require(least > type.header(), "A VARIABLE RECORD'S LENGTH COUNTS ITS 4-BYTE LENGTH FIELD");
        place.require(
                type != RecordType.D || Math.max(sortedLength, outputLength) <= RecordType.MOST_IN_DIGITS,
                "AN ASCII VARIABLE RECORD HAS AT MOST 9999 BYTES");
        place.require(
                stated(3, 0) <= inputLength && stated(4, 0) <= inputLength,
                "THE LEAST AND THE COMMONEST LENGTH CANNOT EXCEED THE GREATEST");
        place.require(!cards.merge || sortedLength == inputLength, "THE SECOND LENGTH IS NOT FOR A MERGE");
        if (tags != null) {
            place.require(
                    stated(1, sortedLength) == sortedLength, "THE SECOND LENGTH OF THIS TAG SORT IS " + sortedLength);
            cards.option
                    .place("ADDROUT")
                    .require(sortedLength <= Tags.LONGEST, "THE ADDRESS AND THE KEYS COME TO MORE THAN 256 BYTES");
        }
        if (cards.deblank != null) {
            cards.deblank
                    .place()
                    .require(cards.deblank.position() <= inputLength, "THE RECORD HAS " + inputLength + " BYTES");
        }
    }

    private void checkExits() {
        Mods mods = cards.mods;
        cards.input
                .statement()
                .place("EXIT")
                .require(!cards.input.exit() || mods.has(Exit.E15), "EXIT NEEDS E15 ON MODS");
        cards.output
                .statement()
                .place("EXIT")
                .require(!cards.output.exit() || mods.has(Exit.E35), "EXIT NEEDS E35 ON MODS");
        boolean usq = cards.fields.uses(KeyFormat.USQ);
        boolean mc = cards.fields.uses(KeyFormat.MC);
        cards.sort.place("FIELDS").require(!(usq && mc), "USQ AND MC KEYS CANNOT BE USED TOGETHER");
        cards.sort.place("FIELDS").require(!(usq || mc) || mods.has(Exit.E84), "A USQ OR MC KEY NEEDS E84 ON MODS");
        if (tags != null) {
            mods.forbid(Exit.E65, "IS NOT FOR A TAG SORT");
            mods.forbid(Exit.E75, "IS NOT FOR A TAG SORT");
        }
    }
}
