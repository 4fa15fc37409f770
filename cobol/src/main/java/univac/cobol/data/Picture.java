package univac.cobol.data;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Editing;
import univac.cobol.ir.Format;

/** A PICTURE character-string, checked. Its symbols are kept with the usual point, comma and currency sign. */
final class Picture {

    private static final int MOST_SYMBOLS = 9_999_999;
    private static final int MOST_EDITED = 127;
    static final int MOST_EDITED_DIGITS = 30;
    private static final Pattern SYMBOL = Pattern.compile("(CR|DB|[^()])(?:\\(0*(\\d{1,7})\\))?");
    private static final Pattern EXTERNAL_FLOATING = Pattern.compile("[-+]9*[.V]?9*E[-+]99");
    private static final Pattern NUMERIC = Pattern.compile("S?(V?P++9++|9++P++V?|9*+V?9*+)");

    /** What SPECIAL-NAMES says of pictures. */
    record Signs(char currency, boolean decimalComma) {
        static final Signs USUAL = new Signs('$', false);

        /** Exchanges a symbol as written and the symbol as kept. */
        char exchange(char symbol) {
            if (decimalComma && (symbol == '.' || symbol == ',')) {
                return symbol == '.' ? ',' : '.';
            }
            return symbol == currency ? '$' : symbol == '$' ? currency : symbol;
        }
    }

    /** The message is the cause. */
    static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Invalid(String cause) {
            super(cause);
        }
    }

    private final String symbols;

    /** How often each symbol occurs, since a picture may stand for very many. */
    private final Map<Character, Integer> counts = new HashMap<>();

    private final Signs signs;
    private final Category category;

    /** The symbol that floats, or a blank. */
    private final char floating;

    private final int floatingStart;

    /** @param lengthCounter is given the number of symbols that the string stands for, before they are checked */
    Picture(String string, Signs signs, IntConsumer lengthCounter) {
        this.signs = signs;
        this.symbols = expand(string);
        lengthCounter.accept(symbols.length());
        this.category = classify();
        this.floating = "$+-"
                .chars()
                .filter(symbol -> count((char) symbol) > 1)
                .mapToObj(symbol -> (char) symbol)
                .findFirst()
                .orElse(' ');
        this.floatingStart = symbols.indexOf(floating);
        if (category == Category.NUMERIC || category == Category.NUMERIC_EDITED) {
            require(digits() > 0, "it has no place for a digit");
            int most = category == Category.NUMERIC ? Format.MOST_LONG_DIGITS : MOST_EDITED_DIGITS;
            require(digits() + count('P') <= most, "such a number may have at most " + most + " digits");
        }
        if (category == Category.NUMERIC_EDITED) {
            checkEditing();
        }
    }

    private String expand(String string) {
        StringBuilder expanded = new StringBuilder();
        Matcher matcher = SYMBOL.matcher(string);
        for (int at = 0; at < string.length(); at = matcher.end()) {
            require(
                    matcher.region(at, string.length()).lookingAt(),
                    "parentheses must hold a count, and follow a symbol");
            String symbol = matcher.group(1);
            int times = matcher.group(2) == null ? 1 : Integer.parseInt(matcher.group(2));
            require(times > 0, "a count must be at least 1");
            require(
                    expanded.length() + times <= MOST_SYMBOLS,
                    "an item may have at most " + MOST_SYMBOLS + " characters");
            if (symbol.length() == 1) {
                char kept = symbol.charAt(0) == Character.toUpperCase(signs.currency())
                        ? '$'
                        : signs.exchange(symbol.charAt(0));
                require("AX9SVPZ*B0/,.+-$E".indexOf(kept) >= 0, "'" + symbol + "' is not a picture symbol");
                symbol = String.valueOf(kept);
            }
            symbol.chars().forEach(letter -> counts.merge((char) letter, times, Integer::sum));
            expanded.append(symbol.repeat(times));
        }
        return expanded.toString();
    }

    private Category classify() {
        if (count('A') + count('X') > 0) {
            require(hasOnly("AX9B0/"), "A and X can be mixed only with 9, B, 0 and /");
            if (!hasOnly("AX9")) {
                return Category.ALPHANUMERIC_EDITED;
            }
            return hasOnly("A") ? Category.ALPHABETIC : Category.ALPHANUMERIC;
        }
        if (symbols.contains("E")) {
            require(
                    EXTERNAL_FLOATING.matcher(symbols).matches() && count('9') > 2 && count('9') <= Format.MOST_DIGITS,
                    "a floating picture has the form +9.99E+99");
            return Category.EXTERNAL_FLOATING;
        }
        if (hasOnly("S9VP")) {
            require(
                    NUMERIC.matcher(symbols).matches(),
                    "S must come first, V only once, and P at one end of the digits");
            return Category.NUMERIC;
        }
        return Category.NUMERIC_EDITED;
    }

    private void checkEditing() {
        require(size() <= MOST_EDITED, "an edited number may have at most " + MOST_EDITED + " characters");
        require(count('S') == 0, "S cannot be used with editing; use + or -");
        require(count('.') + count('V') <= 1, "it has more than one decimal point");
        require(
                Math.min(1, count('+')) + Math.min(1, count('-')) + count('C') + count('D') <= 1,
                "it has more than one kind of sign");
        require(
                StringUtils.containsNone(symbols, 'C', 'D') || symbols.endsWith("CR") || symbols.endsWith("DB"),
                "CR and DB must come last");
        long suppressors = "Z*$+-"
                .chars()
                .filter(symbol -> count((char) symbol) > (symbol == 'Z' || symbol == '*' ? 0 : 1))
                .count();
        require(suppressors <= 1, "only one of Z, * and a floating symbol may be used");
        int lastSuppressor = StringUtils.lastIndexOfAny(symbols, "Z", "*", String.valueOf(floating));
        require(count('9') == 0 || lastSuppressor < symbols.indexOf('9'), "zero suppression cannot come after a 9");
        require(count('9') == 0 || lastSuppressor < point(), "zero suppression after the point must cover every digit");
        int firstDigit =
                IntStream.range(0, symbols.length()).filter(this::isDigit).min().orElseThrow();
        int lastDigit =
                IntStream.range(0, symbols.length()).filter(this::isDigit).max().orElseThrow();
        for (int i = firstDigit; i < lastDigit; i++) {
            require(
                    isDigit(i) || "$+-P".indexOf(symbols.charAt(i)) < 0,
                    "a sign, currency symbol or P cannot stand among the digits");
        }
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new Invalid(cause);
        }
    }

    private int count(char symbol) {
        return counts.getOrDefault(symbol, 0);
    }

    private boolean hasOnly(String allowed) {
        return counts.keySet().stream().allMatch(symbol -> allowed.indexOf(symbol) >= 0);
    }

    private boolean isDigit(int index) {
        char symbol = symbols.charAt(index);
        return symbol == '9' || symbol == 'Z' || symbol == '*' || (symbol == floating && index > floatingStart);
    }

    private int digitsFrom(int index) {
        return (int)
                IntStream.range(index, symbols.length()).filter(this::isDigit).count();
    }

    /** The index of the decimal point, written or assumed. */
    private int point() {
        int scaling = symbols.indexOf('P');
        if (scaling >= 0 && digitsFrom(scaling) > 0) {
            return scaling;
        }
        int written = StringUtils.indexOfAny(symbols, '.', 'V');
        return written < 0 ? symbols.length() : written;
    }

    Category category() {
        return category;
    }

    int size() {
        return symbols.length() - count('S') - count('V') - count('P');
    }

    int digits() {
        return digitsFrom(0);
    }

    int scale() {
        int fraction = digitsFrom(point());
        return fraction > 0 ? fraction + count('P') : -count('P');
    }

    boolean signed() {
        return symbols.startsWith("S");
    }

    /** The type of a DISPLAY item with this picture, unless it is plain numeric. */
    Type type(boolean blankWhenZero) {
        return switch (category) {
            case NUMERIC, NUMERIC_EDITED -> Type.of(new Format.Edited(digits(), scale(), editing(blankWhenZero)));
            case ALPHANUMERIC_EDITED, EXTERNAL_FLOATING -> new Type(category, null, symbols, false);
            default -> new Type(category, null, "", false);
        };
    }

    private Editing editing(boolean blankWhenZero) {
        StringBuilder roles = new StringBuilder();
        StringBuilder positive = new StringBuilder();
        StringBuilder negative = new StringBuilder();
        StringBuilder starred = new StringBuilder();
        int point = point();
        for (int i = 0; i < symbols.length(); i++) {
            char symbol = symbols.charAt(i);
            if ("SVP".indexOf(symbol) >= 0) {
                continue;
            }
            boolean credit = "CRD".indexOf(symbol) >= 0 || (symbol == 'B' && i > 0 && symbols.charAt(i - 1) == 'D');
            char shown = isDigit(i) || (symbol == 'B' && !credit) ? ' ' : signs.exchange(symbol);
            roles.append(role(i, point, credit));
            positive.append(credit || shown == '-' ? ' ' : shown);
            negative.append(shown == '+' ? '-' : shown);
            starred.append(symbol == '.' ? shown : '*');
        }
        char fill = count('*') > 0 ? '*' : ' ';
        String zero = null;
        if (count('9') == 0 && fill == '*') {
            zero = starred.toString();
        } else if (count('9') == 0 || blankWhenZero) {
            zero = " ".repeat(size());
        }
        return new Editing(roles.toString(), positive.toString(), negative.toString(), fill, zero);
    }

    private char role(int index, int point, boolean credit) {
        char symbol = symbols.charAt(index);
        if (isDigit(index)) {
            return symbol == '9' || index > point ? Editing.DIGIT : Editing.SUPPRESSED;
        }
        if (symbol == floating) {
            return Editing.FLOATING;
        }
        return "B0/,".indexOf(symbol) >= 0 && !credit && index < point ? Editing.INSERTED : Editing.FIXED;
    }
}
