package univac.os3.task;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.abi.TypeinCall;
import univac.os3.message.TerminalMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;
import univac.os3.program.Terminal;

/** One TYPEIN call. It checks what is typed, as a terminal handler does, and leaves the conversion to the program. */
final class Typein {
    private static final Pattern NUMBER = Pattern.compile("([+-]?) *(?=\\.?\\d)0*+(\\d*)(?:\\.(\\d*))? *([+-]?)");
    private static final int LONGEST_QUOTATION = 40;

    private final Caller caller;
    private final JobServices job;
    private final int flags;
    private final int list;

    private Typein(Caller caller, JobServices job) {
        this.caller = caller;
        this.job = job;
        flags = caller.register(0);
        list = caller.register(1);
    }

    static void serve(Caller caller, JobServices job) {
        caller.setRegister(0, new Typein(caller, job).fillArea() ? 1 : 0);
    }

    /** Gives false if the program must turn to the cards or the console after all. */
    private boolean fillArea() {
        Terminal.Use use = has(TypeinCall.CONSOLE) ? Terminal.Use.CONSOLE : Terminal.Use.CARDS;
        Optional<Terminal> terminal = job.terminal(use);
        while (terminal.isPresent()) {
            Optional<String> line = terminal.get().readLine();
            job.obeyCancel();
            if (line.isEmpty() && use == Terminal.Use.CARDS) {
                throw new StepFailure(TerminalMessage.INPUT_ENDED, name());
            }
            if (line.isEmpty()) {
                return false;
            }
            try {
                store(has(TypeinCall.NUMBER) ? number(line.get()) : text(line.get()));
                return true;
            } catch (Unsuitable wrong) {
                if (!terminal.get().asksAgain(wrong.finding().text())) {
                    throw wrong;
                }
            }
        }
        return false;
    }

    private void store(String text) {
        int area = word(TypeinCall.AREA);
        int length = caller.fetch(area, word(TypeinCall.AREA_LENGTH)).length;
        caller.store(area, Ebcdic.encode(StringUtils.left(text, length), length));
    }

    private String text(String line) {
        if (!line.chars().allMatch(Ebcdic::canEncode)) {
            throw new Unsuitable(TerminalMessage.NOT_EBCDIC, line);
        }
        return line;
    }

    private String number(String line) {
        boolean comma = has(TypeinCall.DECIMAL_COMMA);
        Matcher number = NUMBER.matcher(comma ? StringUtils.replaceChars(line.strip(), ".,", ",.") : line.strip());
        if (!number.matches() || (number.group(1) + number.group(4)).length() > 1) {
            throw new Unsuitable(TerminalMessage.NOT_A_NUMBER, line);
        }
        String whole = number.group(2);
        String fraction = StringUtils.stripEnd(StringUtils.defaultString(number.group(3)), "0");
        boolean negative = (number.group(1) + number.group(4)).equals("-") && !(whole + fraction).isEmpty();
        if (negative && !has(TypeinCall.SIGNED)) {
            throw new Unsuitable(TerminalMessage.NEGATIVE, line);
        }
        if (whole.length() > Math.min(word(TypeinCall.DIGITS), TypeinCall.MOST_DIGITS)) {
            throw new Unsuitable(TerminalMessage.TOO_LARGE, line);
        }
        String decimals = StringUtils.left(fraction, TypeinCall.MOST_DIGITS - whole.length());
        String digits = decimals.isEmpty() ? whole : whole + (comma ? ',' : '.') + decimals;
        return (negative ? "-" : "") + StringUtils.defaultIfEmpty(digits, "0");
    }

    private String name() {
        return Ebcdic.decode(caller.fetch(word(TypeinCall.NAME), word(TypeinCall.NAME_LENGTH)));
    }

    private int word(int offset) {
        return caller.fetchWord(list + offset);
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** A line that a person may be asked to type again. */
    private final class Unsuitable extends StepFailure {
        private static final long serialVersionUID = 1L;

        Unsuitable(TerminalMessage reason, String line) {
            super(reason, StringUtils.abbreviate(line.strip(), LONGEST_QUOTATION), name(), word(TypeinCall.DIGITS));
        }
    }
}
