package univac.console.cobol.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import univac.cobol.FileUse.SignedNumber;

/**
 * The signs that share a character with a digit, in the lines of one host file. Mainframes write -1 as J, and compilers
 * for ASCII machines as q. Both are read, and a file goes back in the form in which it came.
 */
final class HostSigns {
    /** How the signs of a file are written. */
    enum Style {
        /** The file is new, or has shown no sign. */
        UNKNOWN,
        MAINFRAME,
        ASCII
    }

    private static final String MAINFRAME = "{ABCDEFGHI}JKLMNOPQR";
    private static final String ASCII = "0123456789pqrstuvwxy";
    private static final int DIGITS = 10;

    private final String name;
    private final List<SignedNumber> numbers;
    private Style found = Style.UNKNOWN;
    private boolean warned;

    /** @param name the host file's, for messages */
    HostSigns(String name, List<SignedNumber> numbers) {
        this.name = name;
        this.numbers = numbers;
    }

    /** The style of the lines that have been read. */
    Style found() {
        return found;
    }

    /** The line with the machine's signs. */
    String read(String line, int lineNumber, Consumer<String> notes) {
        StringBuilder result = new StringBuilder(line);
        for (SignedNumber number : numbers) {
            int index = indexOfSign(line, number, ASCII);
            if (index >= DIGITS && number.certain()) {
                result.setCharAt(number.sign(), MAINFRAME.charAt(index));
                found = Style.ASCII;
            } else if (index >= DIGITS) {
                warn(
                        notes,
                        "%s, line %d, column %d: this may be GnuCOBOL's minus sign in %s, but other data shares the column, so it is read as a letter; write %s there for the sign"
                                .formatted(
                                        name, lineNumber, number.sign() + 1, number.name(), MAINFRAME.charAt(index)));
            } else if (found == Style.UNKNOWN && number.certain() && indexOfSign(line, number, MAINFRAME) >= 0) {
                found = Style.MAINFRAME;
            }
        }
        return result.toString();
    }

    /** The line with signs of this style, or with the machine's and a warning if none is known. */
    String write(String line, Style style, Consumer<String> notes) {
        StringBuilder result = new StringBuilder(line);
        for (SignedNumber number : numbers) {
            int index = style == Style.MAINFRAME ? -1 : indexOfSign(line, number, MAINFRAME);
            if (index >= 0 && style == Style.ASCII && number.certain()) {
                result.setCharAt(number.sign(), ASCII.charAt(index));
            } else if (index >= 0) {
                warn(
                        notes,
                        "%s, column %d: %s has its sign in a digit, written '%s' as on mainframes where GnuCOBOL writes '%s'; SIGN SEPARATE gives a form that both read"
                                .formatted(
                                        name,
                                        number.sign() + 1,
                                        number.name(),
                                        MAINFRAME.charAt(index),
                                        ASCII.charAt(index)));
            }
        }
        return result.toString();
    }

    /** The place of the number's sign among these characters, or -1 if the line has no such number. */
    private static int indexOfSign(String line, SignedNumber number, String signs) {
        int end = number.offset() + number.length();
        boolean digits = end <= line.length()
                && IntStream.range(number.offset(), end)
                        .allMatch(at -> at == number.sign() || Character.isDigit(line.charAt(at)));
        return digits ? signs.indexOf(line.charAt(number.sign())) : -1;
    }

    private void warn(Consumer<String> notes, String text) {
        if (!warned) {
            notes.accept("u9400: warning: " + text);
            warned = true;
        }
    }
}
