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
        boolean labelled = reel.isLabelled();
        if (!labelled && place == 1) {
            // A reel may have its files' labels, though its volume label is lost or is not the first thing on it.
            reel.drive().lookahead().firstHeaders().forEach(file -> requireExpired(file, reel, opening));
        }
        if (!labelled || !reel.toHeader(place)) {
            return;
        }
        try {
            for (Optional<TapeLabels> file = reel.readHeader(); file.isPresent(); file = reel.readNextHeader()) {
                requireExpired(file.get(), reel, opening);
            }
            List<TapeFile> beyond = reel.ranBlank() || !reel.hasMore()
                    ? List.of()
                    : reel.contents().beyond();
            beyond.stream()
                    .map(TapeFile::header)
                    .filter(Objects::nonNull)
                    .forEach(file -> requireExpired(file, reel, opening));
        } catch (MediaException damaged) {
            // Writing over damage mends the reel, but what lies beyond it could still be salvaged.
            reel.toHeader(place);
            reel.drive().lookahead().headers().forEach(file -> requireExpired(file, reel, opening));
            reel.rewind();
        }
    }

    /** A labelled reel whose labels tell of no file is not taken for empty if it holds data all the same. */
    public static void requireNoStrayData(Reel reel) {
        if (reel.drive().lookahead().hasOnlyStrayData()) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    reel.serial() + " holds data, though its labels name no file; PREP on the VOL would erase it");
        }
    }

    private static void requireExpired(TapeLabels file, Reel reel, Opening opening) {
        String name = file.name().isEmpty() ? "a file with no name" : file.name();
        opening.requireExpired(file.expires(), name + " on " + reel.serial());
    }
}
