package univac.console.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Blanks the control characters that a terminal would obey, since a job may print any bytes at all. */
public final class ScreenWriter extends Writer {
    private final Writer screen;
    private @Nullable IOException fault;

    public ScreenWriter(Writer screen) {
        this.screen = screen;
    }

    @Override
    public void write(char[] text, int offset, int length) {
        char[] shown = Arrays.copyOfRange(text, offset, offset + length);
        for (int i = 0; i < length; i++) {
            char character = shown[i];
            if (Character.isISOControl(character) && character != '\n' && character != '\f' && character != '\r') {
                shown[i] = ' ';
            }
        }
        try {
            screen.write(shown);
        } catch (IOException refused) {
            fault = refused;
        }
    }

    @Override
    public void flush() {
        try {
            screen.flush();
        } catch (IOException refused) {
            fault = refused;
        }
    }

    /** Why text was lost, unless it is only that a reader such as head has had enough. */
    public Optional<IOException> loss() {
        return Optional.ofNullable(fault).filter(cause -> !"Broken pipe".equals(cause.getMessage()));
    }

    @Override
    public void close() throws IOException {
        screen.close();
    }
}
