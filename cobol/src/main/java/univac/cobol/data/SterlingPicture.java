package univac.cobol.data;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The PICTURE of a DISPLAY-ST item, such as 999D88D7: pounds, shillings and pence, with D between them. The item's
 * value is in pence. The form and the codes are recalled from the System/360 compilers.
 *
 * @param shillingCodes the character for each number of shillings, or nothing when they take two digits
 * @param penceCodes the same for pence
 * @param places decimal places of a penny
 * @param signOffset the offset of the digit that has the sign in its zone, which is the one after S; or -1
 */
public record SterlingPicture(int poundDigits, String shillingCodes, String penceCodes, int places, int signOffset) {
    private static final Pattern FORM = Pattern.compile("(9{1,13})D(88?)D(66?|77?)(?:V(9{1,3}))?");
    private static final Pattern REPETITION = Pattern.compile("(.)\\((\\d{1,2})\\)");

    /** A column that holds a code has no zone to spare for a sign. */
    private static final Pattern BEFORE_DIGIT = Pattern.compile("[^S]*(S9|S88|8S8|S66|6S6|S77|7S7)[^S]*");

    private static final Map<String, String> CODES =
            Map.of("8", "0123456789&ABCDEFGHI", "6", "0123456789&-", "7", "0123456789-&");

    public SterlingPicture(int poundDigits, String shillingCodes, String penceCodes, int places) {
        this(poundDigits, shillingCodes, penceCodes, places, -1);
    }

    public static Optional<SterlingPicture> of(String string) {
        String symbols = expanded(string);
        int sign = symbols.indexOf('S');
        Matcher parts = FORM.matcher(symbols.replace("S", ""));
        if (!parts.matches() || (sign >= 0 && !BEFORE_DIGIT.matcher(symbols).matches())) {
            return Optional.empty();
        }
        return Optional.of(new SterlingPicture(
                parts.group(1).length(),
                CODES.getOrDefault(parts.group(2), ""),
                CODES.getOrDefault(parts.group(3), ""),
                StringUtils.length(parts.group(4)),
                sign < 0
                        ? -1
                        : symbols.substring(0, sign).replaceAll("[DV]", "").length()));
    }

    static String expanded(String string) {
        return REPETITION
                .matcher(string)
                .replaceAll(count -> Matcher.quoteReplacement(count.group(1).repeat(Integer.parseInt(count.group(2)))));
    }

    public static int width(String codes) {
        return codes.isEmpty() ? 2 : 1;
    }

    int size() {
        return poundDigits + width(shillingCodes) + width(penceCodes) + places;
    }
}
