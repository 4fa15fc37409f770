package univac.jcl.plan;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Nesting;
import univac.jcl.Card;
import univac.jcl.Errors;
import univac.jcl.Item.Statement;
import univac.jcl.Operand;
import univac.jcl.Parameter;
import univac.jcl.Vocabulary;

/** A job's symbols, and the statements that set and test them. */
final class Symbols {
    private static final Pattern REFERENCE = Pattern.compile("&&|&(" + Vocabulary.SYMBOL + ")");
    private static final Pattern SUBSCRIPTS =
            Pattern.compile("\\((?:\\d+|&" + Vocabulary.SYMBOL + ")(?:,(?:\\d+|&" + Vocabulary.SYMBOL + "))?\\)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+");
    /** From column 70 on: a mark of continuation alone, or a sequence field. */
    private static final Pattern MARGIN = Pattern.compile("  [^&]|.  [^&]+|...[^&]{5}\\d{3}");

    private static final int LONGEST_STATEMENT = 8000;

    private final Map<String, String> values;
    private final Deque<Call> calls = new ArrayDeque<>();
    private final Errors errors;
    private final JobSize size;

    /** A jproc that is being expanded. What it sets is its own, unless the job has that symbol. */
    private record Call(Map<String, Parameter> parameters, Map<String, String> locals) {}

    Symbols(Errors errors, JobSize size, Map<String, String> given) {
        this.size = size;
        this.errors = errors;
        values = new HashMap<>(given);
    }

    void enter(Map<String, Parameter> parameters) {
        calls.push(new Call(parameters, new HashMap<>()));
    }

    void leave() {
        calls.pop();
    }

    boolean isParameter(String name) {
        return !calls.isEmpty() && calls.element().parameters().containsKey(name);
    }

    Statement substitute(Statement statement) {
        return new Statement(
                substitute(statement.label()), substitute(statement.operation()), substitute(statement.operands()));
    }

    /** Replaces each reference by its value. An unset symbol is empty, and two ampersands stand for one. */
    Operand substitute(Operand operand) {
        Operand result = replace(operand, true, true);
        if (result.text().length() > LONGEST_STATEMENT) {
            errors.invalid(
                    operand,
                    "WITH THE VALUES OF ANY SYMBOLS, THIS IS LONGER THAN " + LONGEST_STATEMENT + " CHARACTERS");
            return operand.slice(0, 0);
        }
        return result;
    }

    /** A card of embedded data. A jproc's parameters are always replaced, and other symbols only under OPTION SUB. */
    Card substitute(Card card, boolean all) {
        int first = card.text().indexOf('&');
        if (first < 0 || (!all && calls.isEmpty())) {
            return card;
        }
        int end = endOfText(card.text());
        Operand punched = Operand.at(card.at(1), card.text().substring(0, end));
        String made = replace(punched, all, false).text().stripTrailing();
        String text = (StringUtils.rightPad(made, end) + card.text().substring(end)).stripTrailing();
        if (text.length() > Card.COLUMNS) {
            errors.invalid(card.at(first + 1), "SYMBOLS MAKE THIS CARD LONGER THAN 80 COLUMNS");
        }
        return new Card(StringUtils.left(text, Card.COLUMNS), card.origin(), card.number());
    }

    /** Where the part of a card ends that may move when symbols are replaced. Its margin stays in its columns. */
    private static int endOfText(String card) {
        int mark = Card.BEFORE_SEQUENCE - 1;
        if (!MARGIN.matcher(StringUtils.substring(card, mark - 2)).matches()) {
            return card.length();
        }
        return card.charAt(mark - 1) == ' ' ? mark : Card.BEFORE_SEQUENCE;
    }

    private Operand replace(Operand operand, boolean all, boolean inStatement) {
        String text = operand.text();
        if (text.indexOf('&') < 0) {
            return operand;
        }
        List<Operand> parts = new ArrayList<>();
        Matcher reference = REFERENCE.matcher(text);
        int start = 0;
        int apostrophes = 0;
        int added = 0;
        for (int at = 0; added <= LONGEST_STATEMENT && reference.find(at); ) {
            String name = StringUtils.toRootUpperCase(reference.group(1));
            at = reference.end();
            if (!all && (name == null || !isParameter(name))) {
                continue;
            }
            String value = name == null ? "&" : value(name);
            apostrophes += StringUtils.countMatches(text.substring(start, at), '\'');
            boolean quoted = inStatement && apostrophes % 2 == 1;
            if (name != null && isParameter(name)) {
                Matcher subscripts = SUBSCRIPTS.matcher(text).region(at, text.length());
                boolean subscripted = subscripts.lookingAt();
                Operand given = Operand.at(operand.place(), member(name, subscripted ? subscripts.group() : ""));
                value = quoted || !inStatement ? given.unquoted() : given.text();
                at = subscripted ? subscripts.end() : at;
            }
            at += name != null && text.startsWith(".", at) ? 1 : 0;
            parts.add(operand.slice(start, reference.start()));
            parts.add(Operand.at(operand.places().apply(reference.start()), quoted ? value.replace("'", "''") : value));
            start = at;
            added += value.length();
        }
        size.add(JobSize.Limit.SUBSTITUTED, added, operand.place());
        parts.add(operand.from(start));
        return Operand.join(parts);
    }

    private String value(String name) {
        if (isParameter(name)) {
            return member(name, "");
        }
        String ofJob = values.getOrDefault(name, "");
        return calls.isEmpty() ? ofJob : calls.element().locals().getOrDefault(name, ofJob);
    }

    /** A parameter, or the member that subscripts such as {@code (2,&I)} pick from it. */
    private String member(String name, String subscripts) {
        Parameter parameter = calls.element().parameters().getOrDefault(name, Parameter.of(""));
        for (String subscript : StringUtils.split(subscripts.toUpperCase(Locale.ROOT), "(,)")) {
            String number =
                    Vocabulary.declaredSymbol(subscript).map(this::value).orElse(subscript);
            parameter = parameter.member(number.matches("\\d{1,9}") ? Integer.parseInt(number) : Integer.MAX_VALUE);
        }
        return parameter.text();
    }

    /** {@code //name JSET value} */
    void set(Operand name, Operand value) {
        if (!Vocabulary.isValidSymbol(name, value, errors)) {
            return;
        }
        if (isParameter(name.text())) {
            calls.element().parameters().put(name.text(), Parameter.of(value.text()));
        } else if (calls.isEmpty() || values.containsKey(name.text())) {
            values.put(name.text(), value.unquoted());
        } else {
            calls.element().locals().put(name.text(), value.unquoted());
        }
    }

    /** {@code // GBL name,name=default} */
    void declare(Operand operands) {
        List<Operand> declarations = operands.isEmpty() ? List.of(operands) : operands.split(',');
        for (Operand declaration : declarations) {
            int equals = declaration.text().indexOf('=');
            Operand name = equals < 0 ? declaration : declaration.slice(0, equals);
            Operand value = declaration.from(equals < 0 ? declaration.text().length() : equals + 1);
            if (Vocabulary.isValidSymbol(name, value, errors)) {
                values.putIfAbsent(name.text(), value.unquoted());
            }
        }
    }

    /**
     * {@code // IF (a op b)label}. The terms are found before substitution, since a symbol may be empty.
     *
     * @return the label, when the condition holds
     */
    Optional<Operand> test(Operand operands) {
        int close = closingParenthesis(operands.text());
        List<Operand> terms = close < 0 ? List.of() : words(operands.slice(1, close));
        List<Operand> after = words(operands.from(close + 1));
        if (terms.size() != 3 || after.isEmpty()) {
            errors.expected(operands, "A CONDITION AND A LABEL, AS IN ('&A' EQ 'YES')LABEL");
            return Optional.empty();
        }
        int order = compare(
                substitute(terms.get(0)).unquoted(), substitute(terms.get(2)).unquoted());
        boolean holds = switch (terms.get(1).text()) {
            case "EQ", "=" -> order == 0;
            case "NE", "¬=" -> order != 0;
            case "LT", "<" -> order < 0;
            case "LE", "<=" -> order <= 0;
            case "GT", ">" -> order > 0;
            case "GE", ">=" -> order >= 0;
            default -> {
                errors.expected(terms.get(1), "EQ, NE, LT, LE, GT OR GE");
                yield false;
            }
        };
        return holds ? Optional.of(substitute(after.get(0))) : Optional.empty();
    }

    private static int closingParenthesis(String text) {
        Nesting nesting = new Nesting();
        for (int i = 0; text.startsWith("(") && i < text.length(); i++) {
            nesting.pass(text.charAt(i));
            if (nesting.isOutermost()) {
                return i;
            }
        }
        return -1;
    }

    private static List<Operand> words(Operand text) {
        return text.split(' ').stream().filter(word -> !word.isEmpty()).toList();
    }

    /** Numbers compare as numbers, and other text in EBCDIC order. */
    private static int compare(String left, String right) {
        if (NUMBER.matcher(left).matches() && NUMBER.matcher(right).matches()) {
            return new BigInteger(left).compareTo(new BigInteger(right));
        }
        int length = Math.max(left.length(), right.length());
        return Arrays.compareUnsigned(Ebcdic.encode(left, length), Ebcdic.encode(right, length));
    }
}
