package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.disks.RecordLayout;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.LabelRoutine;
import univac.os3.program.LabelRoutine.Occasion;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.os3.program.UserLabels;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Blocking;
import univac.sortmerge.step.NonstandardLabels;
import univac.sortmerge.step.RecordReader;

/** The blocks of an input. It is opened when the first is asked for, and closed after the last. */
final class InputFile {
    private final Step step;
    private final Specification cards;
    private final Layout.DataFile data;
    private final AssignedFile file;
    private final FileOptions options;
    private final @Nullable LabelRoutine labelExit;
    private @Nullable Supplier<byte @Nullable []> blocks;
    private @Nullable FileInput input;
    private int reel;
    private int firstLength;

    /** The label exit is null unless there is an E11. */
    InputFile(Step step, Specification cards, Layout.DataFile data, @Nullable LabelRoutine labelExit) {
        this.step = step;
        this.cards = cards;
        this.data = data;
        this.labelExit = labelExit;
        file = data.file();
        options = cards.input;
    }

    /** The records, in blocks of at most the size that the cards state for it, or of any size for 0. */
    RecordReader records(int statedSize, RecordReader.BadBlock badBlock) {
        Blocking blocking = data.blocking().withBlockSize(statedSize > 0 ? statedSize : RecordLayout.LONGEST_BLOCK);
        return new RecordReader(step, file.lfd(), () -> read(blocking), blocking, badBlock)
                .numberedBy(() -> input == null ? 0 : input.number());
    }

    /** The length of its first block, or 0 if that has not been read. */
    int firstLength() {
        return firstLength;
    }

    private byte @Nullable [] read(Blocking blocking) {
        if (blocks == null) {
            blocks = open(blocking);
        }
        byte[] block = blocks.get();
        if (block != null && firstLength == 0) {
            firstLength = block.length;
        }
        return block;
    }

    private Supplier<byte @Nullable []> open(Blocking blocking) {
        if (!Layout.isDisc(file) && data.labels().equals("N")) {
            return new NonstandardInput(file, blocking, options, labelExit)::read;
        }
        if (hasLabelsToBypass(blocking)) {
            return new NonstandardInput(file, blocking, options, null)::read;
        }
        List<Access.Option> wanted = new ArrayList<>();
        if (!options.rewindsFirst()) {
            wanted.add(Access.Option.NO_REWIND);
        }
        if (cards.ascii) {
            wanted.add(Access.Option.UNTRANSLATED);
        }
        FileInput opened = data.blocking().open(file, wanted.toArray(Access.Option[]::new));
        input = opened;
        showLabels(Occasion.OPENING);
        return () -> readBlock(opened);
    }

    /** A job that moves the reel itself, or leaves it for a later step, knows of several files on it. */
    private boolean hasLabelsToBypass(Blocking blocking) {
        if (!options.rewindsFirst() || !NonstandardLabels.mayStart(file)) {
            return false;
        }
        TapeReel first = file.reels().get(0);
        NonstandardLabels labels = new NonstandardLabels(first, blocking);
        NonstandardLabels.Finding finding = labels.search();
        boolean bypassed = finding == NonstandardLabels.Finding.PRESENT && options.rewindsAfter();
        if (bypassed) {
            step.console(SortMessage.LABELS_BYPASSED.line(first.serial(), labels.blocks()));
        } else if (finding != NonstandardLabels.Finding.NONE) {
            step.console(SortMessage.LABELS_POSSIBLE.line(first.serial()));
        }
        return bypassed;
    }

    private byte @Nullable [] readBlock(FileInput opened) {
        byte[] block = opened.readBlock();
        while (reel < opened.reel()) {
            showLabels(Occasion.END_OF_VOLUME);
            reel++;
            showLabels(Occasion.OPENING);
        }
        if (block == null) {
            showLabels(Occasion.END_OF_FILE);
            if (options.rewindsAfter()) {
                opened.close();
            } else {
                opened.closeWithoutRewind();
            }
        }
        return block;
    }

    private void showLabels(Occasion occasion) {
        if (labelExit != null && data.labels().equals("S")) {
            UserLabels labels = file.reels().get(reel).userLabels();
            labelExit.read(occasion == Occasion.OPENING ? labels.header() : labels.trailer(), occasion);
        }
    }
}
