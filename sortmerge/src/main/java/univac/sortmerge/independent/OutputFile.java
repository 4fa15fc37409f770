package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileOutput;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.sortmerge.engine.Records;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.InPlace;
import univac.sortmerge.step.RecordReader;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.RecordWriter;
import univac.sortmerge.step.Statement;
import univac.sortmerge.step.Word;

/** SORTOUT: its checks, which come before anything is written, and then its labels, blocks and partitions. */
final class OutputFile {
    private static final int USUAL_BLOCK = 1024;

    private final Step step;
    private final Specification cards;
    private final Layout layout;
    private final AssignedFile file;
    private final List<Specification.Copy> copies = new ArrayList<>();

    OutputFile(Step step, Specification cards, Layout layout, AssignedFile file) {
        this.step = step;
        this.cards = cards;
        this.layout = layout;
        this.file = file;
        layout.checkMedium(file, 0);
        Statement outfil = cards.output.statement();
        outfil.place("NPTN")
                .require(
                        Layout.isDisc(file) || cards.outputPartitions <= 1,
                        "SORTOUT IS ON TAPE, AND HAS NO PARTITIONS");
        outfil.place("NPTN")
                .require(
                        cards.outputPartitions == 0 || cards.partition(0) <= cards.outputPartitions,
                        "THE SORTED RECORDS ARE FOR PARTITION " + cards.partition(0));
        outfil.place("BUFOFF")
                .require(
                        cards.output.prefix() == 0
                                || Layout.isDisc(file)
                                || !cards.labels(0).equals("S")
                                || file.labels() != AssignedFile.Labels.ASCII,
                        "BUFOFF IS NOT SUPPORTED FOR A REEL WITH ASCII LABELS");
        checkBlockSize(cards.partition(0), sorted(0));
        findCopies();
        for (Layout.DataFile input : layout.inputs) {
            boolean same = input.file().volumes().equals(file.volumes())
                    && (!Layout.isDisc(file) || input.file().label().equals(file.label()));
            cards.sort
                    .name()
                    .require(
                            !cards.merge || !same,
                            "A MERGE CANNOT WRITE OVER " + input.file().lfd());
        }
    }

    List<String> volumes() {
        return file.volumes();
    }

    /** Writes the records, and any other partitions. Gives the number of the records. */
    long write(Records records, int inputBlock, @Nullable Exits exits) {
        Blocking blocking = blocking(cards.partition(0), sorted(inputBlock));
        Records retyped = retyped(records, layout.sortedType(), blocking);
        Records typed = cards.ascii
                ? retyped.map(record -> cards.fit(blocking.type(), record, blocking.recordSize()))
                : retyped;
        protectInput();
        if (!Layout.isDisc(file)) {
            return new OutputTape(step, cards, file, cards.mods.has(Exit.E31) ? exits : null).write(typed, blocking);
        }
        long count = writeDisc(typed, blocking, cards.mods.has(Exit.E39) ? exits : null);
        Set<Integer> filled = new HashSet<>(List.of(cards.partition(0)));
        for (Specification.Copy copy : copies) {
            AssignedFile source = source().partition(copy.from(), false);
            Blocking from = Blocking.of(source.layout().orElseThrow());
            Blocking to = blocking(copy.to(), from);
            Records copied = retyped(RecordReader.of(step, source, from), from.type(), to);
            RecordWriter.write(step, copied, file.partition(copy.to(), true), to);
            filled.add(copy.to());
        }
        for (int number = 1; number <= cards.outputPartitions; number++) {
            if (filled.add(number)) {
                RecordWriter.write(
                        step, Records.of(() -> null), file.partition(number, true), blocking(number, blocking));
            }
        }
        return count;
    }

    private void protectInput() {
        if (layout.inputs.stream().anyMatch(input -> InPlace.overwrites(file, input.file()))) {
            int partitions = Layout.isDisc(file) ? Math.max(cards.partition(0), cards.outputPartitions) : 1;
            for (int number = 1; number <= partitions; number++) {
                step.replaceWhole(file.partition(number, false).lfd());
            }
        }
    }

    private static Records retyped(Records records, RecordType type, Blocking to) {
        return type == to.type() ? records : records.map(record -> type.as(to.type(), record));
    }

    private Blocking sorted(int inputBlock) {
        return new Blocking(layout.sortedType(), layout.outputLength, inputBlock, 0);
    }

    /** The blocking of a partition: what OUTFIL gives, and for the rest that of its records' source. */
    private Blocking blocking(int partition, Blocking source) {
        int index = partition - 1;
        String letter = index < cards.partitionTypes.size() ? cards.partitionTypes.get(index) : "";
        RecordType type = letter.isEmpty() ? source.type() : RecordType.valueOf(letter);
        int size = FileOptions.at(cards.partitionSizes, index);
        Blocking blocking = new Blocking(
                type,
                size > 0 ? size : source.recordSize() - source.type().header() + type.header(),
                cards.output.blockSize(index),
                cards.output.prefix());
        if (blocking.blockSize() > 0) {
            return blocking;
        }
        int wanted = Math.min(longestBlock(), source.blockSize() > 0 ? source.blockSize() : USUAL_BLOCK);
        return blocking.withBlockSize(Math.max(blocking.leastBlock(), wanted));
    }

    private void checkBlockSize(int partition, Blocking source) {
        Blocking blocking = blocking(partition, source);
        Statement outfil = cards.output.statement();
        outfil.place("RCSZ").require(blocking.recordSize() > blocking.type().header(), "RCSZ LEAVES NO ROOM FOR DATA");
        outfil.place("BLKSIZE")
                .require(
                        blocking.blockSize() >= blocking.leastBlock(),
                        "AN OUTPUT BLOCK NEEDS AT LEAST " + blocking.leastBlock() + " BYTES");
        outfil.place("BLKSIZE")
                .require(
                        blocking.blockSize() <= longestBlock(),
                        "A BLOCK OF SORTOUT CAN HAVE AT MOST " + longestBlock() + " BYTES");
        outfil.place("TYPE")
                .require(
                        blocking.type() != RecordType.D || blocking.recordSize() <= RecordType.MOST_IN_DIGITS,
                        "AN ASCII VARIABLE RECORD HAS AT MOST 9999 BYTES");
    }

    /** A prefix of four digits must be able to give the block's length. */
    private int longestBlock() {
        int longest = Blocking.longestBlock(file);
        return cards.output.prefix() == RecordType.LENGTH_FIELD
                ? Math.min(longest, RecordType.MOST_IN_DIGITS)
                : longest;
    }

    private AssignedFile source() {
        return step.file("SORTIN1").orElseThrow();
    }

    private void findCopies() {
        Word place = cards.sort.place("COPY");
        if (!cards.sort.has("COPY") || !place.require(layout.inputs.size() == 1, "COPY IS FOR A SINGLE INPUT FILE")) {
            return;
        }
        boolean disc = Layout.isDisc(source());
        copies.addAll(cards.copies);
        for (int number = 1; disc && cards.copiesAll && number <= Specification.MOST_PARTITIONS; number++) {
            if (number != cards.partition(1)
                    && source().partition(number, false).layout().isPresent()) {
                copies.add(new Specification.Copy(place, number, number));
            }
        }
        if (!place.require(copies.isEmpty() || (disc && Layout.isDisc(file)), "ONLY FILES ON DISC HAVE PARTITIONS")) {
            return;
        }
        boolean inPlace =
                source().volumes().equals(file.volumes()) && source().label().equals(file.label());
        place.require(copies.isEmpty() || !inPlace, "COPY NEEDS AN OUTPUT FILE THAT IS NOT THE INPUT");
        Set<Integer> filled = new HashSet<>(List.of(cards.partition(0)));
        for (Specification.Copy copy : copies) {
            Optional<RecordLayout> found =
                    source().partition(copy.from(), false).layout();
            copy.place().require(found.isPresent(), "SORTIN1 HAS NO PARTITION " + copy.from());
            copy.place()
                    .require(filled.add(copy.to()), "PARTITION " + copy.to() + " OF SORTOUT WOULD BE WRITTEN TWICE");
            copy.place()
                    .require(
                            cards.outputPartitions == 0 || copy.to() <= cards.outputPartitions,
                            "NPTN GIVES SORTOUT NO PARTITION " + copy.to());
            found.ifPresent(from -> checkBlockSize(copy.to(), Blocking.of(from)));
        }
    }

    /** After E39 has seen a write error the job is cancelled all the same, since the file lacks records. */
    private long writeDisc(Records records, Blocking blocking, @Nullable Exits errorExit) {
        try (FileOutput output = file.partition(cards.partition(0), true).write(Access.of(blocking.layout()))) {
            RecordWriter.Blocks blocks = (block, count) -> {
                try {
                    output.writeBlock(block, count);
                } catch (StepFailure failure) {
                    if (errorExit != null) {
                        errorExit.error(Exit.E39, block);
                    }
                    throw failure;
                }
            };
            return RecordWriter.write(step, records, blocks, blocking.asOpened(output));
        }
    }
}
