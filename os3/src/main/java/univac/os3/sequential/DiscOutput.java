package univac.os3.sequential;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.disks.FileLabel.Contents;
import univac.os3.volume.DiscFile;
import univac.os3.volume.FileTracks;

/** Adds blocks to a sequential disc file, a track at a time. They become part of it when it is closed. */
public final class DiscOutput implements Blocks.Output {
    private static final List<DiscRecord> END_OF_FILE = List.of(DiscRecord.keyless(ArrayUtils.EMPTY_BYTE_ARRAY));

    private final DiscFile file;
    private final DiscType type;
    private final Contents before;
    private final List<DiscRecord> waiting = new ArrayList<>();

    private FileTracks tracks;
    private int track;

    /** The blocks that the track held when the file was opened. */
    private int kept;

    private int roomTaken;
    private int records;
    private @Nullable Translation translation;

    public DiscOutput(DiscFile file, Contents before) {
        this.file = file;
        this.before = before;
        type = file.pack().type();
        tracks = file.tracks();
        records = before.records();
        DiscPlace end = DiscPlace.of(before.anchor());
        track = end.track();
        kept = end.blocks();
        if (kept > 0) {
            roomTaken = tracks.track(track).read().stream()
                    .limit(kept)
                    .mapToInt(block -> type.room(0, block.data().length))
                    .sum();
        }
    }

    /** From here on, writes records in the pack's code. */
    public DiscOutput translating(@Nullable Translation wanted) {
        translation = wanted;
        return this;
    }

    @Override
    public void reserve() {
        int needed = track + (type.fits(roomTaken, 0, before.layout().blockSize()) ? 1 : 2);
        if (needed > tracks.count()) {
            tracks = file.provide(needed);
        }
    }

    @Override
    public void write(byte[] block, int count) {
        byte[] coded = translation == null ? block : translation.toVolume(block, this::place);
        if (!type.fits(roomTaken, 0, block.length)) {
            tracks.track(track).format(kept, waiting);
            waiting.clear();
            track++;
            kept = 0;
            roomTaken = 0;
        }
        waiting.add(DiscRecord.keyless(coded));
        roomTaken += type.room(0, block.length);
        records += count;
    }

    @Override
    public String place() {
        return file.title();
    }

    /** Other systems need an end-of-file record, unless the file fills its extents. */
    @Override
    public void close(boolean rewind) {
        DiscPlace end = new DiscPlace(track, kept + waiting.size());
        if (type.fits(roomTaken, 0, 0)) {
            waiting.addAll(END_OF_FILE);
        } else if (track + 1 < tracks.count()) {
            tracks.track(track + 1).format(0, END_OF_FILE);
        }
        tracks.track(track).format(kept, waiting);
        file.setContents(new Contents(before.organization(), before.layout(), end.anchor(), records));
    }
}
