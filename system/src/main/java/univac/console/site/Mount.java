package univac.console.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apiguardian.api.API;
import univac.disks.VolumeLabel;
import univac.disks.store.MountMode;

/**
 * An image that is brought for one run.
 *
 * @param serial the name by which jobs know it, if that is not to be the one in its label
 * @param readOnly whether jobs are kept from writing on it
 * @param shadow whether jobs write on a temporary copy, so that the file never changes
 */
public record Mount(Optional<String> serial, Path file, boolean readOnly, boolean shadow) {
    private static final Pattern OPTIONS = Pattern.compile("(,ro|,shadow){1,2}$", Pattern.CASE_INSENSITIVE);

    /** Describes a mount that is not a shadow. */
    public Mount(Optional<String> serial, Path file, boolean readOnly) {
        this(serial, file, readOnly, false);
    }

    /** Reads {@code [SERIAL=]FILE[,ro|,shadow]}. With both, the image is read-only. */
    public static Mount parse(String text) {
        String named = OPTIONS.matcher(text).replaceFirst("");
        String options = text.substring(named.length());
        boolean readOnly = Strings.CI.contains(options, ",ro");
        String serial = StringUtils.substringBefore(named, '=').toUpperCase(Locale.ROOT);
        boolean hasSerial = named.contains("=") && VolumeLabel.isSerial(serial) && !Files.exists(Path.of(named));
        return new Mount(
                hasSerial ? Optional.of(serial) : Optional.empty(),
                Path.of(hasSerial ? StringUtils.substringAfter(named, '=') : named),
                readOnly,
                !readOnly && !options.isEmpty());
    }

    /** What becomes of writes, where undo records are kept or not. */
    @API(status = API.Status.INTERNAL)
    public MountMode mode(boolean undo) {
        if (readOnly || shadow) {
            return readOnly ? MountMode.READ_ONLY : MountMode.SHADOW;
        }
        return undo ? MountMode.UNDOABLE : MountMode.NO_UNDO;
    }
}
