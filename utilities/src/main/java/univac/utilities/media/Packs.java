package univac.utilities.media;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.Expiry;
import univac.disks.FileLabel;
import univac.disks.VolumeLabel;
import univac.disks.Vtoc;
import univac.os3.program.DiscPack;
import univac.os3.program.Step;

/** What the programs that write over whole packs have in common. */
public final class Packs {
    public static final int SERIAL = 4;
    public static final int OWNER = 41;
    private static final int LABEL_RECORD = 2;

    private Packs() {}

    /** Why every file of a pack may not be scratched, whatever their dates. */
    public static Optional<String> objection(DiscPack pack) {
        if (pack.isSystemPack()) {
            return Optional.of(
                    pack.serial() + " IS SYSRES, ON WHICH THE SYSTEM IS RUNNING; NAME ANOTHER PACK WITH // VOL");
        }
        return pack.isWritable() ? Optional.empty() : Optional.of(pack.serial() + " IS READ-ONLY");
    }

    /** Names the first of these files that its expiry date still protects. */
    public static Optional<String> unexpired(Collection<FileLabel> files, Step step) {
        return files.stream()
                .filter(file -> Expiry.protects(file.expires(), step.now().toLocalDate()))
                .findFirst()
                .map(file -> "%s IS PROTECTED BY ITS EXPIRY DATE, %s".formatted(file.name(), file.expires()));
    }

    public static void scratchAll(Vtoc vtoc) {
        vtoc.files().forEach(file -> vtoc.scratch(file.name()));
    }

    /** The records of a first track, with text put into a field of the volume label. */
    public static List<DiscRecord> withField(List<DiscRecord> track, int offset, String text) {
        DiscRecord label = track.get(LABEL_RECORD);
        byte[] data = ByteBuffer.wrap(label.data().clone())
                .put(offset, Ebcdic.encode(text))
                .array();
        List<DiscRecord> changed = new ArrayList<>(track);
        changed.set(LABEL_RECORD, new DiscRecord(label.key(), data));
        return changed;
    }

    public static boolean hasVolumeLabel(List<DiscRecord> track) {
        return track.size() > LABEL_RECORD
                && VolumeLabel.serial(track.get(LABEL_RECORD).data()).isPresent();
    }
}
