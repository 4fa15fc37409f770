package univac.asm.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.text.Nesting;
import univac.os3.program.SourceCard;

/** Joins continued cards and cuts them into name, operation, operands and remarks. */
public final class StatementReader {
    private static final int MOST_CARDS = 100;

    /** Their operands may have blanks between parentheses. */
    private static final Set<String> SPACED = Set.of("AIF", "SETA", "SETB", "SETC");

    private final List<SourceCard> cards;
    private final Columns columns;
    private final String text;
    private final StringBuilder operands = new StringBuilder();
    private final List<Statement.Piece> pieces = new ArrayList<>(1);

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
    public static List<Statement> read(List<SourceCard> deck) {
        List<Statement> statements = new ArrayList<>();
        Columns columns = Columns.USUAL;
        SequenceCheck sequence = new SequenceCheck();
        int next = 0;
        boolean isFirst = true;
        while (next < deck.size()) {
            int first = next++;
            List<SourceCard> cards = new ArrayList<>(deck.subList(first, next));
            while (isContinued(deck.get(next - 1), columns)) {
                int following = continuation(deck, next, cards, columns);
                if (following < 0) {
                    break;
                }
                cards.add(deck.get(following));
                next = following + 1;
            }
            Statement statement = new StatementReader(List.copyOf(cards), columns).statement();
            try {
                columns = isFirst && statement.is("ICTL") ? Columns.of(statement.operands()) : columns;
                sequence.take(statement);
            } catch (SourceError e) {
                statement = statement.withFault(e.position(), e.reason());
            }
            statements.add(statement);
            isFirst = isFirst && Columns.USUAL.isBlank(deck.get(first));
        }
        return statements;
    }

    /**
     * The place of the card that continues these, or -1. Blank cards are passed over, unless the first of them can be
     * the end of remarks that have run into the column of the mark.
     */
    private static int continuation(List<SourceCard> deck, int next, List<SourceCard> cards, Columns columns) {
        int filled = next;
        while (filled < deck.size() && columns.isBlank(deck.get(filled))) {
            filled++;
        }
        boolean ends =
                filled > next && cards.size() < MOST_CARDS && new StatementReader(cards, columns).endsInFullRemarks();
        if (!ends && filled < deck.size() && columns.canContinue(deck.get(filled))) {
            return filled;
        }
        return filled > next ? next : -1;
    }

    public static boolean isComment(String text) {
        return text.startsWith("*") || text.startsWith(".*") || text.isBlank();
    }

    private static boolean isContinued(SourceCard card, Columns columns) {
        return columns.isMarked(card) && !isComment(card.text().substring(columns.begin() - 1));
    }

    private boolean endsInFullRemarks() {
        Statement statement = statement();
        return !statement.remarks().isEmpty() && !statement.operands().endsWith(",") && isFullBefore(text.length());
    }

    /** Whether text comes up to the end of a card, or to a blank between words there. */
    private boolean isFullBefore(int end) {
        return !text.substring(Math.max(0, end - 2), end).isBlank();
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
        String operation = Ebcdic.capitals(text.substring(operationStart, operationEnd));
        int start = blanksEnd(operationEnd);
        pieces.add(new Statement.Piece(0, place(start < text.length() ? start : operationEnd + 1)));
        int end = takeOperands(start, SPACED.contains(operation));
        return new Statement(
                cards,
                text.substring(0, nameEnd),
                operation,
                operands.toString(),
                StringUtils.normalizeSpace(text.substring(end)),
                place(operation.isEmpty() ? nameEnd + 1 : operationStart),
                List.copyOf(pieces),
                "",
                fault(operation, end));
    }

    private @Nullable Diagnostic fault(String operation, int operandsEnd) {
        SourceCard last = cards.get(cards.size() - 1);
        if (cards.size() > MOST_CARDS) {
            return new Diagnostic(true, place(0), "A statement has at most " + MOST_CARDS + " cards.");
        }
        if (isContinued(last, columns)) {
            return new Diagnostic(
                    true,
                    new Place(last, columns.end() + 1),
                    String.format(
                            Locale.ROOT,
                            "Column %d is not blank, but no continuation card follows. One is blank up to column %d.",
                            columns.end() + 1,
                            columns.resume() - 1));
        }
        if (operation.isEmpty()) {
            return new Diagnostic(true, place(0), "The statement has no operation. Only a name starts in column 1.");
        }
        for (int card = 1; card < cards.size(); card++) {
            int start = startOf(card);
            if (operandsEnd == start && text.charAt(start - 1) != ' ') {
                return overrun(card, columns.isBlank(cards.get(card)), "the operands end at column %d");
            }
            if (operandsEnd < start && isFullBefore(start) && !columns.isBlank(cards.get(card))) {
                return overrun(card, false, "remarks have come up to column %d");
            }
        }
        return null;
    }

    /** Reports text that seems to have run into the continuation column, which makes the next card a remark. */
    private Diagnostic overrun(int card, boolean isError, String cause) {
        return new Diagnostic(
                isError,
                new Place(cards.get(card - 1), columns.end() + 1),
                String.format(
                        Locale.ROOT,
                        "Column %d is not blank, and " + cause + ". The next card is taken as remarks.",
                        columns.end() + 1,
                        columns.end()));
    }

    /**
     * Operands end at a blank outside quotes, where small letters become capitals. After a comma and a blank they go on
     * with the next card.
     */
    private int takeOperands(int start, boolean spaced) {
        Nesting nesting = new Nesting();
        int at = start;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == ' ' && !nesting.isQuoted() && !(spaced && nesting.depth() > 0)) {
                if (text.charAt(at - 1) != ',' || cardAt(at - 1) == cards.size() - 1) {
                    break;
                }
                int resume = startOf(cardAt(at - 1) + 1);
                // A lone comma stands for no operands, so what is indented after it is a remark.
                at = operands.length() == 1 ? resume : blanksEnd(resume);
                if (at == text.length() || text.charAt(at) == ' ') {
                    break;
                }
                pieces.add(new Statement.Piece(operands.length(), place(at)));
                continue;
            }
            if (at == startOf(cardAt(at)) && at > start) {
                pieces.add(new Statement.Piece(operands.length(), place(at)));
            }

            nesting.passAssembler(text, at);
            operands.append(nesting.isQuoted() ? next : Ebcdic.capital(next));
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
