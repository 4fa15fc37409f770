package univac.console.pdf;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Divides the text of a printer file into sheets. A form feed starts one, and a carriage return overprints. */
final class Sheets {
    static final int LINES = 66;
    static final int COLUMNS = 132;

    /** One printing on a line, which counts from zero. */
    record Stroke(int line, String text) {}

    private final Reader text;
    private final StringBuilder pending = new StringBuilder();
    private int ahead;

    /** The paper already stands at the top of a sheet, so a form feed at the very start moves nothing. */
    Sheets(Reader text) throws IOException {
        this.text = text;
        ahead = text.read();
        skip('\f');
    }

    Optional<List<Stroke>> next() throws IOException {
        if (ahead < 0) {
            return Optional.empty();
        }
        List<Stroke> strokes = new ArrayList<>();
        int line = 0;
        while (ahead >= 0 && ahead != '\f' && line < LINES) {
            String printed = readPrinting();
            if (!printed.isBlank()) {
                strokes.add(new Stroke(line, printed));
            }
            if (!skip('\r')) {
                skip('\n');
                line++;
            }
        }
        skip('\f');
        return Optional.of(strokes);
    }

    /** What is too long for the printer goes on to the next line. */
    private String readPrinting() throws IOException {
        pending.setLength(0);
        while (ahead >= 0 && "\r\n\f".indexOf(ahead) < 0 && pending.length() < COLUMNS) {
            pending.append((char) ahead);
            ahead = text.read();
        }
        return pending.toString();
    }

    private boolean skip(char control) throws IOException {
        boolean found = ahead == control;
        if (found) {
            ahead = text.read();
        }
        return found;
    }
}
