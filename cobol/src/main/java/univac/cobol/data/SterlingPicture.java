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
 */
public record SterlingPicture(int poundDigits, String shillingCodes, String penceCodes, int places) {
    private static final Pattern FORM = Pattern.compile("(9{1,13})D(88?)D(66?|77?)(?:V(9{1,3}))?");
    private static final Pattern REPETITION = Pattern.compile("9\\((\\d{1,2})\\)");
    private static final Map<String, String> CODES =
            Map.of("8", "0123456789&ABCDEFGHI", "6", "0123456789&-", "7", "0123456789-&");

    public static Optional<SterlingPicture> of(String string) {
        Matcher parts = FORM.matcher(
                REPETITION.matcher(string).replaceAll(count -> "9".repeat(Integer.parseInt(count.group(1)))));
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new SterlingPicture(
                parts.group(1).length(),
                CODES.getOrDefault(parts.group(2), ""),
                CODES.getOrDefault(parts.group(3), ""),
                StringUtils.length(parts.group(4))));
    }

    public static int width(String codes) {
        return codes.isEmpty() ? 2 : 1;
    }

    int size() {
        return poundDigits + width(shillingCodes) + width(penceCodes) + places;
    }
}
