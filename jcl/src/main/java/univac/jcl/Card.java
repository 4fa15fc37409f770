package univac.jcl;

/**
 * A card of a deck.
 *
 * @param text at most 80 characters, each of which has an EBCDIC code; trailing blanks may be missing
 * @param origin the deck's name
 * @param number the card's place in the deck, from 1
 */
public record Card(String text, String origin, int number) {
    static final int COLUMNS = 80;

    /** As the job log shows it. */
    public String listed() {
        return "%6d  %s".formatted(number, text);
    }

    Place at(int column) {
        return new Place(origin, number, column);
    }

    /** Whether the card is this two-character delimiter, perhaps with a comment. */
    boolean is(String delimiter) {
        return text.startsWith(delimiter) && (text.length() == 2 || text.charAt(2) == ' ');
    }
}
