package univac.os3.volume;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.devices.ChannelProgram;
import univac.devices.Ending;
import univac.devices.Sense;
import univac.devices.TapeDrive;
import univac.disks.MediaException;
import univac.disks.ReelContents;
import univac.disks.TapeItem;
import univac.disks.TapeLabels;
import univac.disks.VolumeLabel;
import univac.os3.program.UserLabels;

/** A reel on its drive. Files are known by their place on it, from 1. */
public final class Reel {
    /** A labelled file is its header labels, its data and its trailer labels, each ended by a tape mark. */
    public static final int MARKS_FOR_A_FILE = 3;

    private static final int MOST_LABELS = 64;

    private String serial;
    private final TapeDrive drive;
    private final ChannelProgram forward = new ChannelProgram().read(TapeDrive.READ);
    private final ChannelProgram backward = new ChannelProgram().read(TapeDrive.READ_BACKWARD);
    private boolean blank;
    private UserLabels userLabelsRead = UserLabels.NONE;
    private UserLabels userLabelsToWrite = UserLabels.NONE;
    private @Nullable LabelHandler handler;
    private boolean loadPoint;

    /** Whether its labels, and so all its blocks, start with a block number. */
    private boolean numbered;

    /** Whether its labels, and so its files, are in ASCII. */
    private boolean ascii;

    private int lastNumber;

    /** The place of the file that was last closed without rewinding, or 0. */
    private int leftAfter;

    public Reel(String serial, TapeDrive drive) {
        this.serial = serial;
        this.drive = drive;
    }

    public void relabel(String newSerial) {
        serial = newSerial;
    }

    public TapeDrive drive() {
        return drive;
    }

    /** Does something that moves the reel, and then puts it back where it stood. */
    public void keepingPlace(Runnable work) {
        int passed = 0;
        while (!new ChannelProgram().control(TapeDrive.BACK_BLOCK).run(drive).failed()) {
            passed++;
        }
        try {
            work.run();
        } finally {
            rewind();
            for (; passed > 0; passed--) {
                control(TapeDrive.FORWARD_BLOCK);
            }
        }
    }

    public String serial() {
        return serial;
    }

    public boolean hasWriteRing() {
        return drive.hasWriteRing();
    }

    public int leftAfter() {
        return leftAfter;
    }

    public void leave(int place, boolean rewind) {
        leftAfter = rewind ? 0 : place;
        if (rewind) {
            rewind();
        }
    }

    /** Rewinds, and reads the first block to see if it is a volume label. */
    public boolean isLabelled() {
        userLabelsRead = UserLabels.NONE;
        rewind();
        Optional<byte[]> label = Optional.ofNullable(read())
                .filter(block -> VolumeLabel.serial(block).isPresent());
        numbered = label.filter(TapeLabels::isNumbered).isPresent();
        ascii = label.filter(TapeLabels::isAscii).isPresent();
        return label.isPresent();
    }

    /** The same, for a reel that must stay where it is. */
    public boolean isLabelledWithoutMoving() {
        boolean[] labelled = new boolean[1];
        keepingPlace(() -> labelled[0] = isLabelled());
        return labelled[0];
    }

    /** Says that what is written from now on has no labels, and so no block numbers and no ASCII. */
    public void forgetLabels() {
        numbered = false;
        ascii = false;
    }

    /** Whether the volume label that {@link #isLabelled} last read is in ASCII. */
    public boolean isAscii() {
        return ascii;
    }

    /** Whether the last motion ran on to blank tape. */
    public boolean ranBlank() {
        return blank;
    }

    /** Whether the last motion ran back against the load point. */
    public boolean metLoadPoint() {
        return loadPoint;
    }

    /** The next block, or null at a tape mark or on blank tape. */
    public byte @Nullable [] read() {
        return run(forward) ? forward.received() : null;
    }

    /** The block before, or null at a tape mark or the load point. */
    public byte @Nullable [] readBackward() {
        return run(backward) ? backward.received() : null;
    }

    /** A block without its number. */
    public byte[] contentOf(byte[] block) {
        return numbered ? ArrayUtils.subarray(block, TapeLabels.BLOCK_NUMBER, block.length) : block;
    }

    /** Reads the labels up to the next tape mark. */
    public Optional<TapeLabels> readLabels() {
        List<byte[]> group = new ArrayList<>();
        for (byte[] block = read(); block != null; block = read()) {
            if (group.size() < MOST_LABELS) {
                group.add(block);
            }
        }
        List<byte[]> users = group.stream()
                .map(label -> ascii ? CodePage.LATIN_1.translate(label, CodePage.EBCDIC) : contentOf(label))
                .filter(UserLabels::isUserLabel)
                .toList();
        Optional<TapeLabels> labels = TapeLabels.parse(group);
        labels.ifPresent(found -> userLabelsRead = found.kind() == TapeLabels.Kind.HDR
                ? UserLabels.header(users)
                : new UserLabels(userLabelsRead.header(), users));
        if (handler != null && labels.isPresent()) {
            handler.read(labels.get(), users);
        }
        return labels;
    }

    /** A program that deals with its user labels as each group of labels is read or written. */
    public interface LabelHandler {
        void read(TapeLabels group, List<byte[]> users);

        List<byte[]> toWrite(TapeLabels group);
    }

    public void setLabelHandler(@Nullable LabelHandler newHandler) {
        handler = newHandler;
    }

    /** The user labels of the file whose header was read last, with those of its trailer once that has been read. */
    public UserLabels userLabels() {
        return userLabelsRead;
    }

    /** Gives the labels that are to follow the system's from now on. */
    public void setUserLabels(UserLabels labels) {
        userLabelsToWrite = labels;
    }

    /** Reads the labels up to the next tape mark, if they start a file. */
    public Optional<TapeLabels> readHeader() {
        return readLabels().filter(labels -> labels.startsFile(labels.isPlaceholder() && hasBlockAhead()));
    }

    /** Goes on to see whether the reel has any more blocks. */
    public boolean hasMore() {
        TapeItem item = readAsRecorded();
        while (item == TapeItem.Mark.TAPE_MARK) {
            item = readAsRecorded();
        }
        return item != TapeItem.Mark.END;
    }

    private boolean hasBlockAhead() {
        TapeItem next = readAsRecorded();
        if (next != TapeItem.Mark.END) {
            backspace();
        }
        return next instanceof TapeItem.Block;
    }

    /** Reads the whole reel, as far as it is sound, and rewinds. */
    public ReelContents contents() {
        rewind();
        ReelContents contents = ReelContents.read(() -> {
            try {
                return readAsRecorded();
            } catch (MediaException damaged) {
                return TapeItem.Mark.END;
            }
        });
        rewind();
        return contents;
    }

    /** Goes from the start of a labelled file's data to the next file, and reads its header. */
    public Optional<TapeLabels> readNextHeader() {
        return passMarks(MARKS_FOR_A_FILE - 1) ? readHeader() : Optional.empty();
    }

    /** Goes to where a labelled file's header is, or would be. Gives false if the files before it are not all there. */
    public boolean toHeader(int place) {
        if (place == 1) {
            return isLabelled();
        }
        rewind();
        return passMarks(MARKS_FOR_A_FILE * (place - 1));
    }

    /**
     * Goes to the start of a file on a reel without labels. Two tape marks in a row have an empty file between them,
     * but count only if data follows somewhere.
     */
    public boolean toUnlabelled(int place) {
        passLeadingMarks();
        boolean afterEmpty = false;
        for (int passed = 1; passed < place; passed++) {
            afterEmpty = !hasBlockAhead();
            if (!passMarks(1)) {
                return false;
            }
        }
        return !afterEmpty || hasBlockAhead();
    }

    /** Goes to the first file of a reel without labels, and gives the number of tape marks before it. */
    public int passLeadingMarks() {
        rewind();
        int marks = 0;
        TapeItem item = readAsRecorded();
        for (; item == TapeItem.Mark.TAPE_MARK; item = readAsRecorded()) {
            marks++;
        }
        if (item != TapeItem.Mark.END) {
            backspace();
            return marks;
        }
        // A reel of nothing but marks has an empty file after the first.
        rewind();
        return marks > 0 && passMarks(1) ? 1 : 0;
    }

    /** Gives false if the recorded tape ends first. */
    public boolean passMarks(int marks) {
        for (int passed = 0; passed < marks; passed++) {
            if (!control(TapeDrive.FORWARD_FILE)) {
                return false;
            }
        }
        return true;
    }

    /** Whatever comes next, even a block with a data check. */
    public TapeItem readAsRecorded() {
        Ending ending = forward.run(drive);
        if (ending.senses(Sense.BLANK_TAPE)) {
            return TapeItem.Mark.END;
        }
        if (ending.failed() && !ending.senses(Sense.DATA_CHECK)) {
            throw new MediaException(serial + ": " + ending.cause());
        }
        return ending.unitException()
                ? TapeItem.Mark.TAPE_MARK
                : new TapeItem.Block(forward.received(), ending.failed());
    }

    /** Goes back over one block or tape mark. */
    public void backspace() {
        control(TapeDrive.BACK_BLOCK);
    }

    public void rewind() {
        control(TapeDrive.REWIND);
    }

    /** Gives false once the end of the reel is near. */
    public boolean write(byte[] block) {
        return run(new ChannelProgram().write(TapeDrive.WRITE, block));
    }

    /**
     * Starts to write a file, or more of one. A run that dies before {@link #endFile} leaves none of that.
     *
     * @param standIn the header of an empty file to leave in place of one that is being written over
     */
    public void beginFile(@Nullable TapeLabels standIn) {
        int before = numbered ? numberBefore() : 0;
        lastNumber = before;
        List<TapeItem> ending = new ArrayList<>();
        if (standIn != null) {
            for (TapeLabels labels : List.of(standIn, standIn.trailer(TapeLabels.Kind.EOF, 0))) {
                labels.encode().forEach(label -> ending.add(new TapeItem.Block(blockOf(label))));
                ending.addAll(List.of(TapeItem.Mark.TAPE_MARK, TapeItem.Mark.TAPE_MARK));
            }
        }
        lastNumber = before;
        drive.beginWriting(ending.isEmpty() ? List.of(TapeItem.Mark.TAPE_MARK) : ending);
    }

    public void endFile() {
        drive.finishWriting();
    }

    /** Writes a block, after its number if the reel has them. Gives false once the end of the reel is near. */
    public boolean writeContent(byte[] content) {
        return write(blockOf(content));
    }

    public void writeLabels(TapeLabels labels) {
        labels.encode().forEach(this::writeContent);
        List<byte[]> users =
                labels.kind() == TapeLabels.Kind.HDR ? userLabelsToWrite.header() : userLabelsToWrite.trailer();
        if (handler != null) {
            users = handler.toWrite(labels);
        }
        users.stream()
                .map(label -> ascii ? CodePage.EBCDIC.translate(label, CodePage.LATIN_1) : label)
                .forEach(this::writeContent);
        writeMark();
    }

    public void writeMark() {
        control(TapeDrive.WRITE_MARK);
    }

    private byte[] blockOf(byte[] content) {
        if (!numbered) {
            return content;
        }
        lastNumber++;
        byte[] number = {(byte) (lastNumber >> Short.SIZE), (byte) (lastNumber >> Byte.SIZE), (byte) lastNumber};
        return ArrayUtils.addAll(number, content);
    }

    /** The number of the last block before the head. Tape marks have none. */
    private int numberBefore() {
        int passed = 1;
        byte[] block = readBackward();
        for (; block == null && passed < MOST_LABELS; passed++) {
            block = readBackward();
        }
        for (; passed > 0; passed--) {
            control(TapeDrive.FORWARD_BLOCK);
        }
        return block == null ? 0 : new BigInteger(1, Arrays.copyOf(block, TapeLabels.BLOCK_NUMBER)).intValue();
    }

    private boolean control(int command) {
        return run(new ChannelProgram().control(command));
    }

    /** Gives whether the command ended with nothing unusual. */
    private boolean run(ChannelProgram program) {
        Ending ending = program.run(drive);
        blank = ending.senses(Sense.BLANK_TAPE);
        loadPoint = ending.senses(Sense.LOAD_POINT);
        if (ending.failed() && !blank && !loadPoint) {
            String cause = serial + ": " + ending.cause();
            throw ending.senses(Sense.DATA_CHECK) ? new DataCheck(cause) : new MediaException(cause);
        }
        return !ending.failed() && !ending.unitException();
    }
}
