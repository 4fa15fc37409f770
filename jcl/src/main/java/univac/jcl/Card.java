package univac.jcl;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/**
 * A card of a deck.
 *
 * @param text at most 80 characters, each of which has an EBCDIC code; trailing blanks may be missing
 * @param origin the deck's name
 * @param number the card's place in the deck, from 1
 */
public record Card(String text, String origin, int number) {
    @API(status = API.Status.INTERNAL)
    public static final int COLUMNS = 80;

    /** The columns after these are for a sequence number. */
    @API(status = API.Status.INTERNAL)
    public static final int BEFORE_SEQUENCE = 72;

    /** As the job log shows it. */
    public String listed() {
        return String.format(Locale.ROOT, "%6d  %s", number, text);
    }

    @API(status = API.Status.INTERNAL)
    public Place at(int column) {
        return new Place(origin, number, column);
    }

    /** Whether it has nothing but perhaps a sequence number. */
    boolean isBlank() {
        return StringUtils.left(text, BEFORE_SEQUENCE).isBlank();
    }

    /** What the card adds to the depth of embedded data. */
    @API(status = API.Status.INTERNAL)
    public int nesting() {
        return is("/$") ? 1 : is("/*") ? -1 : 0;
    }

    /** Whether the card is this two-character delimiter, perhaps with a comment. */
    @API(status = API.Status.INTERNAL)
    public boolean is(String delimiter) {
        return text.startsWith(delimiter) && (text.length() == 2 || text.charAt(2) == ' ');
    }
}
