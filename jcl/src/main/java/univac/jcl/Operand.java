package univac.jcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import univac.codes.text.Nesting;

/**
 * A stretch of a statement that remembers where each character was punched, through continuation and substitution.
 *
 * @param places by a character's index, or by the length for the end
 */
@API(status = API.Status.INTERNAL)
public record Operand(String text, IntFunction<Place> places) {
    /** Text that has no columns of its own, such as a symbol's value. */
    public static Operand at(Place place, String text) {
        return new Operand(text, index -> place);
    }

    public Place place() {
        return places.apply(0);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean is(String word) {
        return text.equals(word);
    }

    public boolean sameText(Operand other) {
        return is(other.text);
    }

    public Operand slice(int from, int to) {
        return new Operand(text.substring(from, to), index -> places.apply(from + index));
    }

    public Operand from(int start) {
        return slice(start, text.length());
    }

    public static Operand join(List<Operand> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Operand> byStart = new TreeMap<>();
        for (Operand part : parts) {
            byStart.put(text.length(), part);
            text.append(part.text);
        }
        return new Operand(text.toString(), index -> {
            Map.Entry<Integer, Operand> part = Objects.requireNonNull(byStart.floorEntry(index));
            return part.getValue().places.apply(index - part.getKey());
        });
    }

    /** The parts between the separators that are outside apostrophes and parentheses. Empty text has none. */
    public List<Operand> split(char separator) {
        List<Operand> parts = new ArrayList<>();
        Nesting nesting = new Nesting();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == separator && nesting.isOutermost()) {
                parts.add(slice(start, i));
                start = i + 1;
            }
            nesting.pass(text.charAt(i));
        }
        if (!isEmpty()) {
            parts.add(from(start));
        }
        return parts;
    }

    /** With capitals for the small letters outside apostrophes. */
    Operand inUpperCase() {
        char[] characters = text.toCharArray();
        Nesting nesting = new Nesting();
        for (int i = 0; i < characters.length; i++) {
            nesting.pass(characters[i]);
            if (!nesting.isQuoted() && characters[i] >= 'a' && characters[i] <= 'z') {
                characters[i] = Character.toUpperCase(characters[i]);
            }
        }
        return new Operand(new String(characters), places);
    }

    /** The members of a sublist; anything else is a list of itself. */
    public List<Operand> sublist() {
        boolean enclosed = text.startsWith("(") && text.endsWith(")");
        return enclosed ? slice(1, text.length() - 1).split(',') : List.of(this);
    }

    /** The KEY of KEY=value, or nothing for a positional operand. */
    String keyword() {
        int length = 0;
        while (length < text.length()
                && (Character.isLetterOrDigit(text.charAt(length)) || "$#@".indexOf(text.charAt(length)) >= 0)) {
            length++;
        }
        return text.startsWith("=", length) ? text.substring(0, length) : "";
    }

    Operand value() {
        return from(keyword().length() + 1);
    }

    public boolean isQuoted() {
        return text.length() >= 2 && text.startsWith("'") && text.endsWith("'");
    }

    public String unquoted() {
        return isQuoted() ? text.substring(1, text.length() - 1).replace("''", "'") : text;
    }
}
