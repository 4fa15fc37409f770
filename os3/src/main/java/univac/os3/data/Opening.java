package univac.os3.data;

import java.time.LocalDate;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.disks.Expiry;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.os3.data.Assignment.Disposition;
import univac.os3.message.FileMessage;
import univac.os3.program.Access;

/**
 * One OPEN.
 *
 * @param options what one of the system's programs has asked for beyond the rest
 */
@API(status = API.Status.INTERNAL)
public record Opening(
        FileDescription file,
        OpenMode mode,
        boolean noRewind,
        boolean reversed,
        LocalDate today,
        Overrides overrides,
        Set<Access.Option> options) {
    /** For a writer of blocks, whose expiry checks need the date. */
    static Opening anyOutput(LocalDate today) {
        FileDescription any = FileDescription.sequential(RecordFormat.UNDEFINED, RecordLayout.LONGEST_BLOCK, 1);
        return new Opening(any, OpenMode.OUTPUT, false, false, today, Overrides.NONE, Set.of());
    }

    public Opening as(OpenMode other) {
        return new Opening(file, other, noRewind, reversed, today, overrides, options);
    }

    Opening with(Set<Access.Option> wanted) {
        return new Opening(file, mode, noRewind, reversed, today, overrides, wanted);
    }

    public boolean has(Access.Option option) {
        return options.contains(option);
    }

    /** Whether a reel without labels is to have a tape mark before its data. */
    public boolean wantsLeadingMark() {
        return has(Access.Option.LEADING_MARK) || overrides.definition().leadingMark();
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
