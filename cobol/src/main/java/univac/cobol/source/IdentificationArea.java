package univac.cobol.source;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Columns 73 to 80 of a card, which the compiler ignores. Tells program text that has run into them from a label. */
final class IdentificationArea {
    static final int START = 72;

    private static final Pattern NUMBERED = Pattern.compile("(?=.*\\d)[\\w.-]{7}\\w");

    private final boolean labelled;

    /** Where most cards have a label, whatever stands there is one. */
    IdentificationArea(List<SourceLine> lines) {
        List<String> cards = lines.stream()
                .map(line -> line.card().text())
                .filter(StringUtils::isNotBlank)
                .toList();
        labelled = 2
                        * cards.stream()
                                .filter(card -> !of(card).isEmpty() && !seemsText(card))
                                .count()
                > cards.size();
    }

    static String of(String card) {
        return StringUtils.substring(card, START).strip();
    }

    boolean holdsText(String card) {
        return !labelled && seemsText(card);
    }

    /** A label stands apart from the text, or fills the area and has a number in it. */
    private static boolean seemsText(String card) {
        String area = of(card);
        if (area.isEmpty() || NUMBERED.matcher(area).matches()) {
            return false;
        }
        int gap = card.indexOf(area, START)
                - card.substring(0, START).stripTrailing().length();
        return gap <= 1 || StringUtils.containsAny(area, "\"'()") || area.endsWith(".");
    }
}
