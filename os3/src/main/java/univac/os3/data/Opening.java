package univac.os3.data;

import java.time.LocalDate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.Expiry;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.Assignment.Disposition;
import univac.os3.message.FileMessage;

/** One OPEN. */
@API(status = API.Status.INTERNAL)
public record Opening(
        FileDescription file, OpenMode mode, boolean noRewind, boolean reversed, LocalDate today, Overrides overrides) {
    /** For a writer of blocks, whose expiry checks need the date. */
    static Opening anyOutput(LocalDate today) {
        FileDescription any = FileDescription.sequential(RecordFormat.UNDEFINED, RecordLayout.LONGEST_BLOCK, 1);
        return new Opening(any, OpenMode.OUTPUT, false, false, today, Overrides.NONE);
    }

    public Opening as(OpenMode other) {
        return new Opening(file, other, noRewind, reversed, today, overrides);
    }

    /**
     * Whether a disc file is to be emptied.
     *
     * @param started whether its assignment has done that already
     * @param present whether a program has created the file
     */
    public boolean startsAfresh(Disposition disposition, boolean started, boolean present) {
        return mode == OpenMode.OUTPUT
                ? disposition != Disposition.EXTEND || !present
                : mode == OpenMode.EXTEND && disposition == Disposition.INIT && !started;
    }

    public FileException notFound(String label, String serial) {
        return new FileException(
                FileStatus.ABSENT,
                mode.reads() ? FileMessage.NOT_FOUND : FileMessage.NEW_FILE_NOT_FOUND,
                label,
                serial);
    }

    /** The creation date for a new file's label. */
    public LocalDate created() {
        return overrides.created().orElse(today);
    }

    public FileException refusal(String what) {
        return new FileException(FileStatus.NOT_ALLOWED, what + " cannot be opened " + mode.title());
    }

    public void requireExpired(@Nullable LocalDate expires, String name) {
        if (Expiry.protects(expires, today)) {
            throw new FileException(FileStatus.NOT_ALLOWED, name + " is protected by its expiry date, " + expires);
        }
    }
}
