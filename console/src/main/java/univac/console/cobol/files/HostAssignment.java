package univac.console.cobol.files;

import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.console.process.CommandFailure;

/** The value of one {@code --assign}. */
public record HostAssignment(String name, Path file, boolean binary) {
    /** Reads {@code NAME=HOSTFILE[,binary]}. */
    public static HostAssignment parse(String text) {
        String name = StringUtils.substringBefore(text, '=').strip();
        String rest = StringUtils.substringAfter(text, '=');
        String file = Strings.CI.removeEnd(rest, ",binary");
        if (name.isEmpty() || file.isEmpty()) {
            throw new CommandFailure("--assign " + text + ": the form is NAME=HOSTFILE or NAME=HOSTFILE,binary");
        }
        return new HostAssignment(name, Path.of(file), !file.equals(rest));
    }
}
