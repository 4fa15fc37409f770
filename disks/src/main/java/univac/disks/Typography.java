package univac.disks;

import java.util.Optional;

/** The characters of books and word processors, and what someone who pastes them into a deck means by each. */
final class Typography {
    private Typography() {}

    /** None of these has an EBCDIC code, so nothing is lost. */
    static Optional<String> meant(int character) {
        return Optional.ofNullable(
                switch (character) {
                    case '\u2018', '\u2019', '\u201A', '\u201B', '\u2032' -> "'";
                    case '\u201C', '\u201D', '\u201E', '\u201F', '\u2033' -> "\"";
                    case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015', '\u2212' -> "-";
                    case '\u200B', '\u2060', '\uFEFF' -> "";
                    default ->
                        character > 0xFF && Character.getType(character) == Character.SPACE_SEPARATOR ? " " : null;
                });
    }
}
