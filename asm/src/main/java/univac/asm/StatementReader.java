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
    private static final int MOST_CARDS = 100;

    /** Their operands may have blanks between parentheses. */
    private static final Set<String> SPACED = Set.of("AIF", "SETA", "SETB", "SETC");

    private final List<SourceCard> cards;
    private final Columns columns;
    private final String text;

    private StatementReader(List<SourceCard> cards, Columns columns) {
        this.cards = cards;
        this.columns = columns;
        StringBuilder joined = new StringBuilder();
        for (SourceCard card : cards) {
            joined.append(columns.text(card, joined.isEmpty()));
        }
        text = joined.toString();
    }

    /** ICTL and ISEQ govern the cards after them, to the end of this deck. */
    static List<Statement> read(List<SourceCard> deck) {
        List<Statement> statements = new ArrayList<>();
        Columns columns = Columns.USUAL;
        SequenceCheck sequence = new SequenceCheck();
        int next = 0;
        while (next < deck.size()) {
            int first = next++;
            while (isContinued(deck.get(next - 1), columns)
                    && next < deck.size()
                    && columns.canContinue(deck.get(next))) {
                next++;
            }
            Statement statement = new StatementReader(deck.subList(first, next), columns).statement();
            try {
                columns = first == 0 && statement.is("ICTL") ? Columns.of(statement.operands()) : columns;
                sequence.take(statement);
            } catch (SourceError e) {
                statement = statement.withFault(e.position(), e.reason());
            }
            statements.add(statement);
        }
        return statements;
    }

    private static boolean isComment(String text) {
        return text.startsWith("*") || text.startsWith(".*") || text.isBlank();
    }

    private static boolean isContinued(SourceCard card, Columns columns) {
        return columns.isMarked(card) && !isComment(card.text().substring(columns.begin() - 1));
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
        if (isContinued(last, columns)) {
            return new Diagnostic(
                    true,
                    new Place(last, columns.end() + 1),
                    "Column %d is not blank, but no continuation card follows. One is blank up to column %d."
                            .formatted(columns.end() + 1, columns.resume() - 1));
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
        return Math.min(columns.cardAt(index), cards.size() - 1);
    }

    private int startOf(int card) {
        return columns.startOf(card);
    }

    private Place place(int index) {
        int card = cardAt(index);
        return new Place(cards.get(card), index - startOf(card) + (card == 0 ? columns.begin() : columns.resume()));
    }
}
