package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.text.Nesting;
import univac.jcl.Item.Statement;

/**
 * Scans the statements of one card, and the cards that continue them.
 *
 * <pre>//[label] OP operand,operand,KEY=value  [comment]  [// OP ...]</pre>
 */
final class StatementScanner {
    private static final int TEXT_COLUMNS = 71;
    private static final int MOST_CARDS = 1000;
    private static final Pattern CONTINUATION = Pattern.compile("(?://)?((?<=//)\\d*|) +(?=\\S)");
    private static final Set<String> WITHOUT_OPERANDS = Set.of("NOP", "FIN", "CR", "END");
    private static final Pattern PLAIN_STATEMENT = Pattern.compile("// (\\w+)( .*)?");

    private final Hopper hopper;
    private final List<ControlError> errors;

    /** Whether this is a PROC, NAME or END with no slashes, whose continuation cards need none either. */
    private final boolean bare;

    private Card card;
    private String text = "";
    private int position;
    private boolean garbled;
    private int cards;

    StatementScanner(Hopper hopper, List<ControlError> errors) {
        this.hopper = hopper;
        this.errors = errors;
        card = hopper.peek();
        bare = !card.text().startsWith("//");
        takeCard();
    }

    List<Statement> scanCard() {
        List<Statement> statements = new ArrayList<>();
        do {
            statements.add(statement());
        } while (findNextStatement());
        if (isMarkedToContinue() && !garbled) {
            fault(TEXT_COLUMNS, "TEXT ENDS IN COLUMN 71; A MARK IN 72 CONTINUES OPERANDS THAT BREAK AFTER A COMMA");
        } else if (!garbled && spillsOver(statements.get(statements.size() - 1))) {
            fault(TEXT_COLUMNS + 1, "TEXT ENDS IN COLUMN 71, AND WHAT FOLLOWS WOULD BE LOST; PUT IT ON THE NEXT CARD");
        }
        return statements;
    }

    /** Whether columns 73 to 80 hold more of the job control, and not a sequence number. */
    private boolean spillsOver(Statement last) {
        String beyond = StringUtils.substring(card.text(), TEXT_COLUMNS + 1);
        boolean lacksOperands = last.operands().isEmpty()
                && !WITHOUT_OPERANDS.contains(last.operation().text())
                && !Vocabulary.isSystemJproc(last.operation().text());
        boolean goesOn = takesFreeText(last.operation()) && !beyond.matches("[\\w$#@ ]*\\d|[\\w$#@]{8}");
        return beyond.contains("//")
                || (text.length() == TEXT_COLUMNS && !beyond.isBlank() && (lacksOperands || goesOn));
    }

    /** Whether a blank does not end its operands. */
    private static boolean takesFreeText(Operand operation) {
        return operation.is("PARAM") || operation.is("IF");
    }

    private void takeCard() {
        cards++;
        hopper.passBlanks();
        card = hopper.take();
        text = StringUtils.stripEnd(StringUtils.left(card.text(), TEXT_COLUMNS), " ");
        position = 0;
    }

    private Statement statement() {
        garbled = false;
        position += text.startsWith("//", position) ? 2 : 0;
        Operand label = word();
        skipBlanks();
        Operand operation = atNextStatement() ? piece(position) : word();
        skipBlanks();
        boolean takesNoOperands =
                WITHOUT_OPERANDS.contains(operation.text()) || label.text().startsWith("*");
        Operand operands = takesNoOperands ? piece(position) : operands(operation);
        return new Statement(label, operation, operands);
    }

    private Operand word() {
        int start = position;
        while (position < text.length() && text.charAt(position) != ' ') {
            position++;
        }
        return piece(start).inUpperCase();
    }

    private Operand operands(Operand operation) {
        boolean freeText = takesFreeText(operation);
        Nesting nesting = new Nesting();
        List<Operand> pieces = new ArrayList<>();
        do {
            int start = position;
            while (position < text.length() && (nesting.isQuoted() || !endsOperands(freeText))) {
                nesting.pass(text.charAt(position++));
            }
            if (nesting.isQuoted() && isMarkedToContinue()) {
                text = StringUtils.rightPad(text, TEXT_COLUMNS);
                position = TEXT_COLUMNS;
            }
            while (!nesting.isQuoted() && position > start && text.charAt(position - 1) == ' ') {
                position--;
            }
            pieces.add(piece(start));
        } while (continues(pieces.get(pieces.size() - 1)));
        Operand operands = Operand.join(pieces).inUpperCase();
        if (!freeText && !garbled) {
            checkComplete(operands, nesting);
        }
        return operands;
    }

    private boolean endsOperands(boolean freeText) {
        return atNextStatement() || (!freeText && text.charAt(position) == ' ');
    }

    /** Moves to the continuation card, if the operands go on there. */
    private boolean continues(Operand piece) {
        boolean marked = isMarkedToContinue();
        boolean broken = piece.isEmpty() || piece.text().endsWith(",") || (marked && position == TEXT_COLUMNS);
        if (!broken || text.indexOf(" //", position - 1) >= 0) {
            return false;
        }
        String following = hopper.peekPastBlanks().map(Card::text).orElse("");
        Matcher next = CONTINUATION.matcher(following);
        if (next.lookingAt()
                && (bare || next.group().startsWith("//"))
                && !isStatement(following)
                && (marked || !next.group(1).isEmpty())) {
            if (cards == MOST_CARDS) {
                fault(position, "A CARD AND THOSE THAT CONTINUE IT ARE AT MOST " + MOST_CARDS);
                return false;
            }
            takeCard();
            position = Math.min(next.end(), text.length());
            return true;
        }

        if (marked) {
            fault(TEXT_COLUMNS, "COLUMN 72 IS NOT BLANK, BUT NO CONTINUATION CARD FOLLOWS; TEXT ENDS IN COLUMN 71");
        }
        return false;
    }

    /** A statement that is only too long must not take the next one for its continuation. */
    private static boolean isStatement(String next) {
        Matcher statement = PLAIN_STATEMENT.matcher(next);
        return statement.matches() && Vocabulary.isOperation(statement.group(1).toUpperCase(Locale.ROOT));
    }

    private void checkComplete(Operand operands, Nesting nesting) {
        if (nesting.isQuoted()) {
            fault(operands.from(operands.text().lastIndexOf('\'')).place(), "THIS APOSTROPHE IS NEVER CLOSED");
        } else if (nesting.depth() != 0) {
            int parenthesis = nesting.depth() > 0
                    ? operands.text().indexOf('(')
                    : operands.text().lastIndexOf(')');
            fault(operands.from(parenthesis).place(), "THIS PARENTHESIS HAS NO PARTNER; A BLANK ENDS THE OPERANDS");
        } else if (operands.text().endsWith(",")) {
            int blank = position;
            skipBlanks();
            if (position < text.length() && !atNextStatement()) {
                fault(blank, "A BLANK AFTER A COMMA ENDS THE OPERANDS; CLOSE IT UP");
            }
        }
    }

    private boolean findNextStatement() {
        while (position < text.length() && !atNextStatement()) {
            position++;
        }
        return position < text.length();
    }

    private boolean atNextStatement() {
        return text.startsWith(" //", position - 1);
    }

    private boolean isMarkedToContinue() {
        return card.text().length() > TEXT_COLUMNS && card.text().charAt(TEXT_COLUMNS) != ' ';
    }

    private void skipBlanks() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
    }

    private Operand piece(int start) {
        Card punched = card;
        return new Operand(text.substring(start, position), index -> punched.at(start + index + 1));
    }

    private void fault(int index, String cause) {
        fault(card.at(index + 1), cause);
    }

    private void fault(Place place, String cause) {
        garbled = true;
        errors.add(ControlError.invalid(place, cause));
    }
}
