package univac.cobol.source;

/**
 * The unit that COPY and REPLACE compare: a literal with its quotation marks, a separator, or a run of other characters.
 *
 * @param debugging whether it stands on a debugging line
 */
record TextWord(String text, Position position, Token.Gap gap, boolean debugging) {
    boolean isLiteral() {
        return text.startsWith("\"") || text.startsWith("'");
    }

    boolean is(String word) {
        return text.equalsIgnoreCase(word);
    }

    boolean matches(TextWord other) {
        return (isLiteral() && other.isLiteral()) ? content().equals(other.content()) : is(other.text);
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
