package univac.console;

import java.io.IOException;
import java.io.Writer;

/** Blanks the control characters that a terminal would obey, since a job may print any bytes at all. */
final class ScreenWriter extends Writer {
    private final Writer screen;

    ScreenWriter(Writer screen) {
        this.screen = screen;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        char[] shown = new char[length];
        for (int i = 0; i < length; i++) {
            char character = text[offset + i];
            boolean paperMotion = character == '\n' || character == '\f' || character == '\r';
            shown[i] = Character.isISOControl(character) && !paperMotion ? ' ' : character;
        }
        screen.write(shown);
    }

    @Override
    public void flush() throws IOException {
        screen.flush();
    }

    @Override
    public void close() throws IOException {
        screen.close();
    }
}
