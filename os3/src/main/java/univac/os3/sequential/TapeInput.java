package univac.os3.sequential;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.Reading;
import univac.disks.RecordLayout;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeLabels;
import univac.disks.TapeLabels.Kind;
import univac.disks.records.BlockDecoder;
import univac.os3.data.Deblocker;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Opening;
import univac.os3.data.ReelProtection;
import univac.os3.volume.DataCheck;
import univac.os3.volume.Reel;

/** Reads a tape file from reel to reel, and checks its labels on the way. */
public final class TapeInput implements Blocks.Input {
    private final List<Reel> reels;
    private int index;
    private int place;
    private @Nullable TapeLabels header;
    private int blocks;
    private boolean ended;
    private boolean reversed;
    private @Nullable Reblocker reblocker;
    private @Nullable Translation translation;

    /** On a reel that is being salvaged, what finds the blocks whose length fields are wrong. */
    private @Nullable Deblocker salvaged;

    /** For a file beyond the end of a labelled reel, the tape marks before its data. */
    private OptionalInt marks = OptionalInt.empty();

    /** The first reel stands at the start of the file's data. The header is null if there are no labels. */
    public TapeInput(List<Reel> reels, int place, @Nullable TapeLabels header) {
        this.reels = reels;
        this.place = place;
        this.header = header;
    }

    /** Goes to a file that lies beyond the end of the first reel. */
    public static TapeInput beyondEnd(List<Reel> reels, TapeFile file) {
        reels.get(0).rewind();
        reels.get(0).passMarks(file.marks());
        TapeInput input = new TapeInput(reels, file.place(), file.header());
        input.marks = OptionalInt.of(file.marks());
        return input;
    }

    /** From here on, gives the blocks of an ASCII or spanned file as the system's own, of this layout. */
    public void reblock(RecordLayout layout) {
        reblocker = Reblocker.of(header, layout, this::place, fault -> reading().passOver(fault))
                .orElse(null);
        salvaged = reels.stream().anyMatch(reel -> reel.drive().reading().salvages())
                ? new Deblocker(layout, this::place)
                : null;
        if (reblocker != null && blocks > 0) {
            reblocker.skip();
        }
    }

    /** From here on, gives records in the machine's code. */
    public void translate(String file, RecordLayout layout) {
        translation = translation(file, reels, layout, header);
    }

    static @Nullable Translation translation(
            String file, List<Reel> reels, RecordLayout layout, @Nullable TapeLabels header) {
        List<Reading> readings =
                reels.stream().map(reel -> reel.drive().reading()).toList();
        return Translation.of(file, readings, layout, header != null && header.ascii());
    }

    /** The file's place on the present reel. */
    public int file() {
        return place;
    }

    @Nullable
    public TapeLabels header() {
        return header;
    }

    @Override
    public byte @Nullable [] read() {
        byte[] block = readReblocked();
        while (block != null && salvaged != null && !salvaged.isSound(block, reading())) {
            block = readReblocked();
        }
        return block == null || translation == null ? block : translation.toMachine(block, this::place);
    }

    private byte @Nullable [] readReblocked() {
        if (reblocker == null) {
            return readAsRecorded();
        }
        byte[] block = reblocker.poll(reversed);
        while (block == null) {
            byte[] recorded = readAsRecorded();
            if (recorded == null) {
                reblocker.finish();
                return null;
            }
            if (reversed && BlockDecoder.hasSegments(recorded) && (header == null || !header.ascii())) {
                throw notReversible();
            }
            reblocker.take(recorded);
            block = reblocker.poll(reversed);
        }
        return block;
    }

    private static FileException notReversible() {
        return new FileException(FileStatus.NOT_ALLOWED, "a file of spanned records cannot be read REVERSED");
    }

    private byte @Nullable [] readAsRecorded() {
        while (!ended) {
            byte[] block = nextBlock();
            if (block != null) {
                blocks++;
                return reel().contentOf(block);
            }
            endOfData();
        }
        return null;
    }

    @Override
    public int reelIndex() {
        return index;
    }

    @Override
    public void changeReel() {
        int present = index;
        skipRecordInHand();
        while (!ended && index == present) {
            if (reversed || (reading().salvages() ? nextBlock() : reel().read()) == null) {
                endOfData();
            } else {
                blocks++;
            }
        }
    }

    /** Goes to the end of the file, to read it backward. */
    public void reverse() {
        if (header != null && header.format().endsWith("S")) {
            throw notReversible();
        }
        changeReel();
        if (!ended) {
            throw new FileException(FileStatus.NOT_ALLOWED, "a file on several reels cannot be read REVERSED");
        }
        toEndOfData();
        ended = false;
        reversed = true;
        blocks = 0;
    }

    /** Goes to the end of the file, to write more. */
    public TapeOutput extend(Opening opening) {
        while (!ended) {
            changeReel();
        }
        if (header == null ? reel().read() != null : reel().readHeader().isPresent()) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, "adding to the file would erase the one after it on " + reel().serial());
        }
        toEndOfData();
        return writeOn(opening);
    }

    /** Starts to write after the block that was read last. */
    public TapeOutput writeOn(Opening opening) {
        ReelProtection.requireWriteRing(reel());
        if (header != null && !header.isWritable()) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    "%s can only be read, since blocks like its own cannot be written".formatted(header.name()));
        }
        reel().beginFile(null);
        return new TapeOutput(reels.subList(index, reels.size()), place, header, blocks, opening);
    }

    @Override
    public String place() {
        return String.format(
                Locale.ROOT,
                "%s, file %d, block %d%s",
                reel().serial(),
                place,
                blocks,
                reversed ? " from the end" : "");
    }

    @Override
    public boolean isOnTape() {
        return true;
    }

    @Override
    public void prepareForMotion() {
        Blocks.requireUnlabelled(header);
        skipRecordInHand();
        ended = false;
    }

    @Override
    public void close(boolean rewind) {
        reel().leave(place, rewind);
    }

    /** A block that cannot be read still counts towards the trailer's number. */
    private byte @Nullable [] nextBlock() {
        while (true) {
            try {
                return reversed ? reel().readBackward() : reel().read();
            } catch (DataCheck unreadable) {
                blocks++;
                skipRecordInHand();
                reading().passOver(unreadable);
            }
        }
    }

    private Reading reading() {
        return reel().drive().reading();
    }

    private void skipRecordInHand() {
        if (reblocker != null) {
            reblocker.skip();
        }
    }

    private Reel reel() {
        return reels.get(index);
    }

    private void toEndOfData() {
        int ahead = header == null ? 1 : 2;
        if (marks.isPresent()) {
            reel().rewind();
            ahead = marks.getAsInt() + 1;
        } else if (header == null) {
            reel().toUnlabelled(place);
        } else {
            reel().toHeader(place);
        }
        if (reel().passMarks(ahead)) {
            reel().backspace();
        }
    }

    private void endOfData() {
        ended = true;
        if (reversed) {
            return;
        }
        if (header == null) {
            goOnUnlabelled();
            return;
        }
        TapeLabels trailer =
                reel().readLabels().filter(labels -> labels.kind() != Kind.HDR).orElse(null);
        if (trailer == null) {
            reading().passOver(fault("the file has no trailer labels, so its writing was not finished"));
            return;
        }
        if (!trailer.counts(blocks)) {
            reading().passOver(fault("the trailer label counts " + trailer.blocks() + " blocks"));
        }
        if (trailer.kind() == Kind.EOV) {
            goOn(header);
        }
    }

    /** Without labels, a file is taken to go on to each reel named that holds data. */
    private void goOnUnlabelled() {
        if (index + 1 < reels.size()) {
            Reel next = reels.get(index + 1);
            if (!next.isLabelled() && next.toUnlabelled(1) && next.read() != null) {
                next.backspace();
                nextReel();
            }
        }
    }

    private void goOn(TapeLabels before) {
        if (index + 1 == reels.size()) {
            throw fault("the file goes on to another reel, which VOL does not name");
        }
        Reel next = reels.get(index + 1);
        header = (next.isLabelled() ? next.readHeader() : Optional.<TapeLabels>empty())
                .filter(found -> found.name().equals(before.name()))
                .filter(found -> found.volumeSequence() == 0 || found.volumeSequence() == before.volumeSequence() + 1)
                .orElseThrow(() -> fault(String.format(
                        Locale.ROOT,
                        "%s is not reel %d of %s",
                        next.serial(),
                        before.volumeSequence() + 1,
                        before.name())));
        nextReel();
    }

    private void nextReel() {
        reel().leave(place, true);
        index++;
        place = 1;
        marks = OptionalInt.empty();
        blocks = 0;
        ended = false;
    }

    private MediaException fault(String cause) {
        return new MediaException(place() + ": " + cause);
    }
}
