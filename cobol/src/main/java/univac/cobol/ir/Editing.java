package univac.cobol.ir;

import org.jspecify.annotations.Nullable;

/**
 * A numeric editing picture, analysed. Each string has a character for each position of the item.
 *
 * @param roles what each position does: one of the constants here
 * @param template the fixed characters, as for a number that is not negative
 * @param negativeTemplate the same for a negative number; a floating symbol stands at its first position
 * @param fill what replaces a suppressed zero
 * @param zero the whole item when the number is zero, if that is not what editing would give
 */
public record Editing(
        String roles,
        String template,
        String negativeTemplate,
        char fill,
        @Nullable String zero) {
    /** A digit that is always shown. */
    public static final char DIGIT = '9';
    /** A digit that gives way to the fill character when it is a leading zero. */
    public static final char SUPPRESSED = 'Z';
    /** The first position of a floating string, which never holds a digit. */
    public static final char FLOATING = 'F';
    /** An inserted character that is suppressed with the zeros before it. */
    public static final char INSERTED = 'I';
    /** A character that is always there. */
    public static final char FIXED = '.';

    public boolean isDigit(int position) {
        return roles.charAt(position) == DIGIT || roles.charAt(position) == SUPPRESSED;
    }
}
