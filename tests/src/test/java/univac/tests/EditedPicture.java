package univac.tests;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * A numeric edited item.
 *
 * @param prefix the fixed characters on the left
 * @param body the digit positions, with what is inserted among them and any floating symbol
 * @param suffix the fixed characters on the right
 * @param filler the symbol that suppresses zeros or floats; 9 if none does
 */
record EditedPicture(int digits, int scale, String prefix, String body, String suffix, char filler, boolean blank)
        implements NumberPicture {
    private static final int LONGEST = 30;
    private static final String FLOATERS = "$+-";
    private static final String INSERTIONS = ",,,B0/";

    static EditedPicture random(Random random, int digits, int scale) {
        char filler = any(random, "9ZZ**$$+-");
        boolean signFloats = filler == '+' || filler == '-';
        List<String> signs = List.of("", "+", "-", "CR", "DB");
        String sign = signFloats ? "" : signs.get(random.nextInt(signs.size()));
        boolean leads = sign.length() == 1 && random.nextBoolean();
        String prefix = (leads ? sign : "") + (filler != '$' && random.nextInt(4) == 0 ? "$" : "");
        if (scale <= digits && random.nextInt(12) == 0) {
            prefix += any(random, "B0/");
        }
        String suffix = (scale >= 0 && random.nextInt(8) == 0 ? "" + any(random, "B0/") : "") + (leads ? "" : sign);
        boolean blank = filler != '*' && random.nextInt(5) == 0;
        EditedPicture picture =
                new EditedPicture(digits, scale, prefix, body(random, digits, scale, filler), suffix, filler, blank);
        boolean numeric = picture.symbols().matches("[9VP]+") && !blank;
        boolean pointless = scale > digits && FLOATERS.indexOf(filler) >= 0;
        return numeric || pointless || picture.symbols().length() > LONGEST ? random(random, digits, scale) : picture;
    }

    /** Zeros are suppressed in some of the integer's positions, or else in every position. */
    private static String body(Random random, int digits, int scale, char filler) {
        int whole = Math.max(0, Math.min(digits, digits - scale));
        int suppressed = random.nextInt(4) == 0 ? digits : random.nextInt(whole + 1);
        if (suppressed == 0) {
            suppressed = whole == 0 ? digits : whole;
        }
        StringBuilder body = new StringBuilder(FLOATERS.indexOf(filler) >= 0 ? "" + filler : "");
        for (int position = 0; position < digits; position++) {
            if (body.length() > 0 && random.nextInt(6) == 0) {
                body.append(any(random, INSERTIONS));
            }
            if (position == whole) {
                body.append(scale > digits ? "V" + "P".repeat(scale - digits) : any(random, "...V"));
            }
            body.append(position < suppressed ? filler : '9');
        }
        return body + "P".repeat(Math.max(0, -scale));
    }

    private static char any(Random random, String choices) {
        return choices.charAt(random.nextInt(choices.length()));
    }

    private String symbols() {
        return prefix + body + suffix;
    }

    @Override
    public boolean signed() {
        return StringUtils.containsAny(symbols(), "+-CD");
    }

    @Override
    public String clauses() {
        return "PIC " + symbols() + (blank ? " BLANK WHEN ZERO" : " DISPLAY");
    }

    @Override
    public byte[] bytes(BigDecimal value) {
        boolean minus = value.signum() < 0;
        String text = fixed(prefix, minus) + edited(digitsOf(value), minus) + fixed(suffix, minus);
        if (value.signum() == 0 && (blank || body.indexOf('9') < 0)) {
            text = filler == '*' ? text.replaceAll("[^.]", "*") : " ".repeat(text.length());
        }
        return Ebcdic.encode(text);
    }

    private static String fixed(String symbols, boolean minus) {
        String text = minus
                ? symbols.replace('+', '-')
                : symbols.replaceAll("CR|DB", "  ").replace('-', ' ');
        return text.replaceAll("(?<!D)B", " ");
    }

    /** Everything left of the first 9, point or digit other than zero is suppressed. */
    private String edited(String number, boolean minus) {
        boolean floats = FLOATERS.indexOf(filler) >= 0;
        StringBuilder text = new StringBuilder(floats ? " " : "");
        int used = 0;
        boolean significant = false;
        for (char symbol : body.substring(text.length()).replace("P", "").toCharArray()) {
            boolean digit = symbol == '9' || symbol == filler;
            char shown = digit ? number.charAt(used++) : symbol == 'B' ? ' ' : symbol;
            if (!significant && ("9.V".indexOf(symbol) >= 0 || (digit && shown != '0'))) {
                significant = true;
                if (floats) {
                    text.setCharAt(text.length() - 1, fixed("" + filler, minus).charAt(0));
                }
            }
            if (symbol != 'V') {
                text.append(significant ? shown : filler == '*' ? '*' : ' ');
            }
        }
        return text.toString();
    }
}
