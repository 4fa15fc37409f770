package univac.cobol.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The lines by which programs give orders to other compilers. They hold no program text. */
final class DirectiveLines {
    private static final Pattern DIRECTIVE = Pattern.compile("(?i) *(>> *[A-Z][\\w-]*|\\$ *[A-Z][\\w-]*).*");
    private static final Pattern OPTIONS = Pattern.compile("(?i)(?:\\d{6})? *(CBL|PROCESS) +[A-Z].*");
    private static final Pattern SELECTION = Pattern.compile(">> *(EVALUATE|WHEN|END-EVALUATE)");
    private static final Pattern LAYOUT = Pattern.compile(">> *(SOURCE|PAGE|LISTING)");

    private DirectiveLines() {}

    /**
     * Whether the line is a directive, which is then obeyed or reported.
     *
     * @param indicator the index of the indicator, where a directive may start
     * @param first whether no program text has come yet
     */
    static boolean take(
            SourceLine line, int indicator, boolean first, ConditionalText conditional, Diagnostics diagnostics) {
        String card = line.card().text();
        Matcher found = OPTIONS.matcher(card);
        if (!(first && !line.copied() && found.matches())) {
            found = DIRECTIVE.matcher(card).region(Math.min(indicator, card.length()), card.length());
            // Further on, a currency sign starts a picture.
            if (!found.matches() || (card.charAt(found.start(1)) == '$' && !isDollarCard(found, indicator))) {
                return false;
            }
        }
        String name = Token.capitals(found.group(1));
        Position position = new Position(line, found.start(1) + 1);
        String word = StringUtils.stripStart(name, ">$ ");
        if (ConditionalText.isDirective(word)) {
            int margin = indicator > 0 ? IdentificationArea.START : card.length();
            conditional.obey(word, StringUtils.substring(card, found.end(1), margin), position);
        } else if (conditional.skips()) {
            return true;
        } else if (SELECTION.matcher(name).matches()) {
            diagnostics.report(Problem.NOT_SUPPORTED, position, "Conditional compilation (" + name + ")");
        } else if (!LAYOUT.matcher(name).matches()) {
            diagnostics.report(Problem.IGNORED_DIRECTIVE, position, name);
        }
        return true;
    }

    private static boolean isDollarCard(Matcher found, int indicator) {
        return (indicator > 0 && found.start(1) == indicator)
                || found.group(1).matches("(?i)\\$ *(SET|IF|ELIF|ELSE|END|END-IF)");
    }
}
