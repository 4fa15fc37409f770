package univac.jcl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/** A job's symbols, and the statements that set and test them. */
final class Symbols {
    private static final String NAME = "[A-Za-z$#@][A-Za-z0-9$#@]*+";
    private static final Pattern REFERENCE = Pattern.compile("&&|&(" + NAME + ")\\.?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+");
    private static final int LONGEST_VALUE = 255;

    private final Map<String, String> values = new HashMap<>();
    private final Errors errors;

    Symbols(Errors errors) {
        this.errors = errors;
    }

    /** Replaces each reference by its value. An unset symbol is empty, and two ampersands stand for one. */
    Operand substitute(Operand operand) {
        List<Operand> parts = new ArrayList<>();
        Matcher reference = REFERENCE.matcher(operand.text());
        int start = 0;
        while (reference.find()) {
            String name = StringUtils.toRootUpperCase(reference.group(1));
            parts.add(operand.slice(start, reference.start()));
            parts.add(Operand.at(
                    operand.places().get(reference.start()), name == null ? "&" : values.getOrDefault(name, "")));
            start = reference.end();
        }
        parts.add(operand.from(start));
        return Operand.join(parts);
    }

    /** A card of embedded data under OPTION SUB. */
    Card substitute(Card card) {
        String text = substitute(Operand.at(card.at(1), card.text())).text().stripTrailing();
        if (text.length() > Card.COLUMNS) {
            errors.invalid(card.at(card.text().indexOf('&') + 1), "SYMBOLS MAKE THIS CARD LONGER THAN 80 COLUMNS");
        }
        return new Card(text, card.origin(), card.number());
    }

    /** {@code //name JSET value} */
    void set(Operand name, Operand value) {
        if (isValid(name, value)) {
            values.put(name.text(), value.unquoted());
        }
    }

    /** {@code // GBL name,name=default} */
    void declare(Operand operands) {
        List<Operand> declarations = operands.isEmpty() ? List.of(operands) : operands.split(',');
        for (Operand declaration : declarations) {
            int equals = declaration.text().indexOf('=');
            Operand name = equals < 0 ? declaration : declaration.slice(0, equals);
            Operand value = declaration.from(equals < 0 ? declaration.text().length() : equals + 1);
            if (isValid(name, value)) {
                values.putIfAbsent(name.text(), value.unquoted());
            }
        }
    }

    private boolean isValid(Operand name, Operand value) {
        if (!name.text().matches(NAME)) {
            errors.expected(name, "THE NAME OF A SYMBOL, STARTING WITH A LETTER");
        } else if (value.text().length() > LONGEST_VALUE) {
            errors.invalid(value, "THE VALUE OF A SYMBOL HAS AT MOST " + LONGEST_VALUE + " CHARACTERS");
        } else {
            return true;
        }
        return false;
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
            case "EQ" -> order == 0;
            case "NE" -> order != 0;
            case "LT" -> order < 0;
            case "LE" -> order <= 0;
            case "GT" -> order > 0;
            case "GE" -> order >= 0;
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
