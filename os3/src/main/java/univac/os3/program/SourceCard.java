package univac.os3.program;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * A card of embedded data or of a source module.
 *
 * @param text at most 80 characters, each of which has an EBCDIC code; trailing blanks may be missing
 * @param origin the deck's file name, or the module's name
 * @param number the card's place in its origin, from 1
 */
public record SourceCard(String text, String origin, int number) {
    private static final int COLUMNS = 80;
    private static final int BEFORE_SEQUENCE = 72;

    /** Whether it has nothing but perhaps a sequence number. */
    public boolean isBlank() {
        return StringUtils.left(text, BEFORE_SEQUENCE).isBlank();
    }

    /** The cards of a source or macro module, as a library holds it. */
    public static List<SourceCard> ofModule(byte[] module, String origin) {
        return IntStream.range(0, module.length / COLUMNS)
                .mapToObj(i -> new SourceCard(
                        Ebcdic.decode(module, i * COLUMNS, COLUMNS).stripTrailing(), origin, i + 1))
                .toList();
    }
}
