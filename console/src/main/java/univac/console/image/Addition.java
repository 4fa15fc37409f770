package univac.console.image;

import java.time.LocalDate;
import java.util.Collection;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import univac.os3.data.FileDescription;

/**
 * A file that is to be put on an image.
 *
 * @param name as it was typed
 * @param replace whether it may take the place of its namesake
 * @param created null if the user gave no date
 * @param numbering gives each record of a relative file its number; null if they are numbered in order
 */
public record Addition(
        String name,
        FileDescription file,
        Collection<byte[]> records,
        boolean replace,
        @Nullable LocalDate created,
        @Nullable LocalDate expires,
        @Nullable ToIntFunction<byte[]> numbering) {
    public Addition(
            String name,
            FileDescription file,
            Collection<byte[]> records,
            boolean replace,
            @Nullable LocalDate created,
            @Nullable LocalDate expires) {
        this(name, file, records, replace, created, expires, null);
    }
}
