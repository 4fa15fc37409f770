package univac.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.os3.program.SourceCard;

/** Joins continued cards and cuts them into name, operation, operands and remarks. */
final class StatementReader {
    private static final int END_COLUMN = 71;
    private static final int CONTINUE_COLUMN = 16;
    private static final int MOST_CARDS = 100;

    /** Their operands may have blanks between parentheses. */
    private static final Set<String> SPACED = Set.of("AIF", "SETA", "SETB", "SETC");

    private final List<SourceCard> cards;
    private final String text;

    private StatementReader(List<SourceCard> cards) {
        this.cards = cards;
        StringBuilder joined = new StringBuilder();
        for (SourceCard card : cards) {
            String columns = StringUtils.rightPad(card.text(), END_COLUMN);
            joined.append(columns, joined.isEmpty() ? 0 : CONTINUE_COLUMN - 1, END_COLUMN);
        }
        text = joined.toString();
    }

    static List<Statement> read(List<SourceCard> deck) {
        List<Statement> statements = new ArrayList<>();
        int next = 0;
        while (next < deck.size()) {
            int first = next++;
            while (isContinued(deck.get(next - 1)) && next < deck.size() && canContinue(deck.get(next))) {
                next++;
            }
            statements.add(new StatementReader(deck.subList(first, next)).statement());
        }
        return statements;
    }

    private static boolean isComment(String text) {
        return text.startsWith("*") || text.startsWith(".*") || text.isBlank();
    }

    private static boolean isContinued(SourceCard card) {
        return card.text().length() > END_COLUMN && card.text().charAt(END_COLUMN) != ' ' && !isComment(card.text());
    }

    private static boolean canContinue(SourceCard card) {
        return StringUtils.left(card.text(), CONTINUE_COLUMN - 1).isBlank();
    }

    private Statement statement() {
        if (isComment(text)) {
            return new Statement(
                    cards,
                    "",
                    "",
                    "",
                    text.stripTrailing(),
                    place(0),
                    List.of(new Statement.Piece(0, place(0))),
                    "",
                    null);
        }
        int nameEnd = wordEnd(0);
        int operationStart = blanksEnd(nameEnd);
        int operationEnd = wordEnd(operationStart);
        String operation = text.substring(operationStart, operationEnd).toUpperCase(Locale.ROOT);
        List<Statement.Piece> pieces = new ArrayList<>();
        StringBuilder operands = new StringBuilder();
        int start = blanksEnd(operationEnd);
        pieces.add(new Statement.Piece(0, place(start < text.length() ? start : operationEnd + 1)));
        int end = takeOperands(start, SPACED.contains(operation), operands, pieces);
        return new Statement(
                cards,
                text.substring(0, nameEnd),
                operation,
                operands.toString(),
                StringUtils.normalizeSpace(text.substring(end)),
                place(operation.isEmpty() ? nameEnd + 1 : operationStart),
                pieces,
                "",
                fault(operation));
    }

    private @Nullable Diagnostic fault(String operation) {
        SourceCard last = cards.get(cards.size() - 1);
        if (cards.size() > MOST_CARDS) {
            return new Diagnostic(true, place(0), "A statement has at most " + MOST_CARDS + " cards.");
        }
        if (isContinued(last)) {
            return new Diagnostic(
                    true,
                    new Place(last, END_COLUMN + 1),
                    "Column 72 is not blank, but no continuation card follows. One is blank up to column 15.");
        }
        return operation.isEmpty()
                ? new Diagnostic(true, place(0), "The statement has no operation. Only a name starts in column 1.")
                : null;
    }

    /** Operands end at a blank outside quotes. After a comma and a blank they go on with the next card. */
    private int takeOperands(int start, boolean spaced, StringBuilder operands, List<Statement.Piece> pieces) {
        boolean quoted = false;
        int depth = 0;
        int at = start;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == ' ' && !quoted && !(spaced && depth > 0)) {
                if (text.charAt(at - 1) != ',' || cardAt(at - 1) == cards.size() - 1) {
                    break;
                }
                at = startOf(cardAt(at - 1) + 1);
                if (text.charAt(at) == ' ') {
                    break;
                }
                continue;
            }
            if (at == startOf(cardAt(at)) && at > start) {
                pieces.add(new Statement.Piece(operands.length(), place(at)));
            }
            if (next == '\'' && (quoted || !Cursor.isAttributeQuote(text, at))) {
                quoted = !quoted;
            } else if (!quoted && (next == '(' || next == ')')) {
                depth += next == '(' ? 1 : -1;
            }
            operands.append(next);
            at++;
        }
        operands.setLength(operands.toString().stripTrailing().length());
        return at;
    }

    private int wordEnd(int from) {
        int blank = text.indexOf(' ', from);
        return blank < 0 ? text.length() : blank;
    }

    private int blanksEnd(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private int cardAt(int index) {
        int card = index < END_COLUMN ? 0 : 1 + (index - END_COLUMN) / (END_COLUMN - CONTINUE_COLUMN + 1);
        return Math.min(card, cards.size() - 1);
    }

    private static int startOf(int card) {
        return card == 0 ? 0 : END_COLUMN + (card - 1) * (END_COLUMN - CONTINUE_COLUMN + 1);
    }

    private Place place(int index) {
        int card = cardAt(index);
        return new Place(cards.get(card), index - startOf(card) + (card == 0 ? 1 : CONTINUE_COLUMN));
    }
}
