package univac.cobol.source;

import java.util.Locale;

/**
 * The unit that COPY and REPLACE compare: a literal with its quotation marks, a separator, or a run of other characters.
 *
 * @param debugging whether it stands on a debugging line
 */
record TextWord(String text, Position position, Token.Gap gap, boolean debugging) {
    /** Counts a word that has been read, or put in by a replacement. */
    void spend(Diagnostics diagnostics) {
        diagnostics.spend(Limit.WORDS, 1, position);
        diagnostics.spend(Limit.CHARACTERS, text.length(), position);
    }

    boolean isLiteral() {
        return text.startsWith("\"") || text.startsWith("'");
    }

    boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }

    /** What is equal in words that match: neither case nor the kind of quotation mark counts. */
    String key() {
        return isLiteral() ? '"' + content() : text.toLowerCase(Locale.ROOT);
    }

    /** The characters that a literal stands for, or any other word in capitals. */
    String content() {
        if (!isLiteral()) {
            return Token.capitals(text);
        }
        String quote = text.substring(0, 1);
        return text.substring(1, text.length() - 1).replace(quote + quote, quote);
    }
}
