package univac.cobol.source;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The program text of a card and of the cards that continue it. */
final class LogicalLine {
    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Position> starts = new TreeMap<>();
    private final boolean debugging;
    private final int indent;
    private char openQuote;

    LogicalLine(String first, Position position, boolean debugging) {
        this.debugging = debugging;
        this.indent = first.length() - first.stripLeading().length();
        append(first, position);
    }

    void append(String more, Position position) {
        Limit.LINE.check(text.length() + more.length(), position);
        starts.put(text.length(), position);
        for (int i = 0; i < more.length(); i++) {
            char character = more.charAt(i);
            if (openQuote == 0 && more.startsWith("*>", i)) {
                return;
            }
            if (character == openQuote) {
                openQuote = 0;
            } else if (openQuote == 0 && (character == '"' || character == '\'')) {
                openQuote = character;
            }
            text.append(character);
        }
    }

    boolean endsInsideLiteral() {
        return openQuote != 0;
    }

    char lastCharacter() {
        return text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    }

    void stripTrailing() {
        while (!text.isEmpty() && Character.isWhitespace(lastCharacter())) {
            text.setLength(text.length() - 1);
        }
    }

    String text() {
        return text.toString();
    }

    /** Blanks before the first word, counted from the start of area A. */
    int indent() {
        return indent;
    }

    boolean debugging() {
        return debugging;
    }

    Position position(int offset) {
        Map.Entry<Integer, Position> start = Objects.requireNonNull(starts.floorEntry(offset));
        return start.getValue().plus(offset - start.getKey());
    }
}
