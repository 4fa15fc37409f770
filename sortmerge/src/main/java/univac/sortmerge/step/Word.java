package univac.sortmerge.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import univac.os3.program.SourceCard;

/**
 * A part of a control card. Where it is not what is asked for, the fault is noted and a harmless value is given, so
 * that the checking can go on.
 *
 * @param text in capitals
 * @param column counts from 1
 */
public record Word(String text, SourceCard card, int column, Faults faults) {
    private static final int MOST_DIGITS = 9;

    public boolean isBlank() {
        return text.isBlank();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    /** Its text with any small letters, for where it stands for data. */
    public String asPunched() {
        return StringUtils.rightPad(StringUtils.mid(card.text(), column - 1, text.length()), text.length());
    }

    public String place() {
        return "CARD " + card.number() + ", COLUMN " + column;
    }

    public void reject(String cause) {
        faults.error(this, cause);
    }

    /** Gives the condition, and notes the fault if it is false. */
    public boolean require(boolean condition, String cause) {
        if (!condition) {
            reject(cause);
        }
        return condition;
    }

    /** Its characters from one index up to another, as far as it has them. */
    public Word part(int from, int to) {
        return new Word(StringUtils.substring(text, from, to), card, column + from, faults);
    }

    /** The parts between separators. */
    public List<Word> split(char separator) {
        List<Word> parts = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
            parts.add(part(from, to));
            from = to + 1;
        }
        parts.add(part(from, text.length()));
        return parts;
    }

    /** A word of a list, or an empty one after this if the list has ended. */
    public Word item(List<Word> list, int index) {
        return index < list.size() ? list.get(index) : part(text.length(), text.length());
    }

    /** Its value as a decimal number, which may have blanks on its left. */
    public int number(String what, int least, int most) {
        String digits = text.stripLeading();
        boolean numeric =
                !digits.isEmpty() && digits.length() <= MOST_DIGITS && StringUtils.containsOnly(digits, "0123456789");
        int value = numeric ? Integer.parseInt(digits) : -1;
        if (value < least || value > most) {
            reject(what + " MUST BE A NUMBER FROM " + least + " TO " + most + found());
            return least;
        }
        return value;
    }

    public int numberOr(int usual, String what, int least, int most) {
        return isBlank() ? usual : number(what, least, most);
    }

    /** Which of these it is, without its blanks. An empty choice allows a blank word. */
    public String choice(String what, String... choices) {
        String word = text.stripTrailing();
        if (ArrayUtils.contains(choices, word)) {
            return word;
        }
        List<String> names = Stream.of(choices)
                .map(choice -> choice.isEmpty() ? "BLANK" : choice)
                .toList();
        int last = names.size() - 1;
        reject(what + " MUST BE " + (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " OR ")
                + names.get(last) + found());
        return choices[0];
    }

    private String found() {
        return isBlank() ? ", AND IS MISSING" : ", NOT '" + text + "'";
    }
}
