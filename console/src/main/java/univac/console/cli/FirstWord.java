package univac.console.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.disks.Medium;

/** Helps someone who has named a file where a command should stand. */
public final class FirstWord {
    private FirstWord() {}

    /** The command that was probably meant. */
    public static Optional<String> commandFor(String word) {
        String suffix = StringUtils.substringAfterLast(word, '.').toLowerCase(Locale.ROOT);
        if (suffix.matches("cob|cbl|cobol")) {
            return Optional.of("cobol");
        }
        if (Medium.SUFFIXES.contains(suffix)) {
            return Optional.of("image list");
        }
        return (suffix.equals("jcl") || isFile(word)) ? Optional.of("run") : Optional.empty();
    }

    private static boolean isFile(String word) {
        try {
            return Files.isRegularFile(Path.of(word));
        } catch (InvalidPathException noName) {
            return false;
        }
    }
}
