package univac.console.panel;

import java.nio.file.Path;

/**
 * What the operator can do in the window. Each call returns at once.
 *
 * @deprecated It serves only {@link Window}.
 */
@Deprecated
public interface Hands {
    /** Enters a line at the console. */
    void enter(String line);

    /** Puts a deck in the reader, or an image on a drive. */
    void bring(Path file);

    void press(Button button);

    /** The operator has started typing, so a demonstration must give way. */
    void takeOver();
}
