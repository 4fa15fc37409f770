package univac.cobol.source;

import univac.os3.program.SourceCard;

/**
 * A card of the program or of a COPY member.
 *
 * @param number the line's place in the program or the member, from 1
 */
public record SourceLine(SourceCard card, int number, boolean copied) {}
