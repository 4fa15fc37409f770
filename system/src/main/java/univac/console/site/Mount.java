package univac.console.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.disks.VolumeLabel;

/** An image that is brought for one run. */
public record Mount(Optional<String> serial, Path file, boolean readOnly) {
    /** Reads {@code [SERIAL=]FILE[,ro]}. */
    public static Mount parse(String text) {
        String named = Strings.CI.removeEnd(text, ",ro");
        String serial = StringUtils.substringBefore(named, '=').toUpperCase(Locale.ROOT);
        boolean hasSerial = named.contains("=") && VolumeLabel.isSerial(serial) && !Files.exists(Path.of(named));
        return new Mount(
                hasSerial ? Optional.of(serial) : Optional.empty(),
                Path.of(hasSerial ? StringUtils.substringAfter(named, '=') : named),
                !named.equals(text));
    }
}
