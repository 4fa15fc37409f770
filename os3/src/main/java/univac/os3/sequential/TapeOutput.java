package univac.os3.sequential;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.RecordLayout;
import univac.disks.TapeLabels;
import univac.disks.TapeLabels.Kind;
import univac.disks.VolumeLabel;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Opening;
import univac.os3.data.ReelProtection;
import univac.os3.program.Access;
import univac.os3.volume.Reel;

/** Writes a tape file. It goes on to the next reel at the end of one, and the last reel named goes on until its image is full. */
public final class TapeOutput implements Blocks.Output {
    private final List<Reel> reels;
    private final Opening opening;
    private int index;
    private int place;
    private @Nullable TapeLabels header;
    private int blocks;
    private boolean reelFull;
    private @Nullable Translation translation;
    private @Nullable MediaException failure;

    /** The first reel stands where the next block goes, after so many of this file. */
    public TapeOutput(List<Reel> reels, int place, @Nullable TapeLabels header, int blocks, Opening opening) {
        this.reels = reels;
        this.place = place;
        this.header = header;
        this.blocks = blocks;
        this.opening = opening;
    }

    /** Writes what comes before a file's data. A reel without labels is given its volume label if the file has them. */
    public static void begin(Reel reel, int place, @Nullable TapeLabels header, Opening opening) {
        boolean newLabel = place == 1 && !reel.isLabelled() && header != null;
        if (place == 1 && (header == null || newLabel)) {
            reel.rewind();
        } else if (!(header == null ? reel.toUnlabelled(place) : reel.toHeader(place))) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    String.format(
                            Locale.ROOT,
                            "file %d cannot be written on %s, which has no whole file %d",
                            place,
                            reel.serial(),
                            place - 1));
        }
        if (header == null) {
            reel.forgetLabels();
        }
        // A killed run leaves an empty file of this name, so that the next run writes at the same place on the reel.
        reel.beginFile(header == null || newLabel || header.volumeSequence() > 1 ? null : header.unprotected());
        if (newLabel) {
            reel.write(VolumeLabel.forReel(reel.serial()));
        }
        if (header != null) {
            reel.writeLabels(header);
        } else if (place == 1 && opening.wantsLeadingMark()) {
            reel.writeMark();
        }
    }

    /** From here on, writes records in the reel's code. */
    public void translate(String file, RecordLayout layout) {
        translation = TapeInput.translation(file, reels, layout, header);
    }

    @Override
    public boolean needsNextReel() {
        return reelFull && index + 1 < reels.size();
    }

    @Override
    public void reserve() {
        if (needsNextReel()) {
            changeReel();
        }
        reel().drive().fullness().ifPresent(cause -> {
            throw new FileException(
                    FileStatus.SEQUENTIAL_BOUNDARY, reel().serial() + ": " + cause + "; VOL can name more reels");
        });
    }

    @Override
    public void write(byte[] block, int records) {
        byte[] coded = translation == null ? block : translation.toVolume(block, this::place);
        RecordLayout layout = header == null || !header.ascii() ? null : header.layout();
        byte[] recorded = layout == null ? coded : Reblocker.toAscii(coded, layout, this::place);
        writing(() -> reelFull = !reel().writeContent(recorded));
        blocks++;
    }

    @Override
    public void changeReel() {
        if (index + 1 == reels.size()) {
            throw new FileException(FileStatus.SEQUENTIAL_BOUNDARY, "VOL names no reel to follow " + reel().serial());
        }
        Reel next = reels.get(index + 1);
        ReelProtection.requireWriteRing(next);
        ReelProtection.requireExpired(next, 1, opening);
        ReelProtection.requireNoStrayData(next);
        if (header == null && next.isLabelled() && !opening.has(Access.Option.UNLABELLED)) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, "a file without labels cannot go on to the labelled reel " + next.serial());
        }
        if (header != null && header.ascii() != (next.isLabelled() && next.isAscii())) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    "a file cannot go on from %s to %s, since only one has ASCII labels"
                            .formatted(reel().serial(), next.serial()));
        }
        end(Kind.EOV, true);
        header = header == null ? null : header.onNextReel();
        index++;
        place = 1;
        blocks = 0;
        reelFull = false;
        writing(() -> begin(next, 1, header, opening));
    }

    @Override
    public String place() {
        return reel().serial();
    }

    @Override
    public boolean isOnTape() {
        return true;
    }

    @Override
    public void prepareForMotion() {
        Blocks.requireUnlabelled(header);
    }

    @Override
    public void close(boolean rewind) {
        end(Kind.EOF, rewind);
    }

    private Reel reel() {
        return reels.get(index);
    }

    private void end(Kind kind, boolean rewind) {
        writing(() -> {
            reel().writeMark();
            if (header != null) {
                reel().writeLabels(header.trailer(kind, blocks));
            }
            reel().writeMark();
            reel().endFile();
        });
        reel().leave(place, rewind);
    }

    /** A write that fails takes the reel back to where the file began, so nothing more may follow it. */
    private void writing(Runnable write) {
        if (failure != null) {
            throw new MediaException(
                    "what was written on " + reel().serial() + " since OPEN is lost: " + failure.getMessage(), failure);
        }
        try {
            write.run();
        } catch (MediaException fault) {
            failure = fault;
            throw fault;
        }
    }
}
