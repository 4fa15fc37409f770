package univac.jcl;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apiguardian.api.API;

/**
 * The generations of a file that the catalogue keeps. Each has an entry of its own, under a label that is the name and
 * two digits.
 *
 * @param limit how many are kept
 * @param scratching whether a disc file is scratched when its generation is dropped
 * @param labels the newest first
 */
@API(status = API.Status.INTERNAL)
public record Generations(String name, int limit, boolean scratching, List<String> labels) {
    /** With at most nine new ones under way, the numbers never come round to a generation that is kept. */
    public static final int MOST = 90;

    private static final int LAST_NUMBER = 99;
    private static final Pattern NUMBERED = Pattern.compile("(.+)(\\d\\d)");

    public Generations {
        labels = List.copyOf(labels);
    }

    /** The name of the generations that a label would start or belong to. */
    public static String nameOf(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches() ? numbered.group(1) : label;
    }

    /** The label of the generation so many after the newest, or before it if the number is negative. */
    public Optional<String> label(int relative) {
        if (relative <= 0) {
            return labels.stream().skip(-relative).findFirst();
        }
        // A first generation may have the bare name.
        int newest = NumberUtils.toInt(StringUtils.substring(labels.get(0), name.length()), 1);
        return Optional.of(
                name + StringUtils.leftPad(String.valueOf((newest + relative - 1) % LAST_NUMBER + 1), 2, '0'));
    }

    public Generations with(List<String> newLabels) {
        return new Generations(name, limit, scratching, newLabels);
    }
}
