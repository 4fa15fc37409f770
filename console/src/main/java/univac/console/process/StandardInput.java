package univac.console.process;

import java.io.InputStream;

/** The parent of every command, which has the standard input that the command was given. */
public interface StandardInput {
    InputStream stream();

    /** Whether a person is typing it. */
    default boolean isTerminal() {
        return stream().equals(System.in) && Launcher.inputIsTerminal();
    }
}
