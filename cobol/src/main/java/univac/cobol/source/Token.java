package univac.cobol.source;

import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * A word, literal or symbol.
 *
 * @param text in capitals, but for a nonnumeric literal, which is given without its quotation marks
 */
public record Token(Kind kind, String text, Position position, Gap gap) {
    /** What the token is. A NAME is any word that is not reserved. */
    public enum Kind {
        NAME,
        RESERVED,
        NUMBER,
        TEXT,
        PICTURE,
        SYMBOL,
        END
    }

    /** What lies between the token and the one before. */
    public enum Gap {
        NONE,
        SPACE,
        COMMA
    }

    /** Whether this is the given word or symbol. */
    public boolean is(String word) {
        return kind != Kind.TEXT && kind != Kind.PICTURE && text.equals(word);
    }

    public boolean isUnsignedInteger() {
        return kind == Kind.NUMBER && StringUtils.isNumeric(text);
    }

    public String describe() {
        return switch (kind) {
            case END -> "the end of the program";
            case TEXT -> "the literal \"" + StringUtils.abbreviate(text, 30) + "\"";
            default -> is(".") ? "a period" : text;
        };
    }

    public static String capitals(String text) {
        return Ebcdic.capitals(text);
    }
}
