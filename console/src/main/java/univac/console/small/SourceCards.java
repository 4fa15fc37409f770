package univac.console.small;

import java.util.List;
import java.util.regex.Pattern;
import univac.console.process.CommandFailure;

/** Tells an assembler source from the data cards behind it. */
public final class SourceCards {
    private static final Pattern END = Pattern.compile("(?i) +END( .*)?");
    private static final Pattern PROC = Pattern.compile("(?i)([^* ]\\S*)? +PROC( .*)?");

    private SourceCards() {}

    /** How many of a file's cards are source. Each PROC has an END of its own. */
    public static int length(String name, List<String> cards) {
        if (cards.stream().allMatch(String::isBlank)) {
            throw new CommandFailure(name + ": there is no source here");
        }
        int open = 0;
        for (int i = 0; i < cards.size(); i++) {
            open += PROC.matcher(cards.get(i)).matches() ? 1 : 0;
            if (END.matcher(cards.get(i)).matches() && open-- == 0) {
                return i + 1;
            }
        }
        return cards.size();
    }
}
