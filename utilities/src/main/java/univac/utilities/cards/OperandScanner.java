package univac.utilities.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.text.Nesting;
import univac.utilities.step.ControlCard;

/** Finds the symbols in an assembler statement, without knowing what any of them stands for. */
final class OperandScanner {
    private static final int LONGEST_SYMBOL = 8;
    private static final Pattern FIELDS = Pattern.compile("(?s)([^ ]*+) *+([^ ]*+) *+.*+");
    private static final Pattern OPERANDS = Pattern.compile("[^ ]*+ *+[^ ]*+ *+");
    private static final Pattern SYMBOL = Pattern.compile("[&.]?[A-Z$#@?_][A-Z0-9$#@?_]*+");
    private static final Pattern VARIABLE = Pattern.compile("&&|&[A-Z$#@?_][A-Z0-9$#@?_]*+");
    private static final Pattern TYPE = Pattern.compile("[A-Z]([LSE][-+]?\\d*+)*+");
    private static final Pattern NUMBER = Pattern.compile("\\d[A-Z0-9]*+");
    private static final Set<String> CONSTANTS = Set.of("DC", "DS");
    private static final Set<String> WORDS = Set.of("AND", "OR", "NOT", "EQ", "NE", "LT", "LE", "GT", "GE");

    /** What follows these is a remark, or words that are not symbols. */
    private static final Set<String> NO_SYMBOLS = Set.of(
            "ANOP", "COM", "CSECT", "DSECT", "EJECT", "ENDO", "EOJ", "LTORG", "MACRO", "MEND", "MEXIT", "PRINT",
            "TITLE");

    /** A symbol, and where it starts in the statement. */
    record Use(String symbol, int position) {}

    private final String text;
    private final String label;
    private final String operation;
    private final List<Use> uses = new ArrayList<>();
    private final Set<Character> flags = new TreeSet<>();
    private int at;
    private int end;

    OperandScanner(String statement) {
        text = ControlCard.capitals(statement);
        Matcher fields = FIELDS.matcher(text);
        boolean comment = text.startsWith("*") || text.startsWith(".*") || !fields.matches();
        operation = comment ? "" : fields.group(2);
        label = comment || operation.equals("TITLE") ? "" : checkedLabel(fields.group(1));
        if (!comment && !NO_SYMBOLS.contains(operation)) {
            at = startOfOperands(text);
            end = endOfOperands(text);
            operands();
        }
    }

    /** Where the operands stop: at a blank outside quotes and, in a condition, outside parentheses. */
    static int endOfOperands(String statement) {
        int start = startOfOperands(statement);
        boolean condition = statement.substring(0, start).matches("(?i)[^ ]* +(AIF|SETB) +");
        Nesting nesting = new Nesting();
        for (int position = start; position < statement.length(); position++) {
            nesting.passAssembler(statement, position);
            if (statement.charAt(position) == ' ' && !nesting.isQuoted() && !(condition && nesting.depth() > 0)) {
                return position;
            }
        }
        return statement.length();
    }

    /** The symbol that the statement defines, or nothing. */
    String label() {
        return label;
    }

    String operation() {
        return operation;
    }

    List<Use> uses() {
        return uses;
    }

    String flags() {
        return StringUtils.join(flags, "");
    }

    private static int startOfOperands(String statement) {
        Matcher before = OPERANDS.matcher(statement);
        return before.lookingAt() ? before.end() : 0;
    }

    /** A label that is built from variable symbols refers to them, and defines nothing yet. */
    private String checkedLabel(String field) {
        if (field.isEmpty() || (SYMBOL.matcher(field).matches() && field.length() <= LONGEST_SYMBOL)) {
            return field;
        }
        if (field.contains("&")) {
            variables(0, field.length());
        } else {
            flags.add('E');
        }
        return "";
    }

    private void operands() {
        int depth = 0;
        boolean typeIsDue = CONSTANTS.contains(operation);
        int typeDepth = 0;
        while (at < end) {
            char next = text.charAt(at);
            if (typeIsDue && depth == typeDepth && Character.isDigit(next)) {
                at++;
            } else if (typeIsDue && depth == typeDepth && !take(TYPE).isEmpty()) {
                typeIsDue = false;
            } else if (!term()) {
                at++;
                if (next == '\'' ? !string() : "+-*/(),=. <>".indexOf(next) < 0) {
                    flags.add('U');
                    return;
                }
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
                boolean literal = next == '=' && " ,(=".indexOf(text.charAt(at - 2)) >= 0;
                if (literal || (next == ',' && depth == 0 && CONSTANTS.contains(operation))) {
                    typeIsDue = true;
                    typeDepth = depth;
                }
                if (depth < 0 || ("+-/".indexOf(next) >= 0 && (at == end || ",)".indexOf(text.charAt(at)) >= 0))) {
                    flags.add('E');
                }
            }
        }
        if (depth != 0) {
            flags.add('E');
        }
    }

    /** Takes a symbol or a number, if one comes next. */
    private boolean term() {
        int start = at;
        boolean joined = text.charAt(at) == '.' && " ,)".indexOf(text.charAt(at - 1)) < 0;
        String word = joined ? "" : take(SYMBOL);
        if (word.isEmpty()) {
            String number = take(NUMBER);
            if (!number.isEmpty() && !StringUtils.isNumeric(number)) {
                flags.add('E');
            }
            return !number.isEmpty();
        }
        char after = at < end ? text.charAt(at) : ' ';
        if (after == '\'' && word.length() == 1) {
            at += Nesting.isAttributeQuote(text, at) ? 1 : 0;
        } else if (word.length() > LONGEST_SYMBOL) {
            flags.add('E');
        } else if (!isKeyword(word, start, after)) {
            uses.add(new Use(word, start));
        }
        return true;
    }

    /** The keyword of a macro's operand, or a word of a condition. */
    private boolean isKeyword(String word, int start, char after) {
        char before = text.charAt(start - 1);
        if (after == '=') {
            return !word.startsWith("&")
                    && (before == ',' || before == ' ')
                    && !operation.startsWith("SET")
                    && !operation.equals("DO");
        }
        return after == ' ' && at < end && WORDS.contains(word);
    }

    /** Passes the rest of a quoted string. Gives false if it has no end. */
    private boolean string() {
        int close = text.indexOf('\'', at);
        if (close < 0) {
            return false;
        }
        variables(at, close);
        at = close + 1;
        return true;
    }

    private void variables(int from, int to) {
        VARIABLE.matcher(text)
                .region(from, to)
                .results()
                .filter(found -> !found.group().equals("&&"))
                .forEach(found -> uses.add(new Use(found.group(), found.start())));
    }

    private String take(Pattern pattern) {
        Matcher found = pattern.matcher(text).region(at, end);
        if (!found.lookingAt()) {
            return "";
        }
        at = found.end();
        return found.group();
    }
}
