package univac.utilities.prep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.WrongCard;

/** The volume serials that one PARAM of UTPREP00 asks for. */
record SerialSeries(List<String> serials, String owner) {
    private static final int LENGTH = 6;
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d+)(\\D*)");

    /** {@code [serial][,increment][,tapes][,owner]}. Throws {@link WrongCard}. */
    static SerialSeries parse(String text) {
        PositionalOperands operands = PositionalOperands.of(text, 4);
        String given = operands.word(0, "[A-Z0-9]{0,6}", "A VOLUME SERIAL OF 1 TO 6 LETTERS OR DIGITS");
        int increment = operands.number(1, 4, 10, "AN INCREMENT");
        int tapes = operands.number(2, 3, 1, "A NUMBER OF TAPES");
        String owner = operands.word(3, ".{0,10}", "AN OWNER OF 1 TO 10 CHARACTERS");
        WrongCard.unless(tapes > 0, "A SERIES NEEDS AT LEAST ONE TAPE");
        String first = StringUtils.defaultIfEmpty(given, "10");
        List<String> serials = new ArrayList<>();
        serials.add(StringUtils.isNumeric(first) ? StringUtils.leftPad(first, LENGTH, '0') : first);
        while (serials.size() < tapes) {
            serials.add(plus(serials.get(serials.size() - 1), increment));
        }
        return new SerialSeries(serials, owner);
    }

    /** Adds to the last run of digits. */
    static String plus(String serial, int increment) {
        Matcher parts = LAST_NUMBER.matcher(serial);
        WrongCard.unless(parts.matches(), serial + " HAS NO DIGITS TO INCREMENT");
        int width = parts.group(2).length();
        String sum = Integer.toString(Integer.parseInt(parts.group(2)) + increment);
        WrongCard.unless(
                sum.length() <= width, String.format(Locale.ROOT, "%s PLUS %d NEEDS ANOTHER DIGIT", serial, increment));
        return parts.group(1) + StringUtils.leftPad(sum, width, '0') + parts.group(3);
    }
}
