package univac.panel.room;

import java.util.Locale;
import univac.codes.text.Plural;

/** Wording that the room and its views share. */
public final class Words {
    private Words() {}

    /** Such as "1 card" or "2,000 cards". */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s", count, Plural.noun(count, noun));
    }
}
