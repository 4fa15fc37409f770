package univac.console.copybook.form;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.console.copybook.CopybookException;
import univac.console.copybook.Field.Amount;

/**
 * Reads numbers as spreadsheets write them. A point or a comma is taken for what it must be. Only in a number such as
 * 1,234 could it be either, and then it is the decimal mark if the file's separator or the user says so.
 *
 * @param decimal the decimal mark, if anything says which it is
 * @param stated whether the user has said so
 */
record Numerals(Optional<Character> decimal, boolean stated) {
    private static final int LONGEST = 500;
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]++(\\.[0-9]++)?");
    private static final Pattern CURRENCY = Pattern.compile("\\h*\\p{Sc}\\h*");
    private static final Pattern SIGNED = Pattern.compile("([-+]?)\\h*(.*?)\\h*([-+]?)");
    private static final Pattern EXPONENT = Pattern.compile("(.*)[eE]([-+]?[0-9]{1,4})");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");

    /** Thousands may be set off by one mark throughout. India sets off hundreds after the first. */
    private static final Pattern WHOLE = Pattern.compile("[0-9]*|[1-9][0-9]{0,2}([.,'’\\h])([0-9]{2,3}\\1)*[0-9]{3}");

    /** An exact number is one that must not have been rounded on its way. */
    Amount read(String cell, boolean exact) {
        if (cell.length() > LONGEST) {
            throw notANumber();
        }
        if (decimal.equals(Optional.of('.')) && PLAIN.matcher(cell).matches()) {
            return Amount.of(cell);
        }
        String text = CURRENCY.matcher(cell.strip().replace('−', '-')).replaceFirst("");
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = SIGNED.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        String signs = parts.matches() ? parts.group(1) + parts.group(3) + (bracketed ? "-" : "") : "??";
        if (signs.length() > 1) {
            throw notANumber();
        }
        Matcher scientific = EXPONENT.matcher(parts.group(2));
        if (!scientific.matches()) {
            return new Amount(signs.equals("-"), magnitude(parts.group(2)));
        }
        BigDecimal number = magnitude(scientific.group(1)).scaleByPowerOfTen(Integer.parseInt(scientific.group(2)));
        if (exact
                && number.scale() <= 0
                && number.signum() != 0
                && !scientific.group(2).matches("[-+]?0+")) {
            throw new CopybookException("a spreadsheet may have rounded this number; save it with all its digits");
        }
        return new Amount(signs.equals("-"), number);
    }

    private BigDecimal magnitude(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        int point = last >= 0 && isDecimalMark(text, text.charAt(last)) ? last : text.length();
        String whole = text.substring(0, point);
        String decimals = StringUtils.substring(text, point + 1);
        boolean sound = WHOLE.matcher(whole).matches()
                && decimals.matches("[0-9]*")
                && !(whole + decimals).isEmpty()
                && (point == text.length() || whole.indexOf(text.charAt(point)) < 0);
        if (!sound) {
            throw notANumber();
        }
        return new BigDecimal("0" + StringUtils.getDigits(whole) + "." + decimals);
    }

    private boolean isDecimalMark(String text, char mark) {
        boolean usual = decimal.equals(Optional.of(mark));
        if (stated) {
            return usual;
        }
        if (!usual && DOUBTFUL.matcher(text).matches()) {
            throw new CopybookException(
                    "the %s may set off thousands or decimals; --decimal point or --decimal comma says which the file has for decimals"
                            .formatted(mark == '.' ? "point" : "comma"));
        }
        return StringUtils.countMatches(text, mark) == 1;
    }

    private static CopybookException notANumber() {
        return new CopybookException("this is not a number");
    }
}
