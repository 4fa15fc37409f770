package univac.console.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.source.ReferenceFormat;
import univac.disks.CardDeck;
import univac.jcl.Card;

/**
 * The ways in which people lay out a program. The compiler knows only cards and the terminal form, so the others are
 * rewritten into the terminal form, with every word left in its column.
 */
enum Layout {
    CARD("card layout"),
    WIDE("card layout with text past column 72"),
    FREE("free layout"),
    LOOSE("free layout with indented comments or line numbers");

    private static final int INDICATOR = 6;
    private static final int MARGIN = 72;

    /** A star further in than area A is taken for multiplication. */
    private static final int LAST_COMMENT_COLUMN = 10;

    private static final Pattern DIRECTIVE =
            Pattern.compile("(?i)[^*]{0,6} *(?:>> *SOURCE|\\$ *SET\\b.*SOURCEFORMAT)\\b.*?(FREE|FIXED|VARIABLE).*");
    private static final Pattern DELIMITER = Pattern.compile("/[*$&]( .*)?");
    private static final Pattern LINE_NUMBER = Pattern.compile("\\d{4,6}");
    private static final Pattern LABELLED = Pattern.compile(".{71} [A-Z0-9]{5}\\d{3}|.{72}\\d{8}");
    private static final Pattern CONTINUED_LITERAL = Pattern.compile(" {1,7}- +[\"'].*");
    private static final Pattern LEVEL_NUMBER = Pattern.compile(" *\\d\\d? *");

    private final String title;

    /**
     * Lines as the compiler is to get them.
     *
     * @param layout the one to tell the user of, which a directive in the source may have set
     */
    record Arranged(List<Card> cards, ReferenceFormat format, Layout layout) {}

    Layout(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Starts in this layout, and obeys the directives that name another. */
    Arranged arrange(List<Card> lines) {
        Layout chief = lines.stream()
                .flatMap(line -> stated(line.text()).stream())
                .filter(layout -> layout != CARD)
                .findFirst()
                .orElse(this);
        int commentColumn = commentColumn(lines);
        List<Card> cards = new ArrayList<>();
        Layout current = this;
        for (Card line : lines) {
            Optional<Layout> stated = stated(line.text());
            current = stated.orElse(current);
            String text;
            if (stated.isPresent() || DELIMITER.matcher(line.text()).matches()) {
                text = StringUtils.leftPad("*", chief == CARD ? INDICATOR + 1 : 1)
                        + line.text().strip();
            } else {
                text = chief == CARD ? line.text() : current.terminalForm(line.text(), commentColumn);
            }
            text = chief == CARD ? StringUtils.left(text, CardDeck.COLUMNS) : text;
            cards.add(new Card(text.stripTrailing(), line.origin(), line.number()));
        }
        return new Arranged(cards, chief == CARD ? ReferenceFormat.CARD : ReferenceFormat.TERMINAL, chief);
    }

    /** The layout of a copybook for a source that has this one. With no header, only its margin can tell. */
    Layout ofCopybook(List<String> lines) {
        if (!lines.stream().allMatch(Layout::fitsColumns)) {
            return this == CARD || this == FREE ? FREE : LOOSE;
        }
        if (this == CARD || this == WIDE) {
            return this;
        }
        if (lines.stream().anyMatch(line -> LINE_NUMBER.matcher(line).lookingAt())) {
            return lines.stream().anyMatch(Layout::overrunsCard) ? WIDE : CARD;
        }
        return WIDE;
    }

    /** Whether a line has program text for which a card has no room at all. */
    static boolean overrunsCard(String line) {
        return line.length() > CardDeck.COLUMNS
                && "*/".indexOf(line.charAt(INDICATOR)) < 0
                && StringUtils.substringBefore(line, "*>").stripTrailing().length() > CardDeck.COLUMNS;
    }

    private static boolean fitsColumns(String line) {
        String margin = StringUtils.left(line, INDICATOR);
        if (line.length() <= INDICATOR) {
            return margin.isBlank() || LINE_NUMBER.matcher(margin).matches();
        }
        char indicator = line.charAt(INDICATOR);
        return indicator == '*'
                || (" /-Dd".indexOf(indicator) >= 0
                        && !LEVEL_NUMBER.matcher(margin).matches()
                        && (margin.isBlank() || margin.chars().anyMatch(Character::isDigit)));
    }

    private Optional<Layout> stated(String line) {
        Matcher directive = DIRECTIVE.matcher(line);
        if (!directive.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (directive.group(1).toUpperCase(Locale.ROOT)) {
                    case "FREE" -> this == LOOSE ? LOOSE : FREE;
                    case "VARIABLE" -> WIDE;
                    default -> this == WIDE ? WIDE : CARD;
                });
    }

    private String terminalForm(String line, int commentColumn) {
        return switch (this) {
            case CARD -> withoutMargin(StringUtils.left(line, MARGIN));
            case WIDE -> withoutMargin(withoutLabel(line));
            case FREE -> line;
            case LOOSE -> loosened(withoutLineNumber(withoutLabel(line)), commentColumn);
        };
    }

    /** A line with no true indicator keeps its margin, so that none of its words is lost in silence. */
    private static String withoutMargin(String line) {
        if (line.length() <= INDICATOR) {
            return "";
        }
        char indicator = line.charAt(INDICATOR);
        return " */-Dd".indexOf(indicator) < 0
                ? line
                : indicator + " ".repeat(INDICATOR) + line.substring(INDICATOR + 1);
    }

    private static String withoutLabel(String line) {
        return LABELLED.matcher(line).matches() ? line.substring(0, MARGIN) : line;
    }

    private static String withoutLineNumber(String line) {
        Matcher number = LINE_NUMBER.matcher(line);
        return number.lookingAt() ? " ".repeat(number.end()) + line.substring(number.end()) : line;
    }

    private static String loosened(String line, int commentColumn) {
        int first = StringUtils.indexOfAnyBut(line, ' ');
        boolean indicated = first > 0
                && ((first == commentColumn && line.charAt(first) == '*')
                        || (first <= INDICATOR && (line.startsWith("***", first) || "/".equals(line.strip())))
                        || CONTINUED_LITERAL.matcher(line).matches());
        return indicated ? line.charAt(first) + " ".repeat(first) + line.substring(first + 1) : line;
    }

    /** The column, counted from 0, in which most indented lines have a leading star. */
    private static int commentColumn(List<Card> lines) {
        return lines.stream()
                .map(line -> withoutLineNumber(line.text()))
                .filter(line -> line.stripLeading().startsWith("*")
                        && !line.stripLeading().startsWith("*>"))
                .map(line -> line.indexOf('*'))
                .filter(column -> column > 0 && column <= LAST_COMMENT_COLUMN)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(INDICATOR);
    }
}
