package univac.cobol.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/** The layout of source lines: which columns hold the indicator and the program text. */
@API(status = API.Status.INTERNAL)
public enum ReferenceFormat {
    /** Sequence number in 1 to 6, indicator in 7, text in 8 to 72. */
    CARD,
    /** No sequence area: an indicator, if any, in column 1, and text to the end of the line. */
    TERMINAL;

    static final int AREA_A_WIDTH = 4;

    private static final int INDICATOR_INDEX = 6;
    private static final int CARD_MARGIN = IdentificationArea.START;
    private static final Pattern TERMINAL_HEADER =
            Pattern.compile("(?i) {0,5}(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern CARD_HEADER = Pattern.compile("(?i).{6} +(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern LISTING_CONTROL = Pattern.compile("(?i) *(EJECT|SKIP[123])\\.? *");

    /** Tells the format by where the program's first header starts. */
    static ReferenceFormat of(List<SourceLine> lines) {
        for (SourceLine line : lines) {
            if (TERMINAL_HEADER.matcher(line.card().text()).matches()) {
                return TERMINAL;
            }
            if (CARD_HEADER.matcher(line.card().text()).matches()) {
                return CARD;
            }
        }
        return CARD;
    }

    /** Drops comment lines and joins continuations. Each line is passed on when it is whole. */
    void join(List<SourceLine> lines, Diagnostics diagnostics, Consumer<LogicalLine> joined) {
        IdentificationArea identification = new IdentificationArea(lines);
        ConditionalText conditional = new ConditionalText(diagnostics);
        LogicalLine open = null;
        for (SourceLine line : lines) {
            String card = StringUtils.rightPad(line.card().text(), CARD_MARGIN);
            int start = textStart(card);
            char indicator = start == 0 ? ' ' : Character.toUpperCase(card.charAt(start - 1));
            String text = card.substring(start, this == CARD ? CARD_MARGIN : card.length());
            Position position = new Position(line, start + 1);
            diagnostics.spend(Limit.WORDS, 1, position);
            if (DirectiveLines.take(line, this == CARD ? INDICATOR_INDEX : 0, open == null, conditional, diagnostics)
                    || conditional.skips()) {
                continue;
            }
            boolean comment = indicator == '*' || indicator == '/';
            boolean hasText = !comment
                    && !text.isBlank()
                    && !LISTING_CONTROL.matcher(text).matches();
            if (this == CARD && !comment && !text.contains("*>") && identification.holdsText(card)) {
                diagnostics.noteCut(line);
            }
            if (" */-D".indexOf(indicator) < 0) {
                diagnostics.report(Problem.BAD_INDICATOR, position.plus(-1), card.charAt(start - 1));
            } else if (hasText && indicator == '-' && open != null) {
                continueLine(open, text, position, diagnostics);
            } else if (hasText) {
                Optional.ofNullable(open).ifPresent(joined);
                open = new LogicalLine(text, position, indicator == 'D');
            }
        }
        Optional.ofNullable(open).ifPresent(joined);
        conditional.finish();
    }

    private int textStart(String card) {
        if (this == CARD) {
            return INDICATOR_INDEX + 1;
        }
        boolean indicated = " */-".indexOf(card.charAt(0)) >= 0 || card.regionMatches(true, 0, "D ", 0, 2);
        return indicated ? 1 : 0;
    }

    private static void continueLine(LogicalLine line, String text, Position position, Diagnostics diagnostics) {
        int start = text.length() - text.stripLeading().length();
        char first = text.charAt(start);
        boolean quoted = first == '"' || first == '\'';
        // A doubled quotation mark may be split at the margin, which leaves the literal seemingly closed.
        boolean splitPair = quoted && line.lastCharacter() == first && text.startsWith("" + first, start + 1);
        if (line.endsInsideLiteral() || splitPair) {
            if (quoted) {
                start++;
            } else {
                diagnostics.report(Problem.BAD_CONTINUATION, position.plus(start));
            }
        } else {
            line.stripTrailing();
        }
        line.append(text.substring(start), position.plus(start));
    }
}
