package univac.console.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.jcl.Card;

/**
 * A source without the lines that hold other compilers' options: IBM's CBL and PROCESS, and Micro Focus's $SET.
 *
 * @param options those of them that this compiler has, in its own words
 */
record OptionCards(List<Card> lines, List<String> options) {
    private static final Pattern IBM = Pattern.compile("(?i)(?:\\d{6})? *(?:CBL|PROCESS) +(\\S.{0,60}).*");
    private static final Pattern MICRO_FOCUS = Pattern.compile("(?i)(?:\\d{6})? *\\$ *SET +(.*)");
    private static final Pattern HEADER = Pattern.compile("(?i).*(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern OPTION = Pattern.compile("[A-Z][\\w-]*( ?(\\([^)]*\\)|\"[^\"]*\"|'[^']*'))?");
    private static final String LAYOUT = "SOURCEFORMAT";

    private static final Map<String, String> OURS = Map.of(
            "TRUNC(BIN)", "TRUNC=NO",
            "NOTRUNC", "TRUNC=NO",
            "SSRANGE", "SUBCK=YES",
            "SSR", "SUBCK=YES");

    /** The line that states the layout is left for {@link Layout}. */
    static OptionCards take(List<Card> source, Consumer<String> notes) {
        List<Card> lines = new ArrayList<>();
        List<String> options = new ArrayList<>();
        boolean beforeHeader = true;
        for (Card line : source) {
            beforeHeader &= !HEADER.matcher(line.text()).matches();
            Matcher card = MICRO_FOCUS.matcher(line.text());
            boolean hasOptions =
                    card.matches() || (beforeHeader && card.usePattern(IBM).matches());
            List<String> given = hasOptions ? optionsOf(card.group(1)) : List.of();
            given.stream().filter(OURS::containsKey).map(OURS::get).forEach(options::add);
            List<String> others = given.stream()
                    .filter(option -> !OURS.containsKey(option) && !option.startsWith(LAYOUT))
                    .toList();
            if (!others.isEmpty()) {
                notes.accept("%s:%d: note: passed over, as another compiler's options: %s"
                        .formatted(line.origin(), line.number(), String.join(", ", others)));
            }
            boolean kept = !hasOptions || given.stream().anyMatch(option -> option.startsWith(LAYOUT));
            lines.add(kept ? line : new Card("", line.origin(), line.number()));
        }
        return new OptionCards(lines, options);
    }

    private static List<String> optionsOf(String text) {
        return OPTION.matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
