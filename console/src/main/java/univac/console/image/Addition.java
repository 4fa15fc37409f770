package univac.console.image;

import java.time.LocalDate;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import univac.os3.data.FileDescription;

/**
 * A sequential file that is to be put on an image.
 *
 * @param name as it was typed
 * @param replace whether it may take the place of its namesake
 * @param created null if the user gave no date
 */
public record Addition(
        String name,
        FileDescription file,
        Collection<byte[]> records,
        boolean replace,
        @Nullable LocalDate created,
        @Nullable LocalDate expires) {}
