package univac.os3.program;

/**
 * A card of embedded data or of a source module.
 *
 * @param text at most 80 characters, each of which has an EBCDIC code; trailing blanks may be missing
 * @param origin the deck's file name, or the module's name
 * @param number the card's place in its origin, from 1
 */
public record SourceCard(String text, String origin, int number) {}
