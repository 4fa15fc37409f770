package univac.codes.text;

import java.nio.file.Path;

/** Writes the parts of a command that a message offers for a person to paste. */
public final class Shell {
    private Shell() {}

    /** A file's name as one word, which no command would take for an option. */
    public static String word(Path file) {
        String name = file.toString().startsWith("-") ? "./" + file : file.toString();
        return name.matches("[\\w./:,+=@%\\\\-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
