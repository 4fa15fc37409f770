package univac.os3.supervisor;

import java.util.Locale;
import java.util.Optional;

/**
 * How the emulated clock is paced against real time. It changes nothing that a job can see.
 *
 * @param factor emulated seconds for each real one, or zero for no pacing
 */
public record Speed(int factor) {
    public static final Speed FULL = new Speed(0);
    public static final Speed PERIOD = new Speed(1);

    /** Reads {@code period}, {@code full} or a factor. */
    public static Optional<Speed> parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "full" -> Optional.of(FULL);
            case "period" -> Optional.of(PERIOD);
            default ->
                text.matches("[1-9]\\d{0,5}") ? Optional.of(new Speed(Integer.parseInt(text))) : Optional.empty();
        };
    }

    public String title() {
        return switch (factor) {
            case 0 -> "FULL";
            case 1 -> "PERIOD";
            default -> factor + " TIMES PERIOD";
        };
    }
}
