package univac.codes.text;

import java.util.ArrayList;
import java.util.List;

/** Follows apostrophes and parentheses along a statement, one character at a time. */
public final class Nesting {
    private static final String ATTRIBUTES = "LTKNSIltknsi";

    private boolean quoted;
    private int depth;

    /** Cuts text at each separator that is outside apostrophes and parentheses. There is always one part at least. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        Nesting nesting = new Nesting();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == separator && nesting.isOutermost()) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
            nesting.pass(text.charAt(at));
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Whether an apostrophe of assembler source belongs to an attribute, as in L'NAME, and so opens no string. */
    public static boolean isAttributeQuote(String text, int index) {
        if (index < 1 || index + 1 >= text.length() || ATTRIBUTES.indexOf(text.charAt(index - 1)) < 0) {
            return false;
        }
        char before = index > 1 ? text.charAt(index - 2) : ' ';
        char after = text.charAt(index + 1);
        boolean endsLongerWord = isSymbolLetter(before) || (before >= '0' && before <= '9') || before == '&';
        return !endsLongerWord && (isSymbolLetter(after) || after == '&' || after == '*' || after == '=');
    }

    /** Whether a symbol of assembler source may start with this character. */
    public static boolean isSymbolLetter(char character) {
        return (character >= 'A' && character <= 'Z')
                || (character >= 'a' && character <= 'z')
                || "$#@?_".indexOf(character) >= 0;
    }

    public void pass(char character) {
        if (character == '\'') {
            quoted = !quoted;
        } else if (!quoted && character == '(') {
            depth++;
        } else if (!quoted && character == ')') {
            depth--;
        }
    }

    /** Passes a character of assembler source, in which the apostrophe of an attribute opens no string. */
    public void passAssembler(String text, int index) {
        char character = text.charAt(index);
        if (character != '\'' || quoted || !isAttributeQuote(text, index)) {
            pass(character);
        }
    }

    public boolean isQuoted() {
        return quoted;
    }

    /** How many parentheses are open. It is negative if more have been closed than opened. */
    public int depth() {
        return depth;
    }

    public boolean isOutermost() {
        return !quoted && depth == 0;
    }
}
