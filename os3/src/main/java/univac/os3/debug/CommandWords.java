package univac.os3.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a command, in capitals but for text in apostrophes. */
final class CommandWords {
    private static final Pattern WORD =
            Pattern.compile("\\s*(?:([CXcx]?)('[^']*+(?:''[^']*+)*+')|([<>]=|<>|[\\w$#@.-][\\w$#@.-]*|\\S))");

    /** Commands and subscripts nest, so these also bound the depth of the stack. */
    private static final int MOST_WORDS = 1000;

    private static final int LONGEST_WORD = 1000;

    private final List<String> words = new ArrayList<>();
    private int next;

    CommandWords(String command) {
        Matcher word = WORD.matcher(command);
        while (word.find()) {
            if (words.size() == MOST_WORDS) {
                throw new BadCommand("A LINE OF COMMANDS HAS AT MOST " + MOST_WORDS + " WORDS");
            }
            if (word.group(2) == null && word.group(3).length() > LONGEST_WORD) {
                throw new BadCommand("A NAME OR A NUMBER HAS AT MOST " + LONGEST_WORD + " CHARACTERS");
            }
            words.add(
                    word.group(2) == null
                            ? word.group(3).toUpperCase(Locale.ROOT)
                            : word.group(1).toUpperCase(Locale.ROOT) + word.group(2));
        }
    }

    boolean atEnd() {
        return next == words.size();
    }

    /** The next word, or nothing. */
    String peek() {
        return atEnd() ? "" : words.get(next);
    }

    String take(String wanted) {
        if (atEnd()) {
            throw expected(wanted);
        }
        return words.get(next++);
    }

    /** The next word, which must fit a pattern. */
    String take(String pattern, String wanted) {
        if (!peek().matches(pattern)) {
            throw expected(wanted);
        }
        return take(wanted);
    }

    boolean accept(String word) {
        boolean there = peek().equals(word);
        next += there ? 1 : 0;
        return there;
    }

    int number(String wanted) {
        return Integer.parseInt(take("0*[1-9]\\d{0,8}", wanted));
    }

    /** A number, if one comes next. */
    int numberOr(int usual) {
        return peek().matches("\\d+") ? number("A COUNT FROM 1") : usual;
    }

    int hex(String wanted) {
        return Integer.parseInt(take("0*[0-9A-F]{1,6}", wanted), 16);
    }

    int mark() {
        return next;
    }

    /** What has been taken since a mark. */
    String since(int mark) {
        return String.join(" ", words.subList(mark, next)).replaceAll(" ?([(,+]) ?| (\\))", "$1$2");
    }

    void finish() {
        if (!atEnd()) {
            throw expected("THE END OF THE COMMAND");
        }
    }

    BadCommand expected(String wanted) {
        return new BadCommand("EXPECTED " + wanted + (atEnd() ? " AT THE END" : ", NOT " + peek()));
    }
}
