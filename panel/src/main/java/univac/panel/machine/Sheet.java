package univac.panel.machine;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A sheet of the printer's paper.
 *
 * @param number its place among all that the printer has used
 * @param jobNumber tells two runs of one job apart
 * @param lines down to the last that was printed on. A carriage return comes between the printings of one line.
 */
public record Sheet(long number, int jobNumber, String job, List<String> lines) {
    public static Stream<String> printings(String line) {
        return Stream.of(StringUtils.split(line, '\r'));
    }

    /** The columns that have been used. */
    public int width() {
        return lines.stream()
                .flatMap(Sheet::printings)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
