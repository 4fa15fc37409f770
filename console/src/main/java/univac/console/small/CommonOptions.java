package univac.console.small;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import univac.console.process.CommandFailure;

/**
 * The options that mean the same on every bare machine.
 *
 * @param mounts the values of {@code --mount}
 * @param limit the most instructions between two halts
 */
public record CommonOptions(List<String> mounts, Optional<Path> out, long limit, boolean stats) {
    /** About two hours of a 9300's time. */
    public static final long USUAL_LIMIT = 250_000_000;

    public CommonOptions {
        if (limit < 0) {
            throw new CommandFailure("--limit cannot be negative");
        }
    }
}
