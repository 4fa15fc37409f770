package univac.sortmerge.independent;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.program.FileInput;
import univac.os3.program.TapeReel;

/** The blocks of an input. It is opened when the first is asked for, and closed after the last. */
final class InputFile {
    private final Layout.DataFile data;
    private final FileOptions options;
    private final @Nullable Exits labelExit;
    private final IntConsumer firstBlock;
    private @Nullable FileInput input;
    private @Nullable TapeReel reel;

    /**
     * Describes an input that is not yet open.
     *
     * @param labelExit null unless there is an E11
     * @param firstBlock is told the length of the first block
     */
    InputFile(Layout.DataFile data, FileOptions options, @Nullable Exits labelExit, IntConsumer firstBlock) {
        this.data = data;
        this.options = options;
        this.labelExit = labelExit;
        this.firstBlock = firstBlock;
    }

    byte @Nullable [] read() {
        boolean first = input == null && reel == null;
        if (first) {
            open();
        }
        byte[] block = input != null ? input.readBlock() : UserLabels.block(Objects.requireNonNull(reel));
        if (block == null) {
            close();
        } else if (first) {
            firstBlock.accept(block.length);
        }
        return block;
    }

    private void open() {
        AssignedFile file = data.file();
        if (labelExit != null && data.labels().equals("N")) {
            reel = file.reels().get(0);
            if (options.rewindsFirst()) {
                reel.rewind();
            }
            labelExit.readLabels(UserLabels.readGroup(reel), true);
            return;
        }
        boolean userLabels = labelExit != null
                && data.labels().equals("S")
                && (!options.rewindsFirst()
                        || UserLabels.isLabelled(file.reels().get(0)));
        input = options.rewindsFirst()
                ? data.blocking().open(file)
                : data.blocking().open(file, Access.Option.NO_REWIND);
        if (userLabels) {
            reel = file.reels().get(0);
            Objects.requireNonNull(labelExit).readLabels(UserLabels.readPassed(reel), true);
        }
    }

    private void close() {
        if (labelExit != null && reel != null) {
            labelExit.readLabels(input == null ? UserLabels.readGroup(reel) : UserLabels.readPassed(reel), false);
        }
        if (input != null && options.rewindsAfter()) {
            input.close();
        } else if (input != null) {
            input.closeWithoutRewind();
        } else if (reel != null && options.rewindsAfter()) {
            reel.rewind();
        }
    }
}
