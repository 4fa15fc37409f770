package univac.console.cobol.source;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.disks.Typography;

/**
 * Puts a character of EBCDIC in place of each that it lacks, such as the lines of a box or a tick in a literal. One stands
 * for one, so that columns and lengths stay as their author saw them.
 */
final class Lookalikes {
    private static final String HORIZONTAL = "─━┄┅┈┉╌╍";
    private static final String VERTICAL = "│┃┆┇┊┋╎╏║";

    private int count;
    private String first = "";

    /** Typographic quotation marks and dashes are left to the keypunch, which has its own warning for them. */
    String replace(String line, int number) {
        StringBuilder plain = new StringBuilder();
        for (int character :
                Normalizer.normalize(line, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Ebcdic.canEncode(character) || Typography.meant(character).isPresent()) {
                plain.appendCodePoint(character);
            } else if (!Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(character))) {
                plain.append(nearest(character));
                if (count++ == 0) {
                    first = String.format(
                            Locale.ROOT,
                            "%d:%d: warning: EBCDIC has no character U+%04X, so it is read as '%c'.",
                            number,
                            plain.length(),
                            character,
                            nearest(character));
                }
            }
        }
        return plain.toString();
    }

    /** One line for the whole file, to follow its name and a colon. */
    Optional<String> warning() {
        String more = count > 1 ? " Like characters stand in for " + (count - 1) + " more." : "";
        return count == 0 ? Optional.empty() : Optional.of(first + more);
    }

    private static char nearest(int character) {
        if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(character))) {
            if (HORIZONTAL.indexOf(character) >= 0) {
                return '-';
            }
            if (VERTICAL.indexOf(character) >= 0) {
                return '|';
            }
            return character == '═' ? '=' : '+';
        }
        char unaccented = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .charAt(0);
        return switch (character) {
            // The code pages that have the euro put it where the older ones have the sign for any currency.
            case '€' -> '¤';
            case '→', '►', '▶' -> '>';
            case '←', '◄', '◀' -> '<';
            case '•', '●', '★', '✓', '✔' -> '*';
            case '█', '▓', '▒', '░', '■' -> '#';
            default -> Character.isLetter(unaccented) && Ebcdic.canEncode(unaccented) ? unaccented : '?';
        };
    }
}
