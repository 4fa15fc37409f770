package univac.panel.os3;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Guesses from the words of a question which answers it will take. */
final class LikelyAnswers {
    private static final Pattern KEYED = Pattern.compile("\\b(\\w{1,3}) TO \\w+");
    private static final Pattern SLASHED = Pattern.compile("\\((\\w{1,8}(?:/\\w{1,8})+)\\)|\\b(Y/N|YES/NO)\\b");
    private static final Pattern LISTED = Pattern.compile("((?:\\w{1,8}, ?)*\\b\\w{1,8},? OR \\w{1,8})\\W*$");
    private static final Pattern DEMANDED = Pattern.compile("\\b(?:TYPE|REPLY|ANSWER) (\\w{1,8})(?:\\W*$| TO | WHEN )");
    private static final Pattern YES_OR_NO =
            Pattern.compile("^(IS|ARE|DO|DOES|HAS|HAVE|SHALL|SHOULD|CAN|MAY|WILL|WOULD)\\b.*\\?$");

    private LikelyAnswers() {}

    /** The last line that suggests any decides. */
    static List<String> of(List<String> lines) {
        for (int at = lines.size() - 1; at >= 0; at--) {
            List<String> answers = of(lines.get(at).toUpperCase(Locale.ROOT));
            if (!answers.isEmpty()) {
                return answers;
            }
        }
        return List.of();
    }

    private static List<String> of(String line) {
        List<String> keyed =
                KEYED.matcher(line).results().map(found -> found.group(1)).toList();
        if (keyed.size() > 1) {
            return keyed;
        }
        Matcher slashed = SLASHED.matcher(line);
        if (slashed.find()) {
            return List.of(slashed.group().replaceAll("[()]", "").split("/"));
        }
        Matcher listed = LISTED.matcher(line);
        if (listed.find()) {
            return List.of(listed.group(1).split(",? OR |, ?"));
        }
        Matcher demanded = DEMANDED.matcher(line);
        if (demanded.find()) {
            return List.of(demanded.group(1));
        }
        return YES_OR_NO.matcher(line).matches() ? List.of("YES", "NO") : List.of();
    }
}
