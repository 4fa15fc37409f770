package univac.asm.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.text.Nesting;

/** A position in an operand field, and the pieces from which all operands are built. */
public final class Cursor {
    public static final int LONGEST_SYMBOL = 63;

    private static final int DEEPEST = 50;
    private static final char END = '\uFFFF';

    private final String text;
    private int position;
    private int depth;

    public Cursor(String text) {
        this.text = text;
    }

    public static boolean isLetter(char c) {
        return Nesting.isSymbolLetter(c);
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isSymbol(String text) {
        Cursor in = new Cursor(text);
        return isLetter(in.peek()) && in.word().length() <= LONGEST_SYMBOL && in.atEnd();
    }

    /** How many commas, opening parentheses and operators there are outside quotes. */
    public static int separators(String text) {
        int count = 0;
        Nesting nesting = new Nesting();
        for (int at = 0; at < text.length(); at++) {
            nesting.passAssembler(text, at);
            count += !nesting.isQuoted() && ",(+-*/=<>".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
        }
        return count;
    }

    /** Cuts a list at the commas outside quotes and parentheses. An empty text is an empty list. */
    public static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        Cursor in = new Cursor(list);
        if (!in.atEnd()) {
            do {
                items.add(in.item());
            } while (in.accept(','));
            in.expectEnd();
        }
        return items;
    }

    /** The text up to the next comma or closing parenthesis that is outside quotes and parentheses. */
    public String item() {
        int start = position;
        int open = 0;
        while (!atEnd() && (open > 0 || (peek() != ',' && peek() != ')'))) {
            if (peek() == '\'' && !Nesting.isAttributeQuote(text, position)) {
                quoted();
            } else {
                char next = next();
                open += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
        }
        if (open > 0) {
            throw expected("A closing parenthesis");
        }
        return since(start);
    }

    public int position() {
        return position;
    }

    public void moveTo(int other) {
        position = other;
    }

    public String since(int start) {
        return text.substring(start, position);
    }

    public boolean atEnd() {
        return position >= text.length();
    }

    public char peek() {
        return peek(0);
    }

    /** The character so far ahead, a letter as a capital. */
    public char peek(int ahead) {
        return position + ahead < text.length() ? Ebcdic.capital(text.charAt(position + ahead)) : END;
    }

    /** Takes one character, as it was written. */
    public char next() {
        return text.charAt(position++);
    }

    public boolean accept(char wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    /** Takes a letter and an apostrophe. */
    public boolean acceptAttribute(char letter) {
        boolean found = peek() == letter && peek(1) == '\'';
        position += found ? 2 : 0;
        return found;
    }

    /** Takes a whole word, and the blanks before it. */
    public boolean acceptWord(String wanted) {
        int start = position;
        skipBlanks();
        if (word().equals(wanted)) {
            return true;
        }
        position = start;
        return false;
    }

    public void skipBlanks() {
        while (peek() == ' ') {
            position++;
        }
    }

    public void expect(char wanted) {
        if (!accept(wanted)) {
            throw expected(
                    switch (wanted) {
                        case ',' -> "A comma";
                        case '(' -> "An opening parenthesis";
                        case ')' -> "A closing parenthesis";
                        case '\'' -> "An apostrophe";
                        default -> "The character " + wanted;
                    });
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw expected("The end of the operands");
        }
    }

    /** The letters and digits that come next, if any, in capitals. */
    public String word() {
        int start = position;
        while (isLetter(peek()) || isDigit(peek())) {
            position++;
        }
        return since(start).toUpperCase(Locale.ROOT);
    }

    public String symbol() {
        if (!isLetter(peek())) {
            throw expected("A symbol");
        }
        int start = position;
        String symbol = word();
        if (symbol.length() > LONGEST_SYMBOL) {
            throw new SourceError(start, "A symbol has at most " + LONGEST_SYMBOL + " characters.");
        }
        return symbol;
    }

    public int decimal() {
        int start = position;
        if (!isDigit(peek())) {
            throw expected("A number");
        }
        long value = 0;
        while (isDigit(peek())) {
            value = value * 10 + (next() - '0');
            if (value > Integer.MAX_VALUE) {
                throw new SourceError(start, "The number is greater than " + Integer.MAX_VALUE + ".");
            }
        }
        return (int) value;
    }

    /** What stands between apostrophes, where two stand for one. */
    public String quoted() {
        int start = position;
        expect('\'');
        StringBuilder content = new StringBuilder();
        while (!accept('\'') || peek() == '\'') {
            if (atEnd()) {
                throw new SourceError(start, "The closing apostrophe is missing.");
            }
            content.append(next());
        }
        return content.toString();
    }

    /** As {@link #quoted}, where two ampersands also stand for one. */
    public String characters() {
        return quoted().replace("&&", "&");
    }

    public boolean atSelfDefiningTerm() {
        return isDigit(peek()) || (peek(1) == '\'' && "XBC".indexOf(peek()) >= 0);
    }

    /** A term such as 12, X'0C', B'1100' or C'A'. */
    public int selfDefiningTerm() {
        if (isDigit(peek())) {
            return decimal();
        }
        int start = position;
        char type = peek();
        position++;
        byte[] bytes = type == 'C' ? Ebcdic.encode(characters()) : digits(quoted(), type == 'X' ? 16 : 2, start);
        if (bytes.length == 0 || bytes.length > Integer.BYTES) {
            throw new SourceError(start, "A self-defining term has from one to four bytes.");
        }
        return new BigInteger(1, bytes).intValue();
    }

    /** The fewest bytes that hold all these binary or hexadecimal digits. */
    public static byte[] digits(String digits, int radix, int position) {
        if (digits.isEmpty() || !digits.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
            throw new SourceError(position, "'" + digits + "' is not " + (radix == 2 ? "binary." : "hexadecimal."));
        }
        int bits = digits.length() * Integer.numberOfTrailingZeros(radix);
        return Bytes.rightAligned(new BigInteger(digits, radix).toByteArray(), (bits + 7) / 8, 0);
    }

    /** Counts a level of nesting, to be ended by {@link #leave}. */
    public void enter() {
        if (++depth > DEEPEST) {
            throw error("The expression is nested more than " + DEEPEST + " deep.");
        }
    }

    public void leave() {
        depth--;
    }

    public SourceError expected(String what) {
        return error(what + " is expected "
                + (atEnd()
                        ? "at the end of the operands."
                        : "before " + StringUtils.abbreviate(text.substring(position), 20)));
    }

    public SourceError error(String cause) {
        return new SourceError(position, cause);
    }
}
