package univac.os3.sequential;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.disks.DiscRecord;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.disks.Reading;
import univac.os3.data.Deblocker;
import univac.os3.volume.DiscFile;
import univac.os3.volume.FileTracks;

/** Reads a sequential disc file a track at a time: to the end in its label or, without one, to its end-of-file record. */
public final class DiscInput implements Blocks.Input {
    private static final int NONE = -1;

    private final FileTracks tracks;
    private final @Nullable DiscPlace end;
    private final boolean reversed;
    private final Reading reading;

    /** On a pack that is being salvaged, what finds the blocks whose length fields are wrong. */
    private final @Nullable Deblocker salvaged;

    private @Nullable Translation translation;

    private int track;
    private List<DiscRecord> blocks = List.of();
    private int taken;
    private boolean ended;

    /** The track that lacks its last blocks. Those that it has are read before the fault is given. */
    private int missing = NONE;

    public DiscInput(DiscFile file, Contents contents, boolean reversed) {

        this.reversed = reversed;
        reading = file.pack().reading();
        salvaged = reading.salvages() ? new Deblocker(contents.layout(), this::place) : null;
        tracks = file.tracks();
        end = contents.anchor() == Contents.UNKNOWN ? null : DiscPlace.of(contents.anchor());
        track = reversed ? lastTrack() + 1 : -1;
    }

    /** From here on, gives records in the machine's code. */
    public DiscInput translating(@Nullable Translation wanted) {
        translation = wanted;
        return this;
    }

    @Override
    public byte @Nullable [] read() {
        byte[] block = readAsRecorded();
        while (block != null && salvaged != null && !salvaged.isSound(block, reading)) {
            block = readAsRecorded();
        }
        return block == null || translation == null ? block : translation.toMachine(block, this::place);
    }

    private byte @Nullable [] readAsRecorded() {
        while (taken == blocks.size() && !ended) {
            requireNoneMissing();
            int next = reversed ? track - 1 : track + 1;
            ended = next < 0 || next > lastTrack();
            if (!ended) {
                blocks = blocksOf(next);
                track = next;
                taken = 0;
            }
        }
        if (ended) {
            return null;
        }
        taken++;
        byte[] block = blocks.get(index()).data();
        ended = block.length == 0;
        return ended ? null : block;
    }

    @Override
    public void replace(byte[] block) {
        byte[] coded = translation == null ? block : translation.toVolume(block, this::place);
        tracks.track(track)
                .update(index() + 1, new DiscRecord(blocks.get(index()).key(), coded));
    }

    @Override
    public OptionalInt trackBegun() {
        return taken == 1 && !reversed ? OptionalInt.of(track) : OptionalInt.empty();
    }

    @Override
    public void seek(int wanted) {
        track = wanted - 1;
        blocks = List.of();
        taken = 0;
        ended = false;
        missing = NONE;
    }

    @Override
    public String place() {
        return tracks.place(track) + ", record " + (index() + 1);
    }

    /** The place after the last block that was read forward. */
    public DiscPlace passed() {
        return new DiscPlace(Math.max(0, track), taken);
    }

    private int index() {
        return reversed ? blocks.size() - taken : taken - 1;
    }

    private int lastTrack() {
        if (end == null) {
            return tracks.count() - 1;
        }
        return end.blocks() == 0 ? end.track() - 1 : end.track();
    }

    private List<DiscRecord> blocksOf(int relative) {
        List<DiscRecord> found = tracks.track(relative).read();
        if (end == null) {
            return found;
        }
        int wanted = relative == end.track() ? end.blocks() : Math.max(1, found.size());
        missing = found.size() < wanted ? relative : NONE;
        if (reversed) {
            requireNoneMissing();
        }
        return found.subList(0, Math.min(wanted, found.size()));
    }

    private void requireNoneMissing() {
        if (missing != NONE) {
            reading.passOver(new MediaException(tracks.place(missing) + ": blocks are missing from the track"));
            missing = NONE;
        }
    }
}
