package univac.os3.data;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import univac.disks.Expiry;

/** One OPEN. */
record Opening(FileDescription file, OpenMode mode, boolean noRewind, boolean reversed, LocalDate today) {
    Opening as(OpenMode other) {
        return new Opening(file, other, noRewind, reversed, today);
    }

    FileException refusal(String what) {
        return new FileException(FileStatus.NOT_ALLOWED, what + " cannot be opened " + mode.title());
    }

    void requireExpired(@Nullable LocalDate expires, String name) {
        if (Expiry.protects(expires, today)) {
            throw new FileException(FileStatus.NOT_ALLOWED, name + " is protected by its expiry date, " + expires);
        }
    }
}
