package univac.os3.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.disks.ImageControl;
import univac.disks.MediaException;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeLabels;
import univac.os3.volume.Reel;

/** The checks that come before any writing on a reel. Each throws {@link FileException}. */
@API(status = API.Status.INTERNAL)
public final class ReelProtection {
    private ReelProtection() {}

    public static void requireWriteRing(Reel reel) {
        if (!reel.hasWriteRing()) {
            String cause = reel.drive().isCompressed() ? ImageControl.COMPRESSED : "it is read-only";
            throw new FileException(FileStatus.NOT_ALLOWED, reel.serial() + " has no write ring: " + cause);
        }
    }

    /** Writing a file erases those from its place on, and any beyond the end, so each of them must have expired. */
    public static void requireExpired(Reel reel, int place, Opening opening) {
        if (!reel.isLabelled() || !reel.toHeader(place)) {
            return;
        }
        try {
            for (Optional<TapeLabels> file = reel.readHeader(); file.isPresent(); file = reel.readNextHeader()) {
                opening.requireExpired(file.get().expires(), file.get().name() + " on " + reel.serial());
            }
            List<TapeFile> beyond = reel.ranBlank() || !reel.hasMore()
                    ? List.of()
                    : reel.contents().beyond();
            beyond.stream()
                    .map(TapeFile::header)
                    .filter(Objects::nonNull)
                    .forEach(file -> opening.requireExpired(file.expires(), file.name() + " on " + reel.serial()));
        } catch (MediaException damaged) {
            // Nothing beyond the damage can be read. Writing over it mends the reel.
            reel.rewind();
        }
    }
}
