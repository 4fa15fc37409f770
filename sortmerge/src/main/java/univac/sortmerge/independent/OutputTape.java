package univac.sortmerge.independent;

import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileOutput;
import univac.os3.program.LabelRoutine.Occasion;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.os3.program.UserLabels;
import univac.sortmerge.engine.Records;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.RecordWriter;

/** Writes SORTOUT on tape, from reel to reel, with standard labels, its owner's, or none. */
final class OutputTape {
    private final Step step;
    private final Specification cards;
    private final AssignedFile file;

    private final @Nullable Exits labelExit;
    private int index;
    private boolean reelFull;

    /** The label exit is null unless there is an E31. */
    OutputTape(Step step, Specification cards, AssignedFile file, @Nullable Exits labelExit) {
        this.step = step;
        this.cards = cards;
        this.file = file;
        this.labelExit = labelExit;
    }

    /** Gives the number of the records. */
    long write(Records records, Blocking blocking) {
        if (cards.output.rewindIsStated()) {
            file.forgetMotion();
        }
        return switch (cards.labels(0)) {
            case "N" -> writeNonstandard(records, blocking);
            case "U" -> writeUnlabelled(records, blocking);
            default -> writeStandard(records, blocking);
        };
    }

    private long writeUnlabelled(Records records, Blocking blocking) {
        boolean wasLabelled = file.labels() != AssignedFile.Labels.NONE;
        FileOutput output = cards.leadingMark && cards.output.rewindsFirst()
                ? open(blocking, Access.Option.UNLABELLED, Access.Option.LEADING_MARK)
                : open(blocking, Access.Option.UNLABELLED);
        if (wasLabelled) {
            step.console(SortMessage.LABEL_ERASED.line(file.volumes().get(0)));
        }
        long count = RecordWriter.write(step, records, output::writeBlock, blocking.asOpened(output));
        close(output);
        return count;
    }

    private long writeStandard(Records records, Blocking blocking) {
        if (file.labels() != AssignedFile.Labels.ASCII) {
            return writeLabelled(records, blocking);
        }
        // Data management takes EBCDIC records of type F or V for such a reel, and writes them in ASCII as F or D.
        RecordType type = blocking.type();
        RecordType taken = type == RecordType.D ? RecordType.V : type;
        int blockSize = blocking.blockSize() + taken.blockHeader() - type.blockHeader();
        return writeLabelled(
                records.map(record -> {
                    byte[] data = type.as(RecordType.F, record);
                    return RecordType.F.as(
                            taken, cards.ascii ? CodePage.LATIN_1.translate(data, CodePage.EBCDIC) : data);
                }),
                new Blocking(taken, blocking.recordSize(), Math.min(blockSize, RecordLayout.LONGEST_BLOCK), 0));
    }

    private long writeLabelled(Records records, Blocking blocking) {
        try {
            giveLabels(Occasion.OPENING);
            FileOutput output = open(blocking);
            RecordWriter.Blocks blocks = (block, count) -> {
                if (output.needsNextReel()) {
                    giveLabels(Occasion.END_OF_VOLUME);
                    index++;
                    giveLabels(Occasion.OPENING);
                }
                output.writeBlock(block, count);
            };
            long count = RecordWriter.write(step, records, blocks, blocking.asOpened(output));
            giveLabels(Occasion.END_OF_FILE);
            close(output);
            return count;
        } finally {
            if (labelExit != null) {
                file.reels().forEach(reel -> reel.setUserLabels(UserLabels.NONE));
            }
        }
    }

    private void giveLabels(Occasion occasion) {
        if (labelExit != null) {
            List<byte[]> labels = labelExit.makeLabels(occasion);
            reel().setUserLabels(occasion == Occasion.OPENING ? UserLabels.header(labels) : UserLabels.trailer(labels));
        }
    }

    private FileOutput open(Blocking blocking, Access.Option... options) {
        Access.Option[] all = cards.output.rewindsFirst() ? options : ArrayUtils.add(options, Access.Option.NO_REWIND);
        return file.write(Access.of(blocking.layout(), all));
    }

    private void close(FileOutput output) {
        if (cards.output.rewindsAfter()) {
            output.close();
        } else {
            output.closeWithoutRewind();
        }
    }

    private long writeNonstandard(Records records, Blocking blocking) {
        startReel(cards.output.rewindsFirst());
        RecordWriter.Blocks blocks = (block, unused) -> {
            if (reelFull && index + 1 < file.volumes().size()) {
                endReel(Occasion.END_OF_VOLUME, true);
                index++;
                startReel(true);
            }
            reelFull = !reel().write(block);
        };
        long count = RecordWriter.write(step, records, blocks, blocking);
        endReel(Occasion.END_OF_FILE, cards.output.rewindsAfter());
        return count;
    }

    private void startReel(boolean rewinds) {
        if (rewinds) {
            reel().startAfresh();
        }
        Objects.requireNonNull(labelExit).makeLabels(Occasion.OPENING).forEach(reel()::write);
        if (cards.leadingMark) {
            reel().writeMark();
        }
    }

    /** A reel that is not rewound stands between its last two marks, where a further file would start. */
    private void endReel(Occasion occasion, boolean rewinds) {
        reel().writeMark();
        Objects.requireNonNull(labelExit).makeLabels(occasion).forEach(reel()::write);
        reel().writeMark();
        reel().writeMark();
        if (rewinds) {
            reel().rewind();
        } else {
            reel().backspace();
        }
    }

    private TapeReel reel() {
        return file.reels().get(index);
    }
}
