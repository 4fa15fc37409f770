package univac.devices;

import java.util.List;
import java.util.Map;

/**
 * The paper's layout, for a printer's vertical format buffer. Lines count from 1, and home is line 1.
 *
 * @param skipCodes the lines at which each further skip code stops; a line has only one code
 */
public record Form(int length, int overflow, Map<Integer, List<Integer>> skipCodes) {
    public static final Form STANDARD = new Form(66, 60, Map.of());

    public Form {
        skipCodes = Map.copyOf(skipCodes);
    }

    /** A byte for each line: its skip code, or zero. */
    byte[] buffer() {
        byte[] buffer = new byte[length];
        if (overflow >= 1 && overflow <= length) {
            buffer[overflow - 1] = LinePrinter.OVERFLOW;
        }
        skipCodes.keySet().stream().sorted().forEach(code -> {
            for (int line : skipCodes.getOrDefault(code, List.of())) {
                buffer[line - 1] = code.byteValue();
            }
        });
        buffer[0] = LinePrinter.HOME;
        return buffer;
    }
}
