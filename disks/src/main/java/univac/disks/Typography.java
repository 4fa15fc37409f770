package univac.disks;

import java.util.Optional;

/** The characters of books and word processors, and what someone who pastes them into a deck means by each. */
public final class Typography {
    private Typography() {}

    /** None of these has an EBCDIC code, so nothing is lost. */
    public static Optional<String> meant(int character) {
        return Optional.ofNullable(
                switch (character) {
                    case '\u2018', '\u2019', '\u201A', '\u201B', '\u2032' -> "'";
                    case '\u201C', '\u201D', '\u201E', '\u201F', '\u2033' -> "\"";
                    case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2015', '\u2212' -> "-";
                    case '\u200B', '\u2060', '\uFEFF' -> "";
                    case '\u2044', '\u2215' -> "/";
                    case '\u2217' -> "*";
                    case '\u2223' -> "|";
                    case '\u2026' -> "...";
                    case '\uFB00' -> "ff";
                    case '\uFB01' -> "fi";
                    case '\uFB02' -> "fl";
                    default ->
                        character > 0xFF && Character.getType(character) == Character.SPACE_SEPARATOR ? " " : null;
                });
    }

    /** The words of the warning that a character is taken for this text. */
    public static String reading(int character, String meant) {
        return name(character) + " is read as " + (meant.isEmpty() ? "nothing" : meant.isBlank() ? "a blank" : meant);
    }

    static String name(int character) {
        String name = Character.getName(character);
        return "U+%04X".formatted(character) + (name == null ? "" : " (" + name + ")");
    }
}
